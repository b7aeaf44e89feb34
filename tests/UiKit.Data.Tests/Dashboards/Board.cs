using System.Globalization;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Data.Tests.Dashboards;

/// <summary>Renders widgets for a user in some time zone, at a fixed moment.</summary>
public sealed class Board(string query = "", string zone = "UTC", string now = "2026-03-18T10:00:00Z", string culture = "en-US") : TimeProvider
{
    public override DateTimeOffset GetUtcNow() => DateTimeOffset.Parse(now, CultureInfo.InvariantCulture);

    /// <summary>The rows of a chart's table or of a ranking, as "name=figure".</summary>
    public static string[] FiguresIn(AngleSharp.Dom.IElement widget) =>
    [
        .. widget.QuerySelectorAll("tr:has(td), ol > li").Select(row => $"{row.Children[0].TextContent}={row.Children[1].TextContent}"),
    ];

    public Task<RenderedHtml> RenderAsync(UiComponent component) => new UiTester
    {
        Url = "/?" + query,
        Culture = culture,
        Services = services => services.AddSingleton<TimeProvider>(this).AddUiKitWidgets()
            .AddUiKitData(data => data.TimeZone = _ => TimeZoneInfo.FindSystemTimeZoneById(zone)),
    }.RenderAsync(component);

    /// <summary>The root of each widget. A query that fails throws.</summary>
    public async Task<AngleSharp.Dom.IElement[]> ShowAsync(params UiComponent[] widgets)
    {
        var content = new UiAttributes().Element("div", (object)widgets);
        var html = await RenderAsync(new Widgets.Dashboard { ThrowOnError = true, Content = new(content) });
        return [.. html.Find("[data-slot=widgets] > div").Children];
    }
}
