using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Previews;

/// <summary>The first page: a still picture of each component, made from its first scenario.</summary>
internal sealed partial class Overview(Visit visit) : Visit(visit)
{
    /// <summary>A picture is null if its scenario failed. The component's own page then shows why.</summary>
    public List<(Entry Entry, IHtmlContent? Picture)> Tiles { get; } = [];

    public async Task<Overview> LoadAsync(ViewContext view)
    {
        foreach (var entry in Components) Tiles.Add((entry, await PictureAsync(entry, view)));
        return this;
    }

    /// <remarks>It leaves out a chart, which is nothing without its controller, and which only draws.</remarks>
    [GeneratedRegex(
        """
        (?<=<[a-zA-Z][^<>]*\s)
        (?!data-controller="ui-adaptive-chart"|data-ui-adaptive-chart-target)
        (data-controller|data-action|data-[\w-]+-target|autofocus|autoplay)(?=[=\s>])
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Behaviour();

    [GeneratedRegex(@"(?<=</?)(main|h1)(?=[\s>])")]
    private static partial Regex OnceAPage();

    private async Task<IHtmlContent?> PictureAsync(Entry entry, ViewContext view)
    {
        try
        {
            var html = (await new Showing(this, entry, QueryCollection.Empty).LoadAsync(view)).Html.Single();

            // The page has its main element and its first heading already.
            html = OnceAPage().Replace(html, "div");

            // A picture must not open a dialog or take the focus.
            return new HtmlString(Behaviour().Replace(html, "data-still-$1-off"));
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return null;
        }
    }
}
