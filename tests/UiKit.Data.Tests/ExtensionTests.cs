using System.Globalization;
using System.Security.Claims;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Data.Tests;

/// <summary>An app's own filter, column kind and format, and a grid without a request.</summary>
public class ExtensionTests
{
    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_filter_gets_a_field_a_chip_and_its_error_and_applies_to_totals_exports_and_selections(string engine)
    {
        using var store = new Store(engine, Grids.Numbered(9));
        var grid = Grids.Few.Filter(new MultipleOf());
        using var screen = Screen.Of(grid, store);
        await grid.VerifyAsync(store.Query<Item>(new DefaultHttpContext()));

        var page = await screen.GetAsync("multiple-of=4&select=all");
        Assert.Equal(("4 8", "$12.00", "Multiple of: <4>"), (page.Keys(), page.Texts("tfoot [data-number]")[0], page.Texts("a[data-slot=chip]")[0]));
        await screen.PostAsync(page);
        Assert.Equal(["4 8"], ActionTests.Chosen(screen));
        Assert.Equal("Name\r\nItem 09\r\n", await screen.Client.GetStringAsync(screen.UrlOf("multiple-of=9&columns=name&export=csv")));

        page = await screen.GetAsync("multiple-of=x");
        Assert.Equal(("", "true"), (page.Keys(), page.Find("[name=multiple-of][value=x][data-slot=control]").GetAttribute("aria-invalid")));
        Assert.Equal("1 2 3 4 5", await screen.KeysAsync("multiple-of=4&role=guest"));
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_value_that_is_visible_in_some_rows_is_empty_in_the_others_on_every_path(string engine)
    {
        using var store = new Store(engine, Grids.Numbered(4));
        var grid = Grids.Bare
            .Column(item => item.Id, column => column.LinkToUrl(item => item.Code, code => code == "c 1" ? "javascript:x" : "/codes?is=" + code[^1]))
            .Column(item => item.Name, column => column.Searchable().VisibleWhere(item => item.Id > 1).VisibleWhere(item => item.Id < 4))
            .Column(item => item.Price, column => column.Filterable().Summed().VisibleWhere(item => item.Id != 4))
            .Column(item => item.State, column => column.Filterable().VisibleWhere(item => item.Id != 4))
            .Exportable();
        using var screen = Screen.Of(grid, store);
        await grid.VerifyAsync(store.Query<Item>(new DefaultHttpContext()));

        var page = await screen.GetAsync();
        Assert.Equal(["", "Item 02", "Item 03", ""], page.Texts("tbody [data-label=Name]"));
        Assert.Equal("$6.00", page.Texts("tfoot [data-number]")[0]);
        Assert.DoesNotContain("javascript:x", page.FindAll("tbody a").Select(link => link.GetAttribute("href")));
        Assert.Equal("/codes?is=4", page.FindAll("tbody th a")[^1].GetAttribute("href"));
        Assert.Equal(("2 3", "3", "1"), (await screen.KeysAsync("q=item"), await screen.KeysAsync("price.min=3"), await screen.KeysAsync("state=Listed")));
        Assert.Equal("3 2 1 4", await screen.KeysAsync("sort=-price"));
        Assert.EndsWith("4,,,\r\n", await screen.Client.GetStringAsync(screen.UrlOf("export=csv")));
    }

    [Fact]
    public void A_state_describes_its_export_with_the_columns_that_are_always_exported()
    {
        var grid = Grids.Bare
            .Column(item => item.Name)
            .Column(item => item.Id, column => column.Hidden().AlwaysExported())
            .Column(item => item.Cents, column => column.Hidden().InCents())
            .Column(item => item.Price, column => column.AlwaysExported().VisibleTo(_ => false));
        var (state, rows) = (grid.Parse("columns=name", new(Site.Services)), Grids.Numbered(1).AsQueryable());
        Assert.Equal(["name", "id"], state.GetExportColumns(rows).Select(column => column.Name));
        Assert.Equal(
            ["Name", "Id", null],
            state.WithAllColumns().GetExportColumns(rows).Select(column => (column.Source as System.Linq.Expressions.MemberExpression)?.Member.Name));
    }

    [Fact]
    public async Task A_kind_writes_its_cells_and_a_format_gets_each_columns_export_value()
    {
        using var store = new Store(Store.Memory, new Item { Id = 1, Name = "<i>", Cents = 150, Shelf = 2, Maker = new() { Name = "Oak", Rating = 4 } });
        var grid = Grids.Bare
            .Column(item => item.Name, column => column.As(new Loud()).LinkTo("Details", "List"))
            .Column(item => item.Cents, column => column.InCents())
            .Column(item => item.Maker, column => column.Template("/App/_Maker.cshtml").ExportedFrom(item => item.Maker.Rating))
            .Column(item => item.Shelf, column => column.ExportedAs(shelf => $"S{shelf}"))
            .ExportedTo(new Typed(), GridExporter.Csv);
        using var screen = Screen.Of(grid, store);
        var page = await screen.GetAsync();
        Assert.Equal(["<i>!"], page.Texts("tbody th > a > strong"));
        Assert.Equal(["TYPED", "CSV"], page.Texts("[data-slot=toolbar] [role=menuitem]"));

        using var file = await screen.Client.GetAsync(screen.UrlOf("export=typed"));
        Assert.Equal("String <i>|Decimal 1.50|Int32 4|String S2|", await file.Content.ReadAsStringAsync());
        Assert.EndsWith(".typed", file.Content.Headers.ContentDisposition!.FileName);
        using var other = await screen.Client.GetAsync(screen.UrlOf("export=xlsx"));
        Assert.Equal(400, (int)other.StatusCode);
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_job_exports_a_saved_state_as_its_user_would_have_downloaded_it(string engine)
    {
        var rows = Grids.Numbered(9).ToList();
        rows.ForEach(item => (item.Secret, item.MadeAt) = ("s", item.MadeAt.AddHours(item.Id)));
        using var store = new Store(engine, rows);
        using var screen = Screen.Of(Grids.Items, store);
        const string Query = "made-at.min=2026-01-01&price.max=8,5&sort=-price";
        var downloaded = await screen.Client.GetByteArrayAsync(screen.UrlOf(Query + "&export=csv&culture=de-DE&zone=America/Lima&role=boss"));

        await using var scope = Site.Services.CreateAsyncScope();
        var context = new GridContext(scope.ServiceProvider)
        {
            User = new(new ClaimsIdentity([new(ClaimTypes.Role, "boss")], "job")),
            Culture = CultureInfo.GetCultureInfo("de-DE"),
            UICulture = CultureInfo.GetCultureInfo("en-US"),
            TimeZone = TimeZoneInfo.FindSystemTimeZoneById("America/Lima"),
        };
        var state = Grids.Items.Parse(Grids.Items.Parse(Query, context).QueryString, context);
        var source = store.Query<Item>(new DefaultHttpContext());
        using var file = new MemoryStream();
        await state.ExportAsync(source, GridExporter.Csv, file);
        Assert.Equal(Encoding.UTF8.GetString(downloaded), Encoding.UTF8.GetString(file.ToArray()));
        Assert.Equal([8, 7, 6, 5], state.Apply(source).Select(item => item.Id));

        var wrong = Grids.Items.Parse("price.min=x", context);
        await Assert.ThrowsAsync<InvalidOperationException>(() => wrong.ExportAsync(source, GridExporter.Csv, file));
        var needy = Grids.Bare.Filter("Mine", http => item => item.Name == http.Request.Host.Value);
        var failure = Record.Exception(() => needy.Parse("mine=true", context).Apply(source).ToList());
        Assert.Contains("without a request", $"{failure}");
    }

    private sealed class MultipleOf() : GridFilter("Multiple of")
    {
        public override bool IsVisibleTo(ClaimsPrincipal user) => !user.IsInRole("guest");

        public override GridCondition? Parse(GridFilterContext context) => int.TryParse(context.Value, out var by) && by > 0
            ? GridCondition.Where((Item item) => item.Id % by == 0, $"<{by}>")
            : GridCondition.Invalid("Write a whole number.");
    }

    private sealed class Loud : GridColumnKind
    {
        public override ValueTask WriteAsync(GridCell cell)
        {
            cell.Write(new UiAttributes().Element("strong", cell.Text + "!"));
            return default;
        }
    }

    private sealed class Typed() : GridExporter("typed", "text/plain")
    {
        public override async Task WriteAsync(GridExport export)
        {
            await using var writer = new StreamWriter(export.Output, leaveOpen: true);
            while (await export.ReadRowAsync() is { } row)
            {
                foreach (var (column, value) in export.Columns.Zip(row))
                {
                    Assert.IsType(column.ValueType, value);
                    await writer.WriteAsync(FormattableString.Invariant($"{column.ValueType.Name} {value}|"));
                }
            }
        }
    }
}
