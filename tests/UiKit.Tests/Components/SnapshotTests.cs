using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace UiKit.Tests.Components;

public class SnapshotTests
{
    /// <summary>One file for each axis or compound of a component, holding each of its values.</summary>
    public static TheoryData<string, string> Axes
    {
        get
        {
            var data = new TheoryData<string, string>();
            foreach (var type in KitComponents)
            {
                foreach (var axis in VariantsOf(ExamplesOf(type.Name)[0]).Select(AxisOf).Distinct().Where(axis => axis != "Default")) data.Add(type.Name, axis);
            }

            return data;
        }
    }

    [Theory]
    [MemberData(nameof(Axes))]
    public Task Variants(string component, string axis)
    {
        var example = ExamplesOf(component)[0];
        return VerifyAllAsync($"{component}.{axis}", VariantsOf(example).Where(variant => AxisOf(variant) == axis), variant => Ui.RenderVariantAsync(example, variant));
    }

    [Theory]
    [MemberData(nameof(KitNames), MemberType = typeof(Support))]
    public Task Previews(string component) => VerifyAllAsync(
        $"{component}.Previews",
        UiTester.PreviewNames(KitPreviews).Where(name => name.StartsWith(component + ".", StringComparison.Ordinal)),
        name => Ui.RenderPreviewAsync(KitPreviews, name));

    private static string AxisOf(string variant) => string.Join("And", variant.Split('_').Select(setting => setting.Split('-')[0]));

    /// <summary>An icon's shapes belong to its package, so a short hash stands for them.</summary>
    private static string WithoutIcons(string html) => Regex.Replace(
        html, @"<svg[\s\S]*?</svg>", icon => $"<svg icon=\"{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Regex.Replace(icon.Value, @"\s", ""))), 0, 3)}\" />");

    /// <summary>The first in full; of each other, only the lines that differ from it, so that a change to shared markup shows once.</summary>
    private static async Task VerifyAllAsync(string file, IEnumerable<string> names, Func<string, Task<RenderedHtml>> render)
    {
        var sections = new List<string>();
        string[]? first = null;
        foreach (var name in names)
        {
            var lines = WithoutIcons((await render(name)).Normalized).Split('\n');
            var asChanges = first?.Length == lines.Length && lines.Length > 6;
            var shown = asChanges ? lines.Index().Where(line => line.Item != first![line.Index]).Select(line => $"{line.Index + 1}: {line.Item.Trim()}") : lines;
            sections.Add($"<!-- {name}{(asChanges ? ", the lines that differ from the first" : "")} -->\n{string.Join('\n', shown)}");
            first ??= lines;
        }

        await Verify(string.Join("\n\n", sections), "html").UseDirectory("Snapshots").UseFileName(file);
    }
}
