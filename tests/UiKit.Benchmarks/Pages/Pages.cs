using System.Text;
using System.Text.RegularExpressions;
using BenchmarkDotNet.Attributes;
using UiKit.Testing;

namespace UiKit.Benchmarks;

/// <summary>Each operation is a whole page.</summary>
public class Pages
{
    private static readonly (ViewHost Stock, ViewHost Kit) Shared = StartAsync().GetAwaiter().GetResult();

    private readonly (ViewHost Stock, ViewHost Kit) _hosts = Shared;
    private readonly Contact _contact = new();

    [Benchmark]
    public Task OrdersStock() => _hosts.Stock.RenderAsync("OrdersStock", null);

    [Benchmark]
    public Task OrdersTags() => _hosts.Kit.RenderAsync("OrdersTags", null);

    [Benchmark]
    public Task FieldsStock() => _hosts.Stock.RenderAsync("FieldsStock", _contact);

    [Benchmark]
    public Task FieldsTags() => _hosts.Kit.RenderAsync("FieldsTags", _contact);

    /// <summary>Starts both apps, for their routes, and makes sure that the two lists are the same HTML.</summary>
    private static async Task<(ViewHost, ViewHost)> StartAsync()
    {
        var (stock, kit) = (await new ViewHost(withUiKit: false).StartAsync(), await new ViewHost(withUiKit: true).StartAsync());
        var tags = await ListOfAsync(kit, "OrdersTags");
        Environment.SetEnvironmentVariable(OrderMarkup.Variable, string.Join('\n', PiecesOf(tags)));
        var partials = await ListOfAsync(stock, "OrdersStock");
        return tags.Normalized == partials.Normalized ? (stock, kit) : throw new InvalidOperationException("The two orders lists differ.");
    }

    private static async Task<RenderedHtml> ListOfAsync(ViewHost host, string view)
    {
        using var page = new MemoryStream();
        await host.RenderAsync(view, null, page);
        var html = Encoding.UTF8.GetString(page.ToArray());
        return new(html[html.IndexOf("<div", StringComparison.Ordinal)..]);
    }

    /// <summary>In the order of <see cref="OrderMarkup"/>.</summary>
    private static IEnumerable<string> PiecesOf(RenderedHtml list)
    {
        string[] parts =
        [
            "[data-ui]", "[data-slot=scroller]", "table", "caption", "thead", "th", "tbody", "tbody span", "tr + tr span",
            "[data-ui=ui-menu]", "button", "[popover]", "a", "[role=separator]",
        ];
        var classes = parts.Select(part => System.Text.Encodings.Web.HtmlEncoder.Default.Encode(list.Find(part).ClassName!));
        return classes.Concat(Regex.Matches(list.Html, "<svg.*?</svg>").Take(4).Select(icon => icon.Value));
    }
}
