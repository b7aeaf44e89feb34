namespace UiKit.Tests;

/// <summary>How a page looks, as the text, box and computed styles of each element. Unlike a screenshot, it is the same at each load.</summary>
public sealed record Appearance(string[] Facts)
{
    /// <summary>A custom property shows only through the properties that use it. A URL's origin differs with the server.</summary>
    private const string Script = """
        [document.documentElement, document.body, ...document.body.querySelectorAll('*:not(script)')].flatMap((element, index) => {
          const name = `<${element.localName}> ${index}`;
          const { x, y, width, height } = element.getBoundingClientRect();
          const text = [...element.childNodes].filter(node => node instanceof Text).map(node => node.data).join(' ').trim();
          const shown = [element.matches('[type=hidden]') ? '' : element.value, element.placeholder, element.checked, element.currentSrc];
          const styles = ['', '::before', '::after'].flatMap(part => {
            const style = getComputedStyle(element, part);
            if (part && style.content === 'none') return [];
            return [...style].filter(key => !key.startsWith('--')).map(key => `${name}${part} ${key}: ${style.getPropertyValue(key)}`);
          });
          return [`${name} box: ${[x, y, width, height]}`, `${name} text: ${text} ${shown}`, ...styles];
        }).map(fact => fact.replaceAll(location.origin, ''))
        """;

    public static async Task<Appearance> OfAsync(IWindow window)
    {
        await window.RunAsync("await document.fonts.ready; for (const animation of document.getAnimations()) animation.finish()");
        return new((await window.ReadAsync<string>($"{Script}.join('\\0')")).Split('\0'));
    }

    public static async Task<Appearance> OfAsync(string url)
    {
        await using var tab = await Tab.OpenAsync(url);
        return await OfAsync(tab);
    }

    public void AssertSameAs(Appearance expected)
    {
        var lost = expected.Facts.Except(Facts).Take(20).Select(fact => "was " + fact);
        var gained = Facts.Except(expected.Facts).Take(20).Select(fact => "now " + fact);
        var differences = lost.Concat(gained).ToList();
        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }
}
