using System.Text;
using System.Text.RegularExpressions;
using BenchmarkDotNet.Attributes;
using UiKit.Testing;

namespace UiKit.Benchmarks;

/// <summary>Each operation is a whole page.</summary>
public class Pages
{
    internal static readonly (ViewHost Stock, ViewHost Kit) Hosts = StartAsync().GetAwaiter().GetResult();

    private readonly (ViewHost Stock, ViewHost Kit) _hosts = Hosts;
    private readonly Contact _contact = new();

    [Benchmark]
    public Task OrdersStock() => _hosts.Stock.RenderAsync("OrdersStock", OrderRow.Fifty);

    [Benchmark]
    public Task OrdersTags() => _hosts.Kit.RenderAsync("OrdersTags", OrderRow.Fifty);

    [Benchmark]
    public Task FieldsStock() => _hosts.Stock.RenderAsync("FieldsStock", _contact);

    [Benchmark]
    public Task FieldsTags() => _hosts.Kit.RenderAsync("FieldsTags", _contact);

    /// <summary>Starts both apps, for their routes, and makes sure that the two lists have the same rows.</summary>
    private static async Task<(ViewHost, ViewHost)> StartAsync()
    {
        var (stock, kit) = (await new ViewHost(withUiKit: false).StartAsync(), await new ViewHost(withUiKit: true).StartAsync());
        var tags = await ListOfAsync(kit, "OrdersTags");
        Environment.SetEnvironmentVariable(OrderMarkup.Variable, string.Join('\n', PiecesOf(tags)));
        var partials = await ListOfAsync(stock, "OrdersStock");
        var (ours, theirs) = (tags.Normalized.Split("<tbody")[1], partials.Normalized.Split("<tbody")[1]);
        var same = ours.AsSpan().CommonPrefixLength(theirs);
        return ours == theirs ? (stock, kit) : throw new InvalidOperationException($"The two orders lists differ after:\n{ours[..same]}");
    }

    private static async Task<RenderedHtml> ListOfAsync(ViewHost host, string view)
    {
        using var page = new MemoryStream();
        await host.RenderAsync(view, OrderRow.Fifty, page);
        var html = Encoding.UTF8.GetString(page.ToArray());
        return new(html[html.IndexOf("<div", StringComparison.Ordinal)..]);
    }

    /// <summary>In the order of <see cref="OrderMarkup"/>.</summary>
    private static IEnumerable<string> PiecesOf(RenderedHtml list)
    {
        string[] parts =
        [
            "[data-ui]", "[data-slot=scroller]", "table", "caption", "thead", "th + th", "tbody", "[data-ui=ui-badge]", "tr + tr [data-ui=ui-badge]",
            "[data-ui=ui-menu]", "button", "[popover]", "[popover] a", "tbody td", "tbody label", "tbody input", "tbody span",
            "dialog", "h2", "dialog div", "dialog button", "dialog [type=submit]",
        ];
        var classes = parts.Select(part => System.Text.Encodings.Web.HtmlEncoder.Default.Encode(list.Find(part).ClassName!));
        return classes.Concat(Regex.Matches(list.Html, "<svg.*?</svg>").Skip(2).Take(5).Select(icon => icon.Value));
    }
}
