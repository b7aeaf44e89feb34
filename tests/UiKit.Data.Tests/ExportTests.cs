using System.Text;
using ExcelDataReader;
using Microsoft.AspNetCore.Http;
using nietras.SeparatedValues;

namespace UiKit.Data.Tests;

/// <summary>Each file is read back with another library than the one that wrote it.</summary>
public class ExportTests
{
    private static readonly string[] Awkward =
        ["=1+1", "+49", "-x", "@a", "\tb", "\rc", "00123", "two\nlines", "a\r\nb", "bell\u0007\0", "_x0041_", " edge ", "\"a\";b,c", "<&>", "日本🙂"];

    private static readonly Grid<Item> Kinds = Grids.Bare
        .Column(item => item.Id, column => column.Labelled("=Id").Formatted("#{0}"))
        .Column(item => item.Price).Column(item => item.Cents, column => column.InCents()).Column(item => item.Weight)
        .Column(item => item.MadeAt).Column(item => item.Due).Column(item => item.State).Column(item => item.Active).Column(item => item.Name)
        .Column(item => item.Maker, column => column.Template("/App/_Maker.cshtml"))
        .Exportable("né \"x\"");

    private static readonly Item[] Values =
    [
        new() { Id = 1, Price = -1234.5m, Cents = -705, Weight = 0.1, Due = new(2026, 3, 31), State = State.Listed, Active = false },
        new() { Id = 1234567890123456789, Price = 0.1234567890123456789m, Weight = -2, Due = new(1815, 6, 18) },
    ];

    static ExportTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_file_has_every_matching_row_in_the_order_and_the_columns_that_show(string engine)
    {
        using var store = new Store(engine, Grids.Numbered(3000));
        using var screen = Screen.Of(Grids.Few, store);
        const string Query = "price.min=11&sort=-price&page=3&columns=code&export=";
        string[] expected = ["Name|Code", .. Enumerable.Range(11, 2990).Reverse().Select(id => $"Item {id:00}|c {id}")];
        Assert.Equal(expected, Csv(await screen.Client.GetByteArrayAsync(screen.UrlOf(Query + "csv")), ',').Select(row => string.Join('|', row)));
        Assert.Equal(expected, Sheet(await screen.Client.GetByteArrayAsync(screen.UrlOf(Query + "xlsx"))).Select(row => string.Join('|', row)));
    }

    [Fact]
    public async Task Text_stays_text()
    {
        using var store = new Store(Store.Memory, Awkward.Append(new('x', 40_000)).Select((name, id) => new Item { Id = id, Name = name }));
        using var screen = Screen.Of(Grids.Bare.Column(item => item.Name).Exportable(), store);
        var csv = Csv(await screen.Client.GetByteArrayAsync(screen.UrlOf("export=csv")), ',').ConvertAll(row => row[0]);
        Assert.Equal([.. Awkward[..6].Select(text => "'" + text), .. Awkward[6..], new('x', 40_000)], csv[1..]);

        var sheet = Sheet(await screen.Client.GetByteArrayAsync(screen.UrlOf("export=xlsx"))).ConvertAll(row => (string)row[0]!);
        Assert.Equal(Awkward, sheet[1..^1]);
        Assert.Equal((32_767, "x… (cut short)"), (sheet[^1].Length, sheet[^1][^14..]));
    }

    [Theory]
    [InlineData("a;=1+1", "en-US", "\"a;'=1+1\"")]
    [InlineData("a,@SUM(A1)", "de-DE", "\"a,'@SUM(A1)\"")]
    [InlineData("a\t+1\n- cmd|x", "en-US", "\"a\t'+1\n'- cmd|x\"")]
    [InlineData("a;\"=1", "en-US", "\"a;\"\"'=1\"")]
    [InlineData("5,-\n- milk; =", "de-DE", "\"5,-\n- milk; =\"")]
    [InlineData("a,=1", "en-US", "\"a,=1\"")]
    public async Task Text_is_no_formula_in_a_spreadsheet_that_splits_on_another_separator(string text, string culture, string field)
    {
        using var store = new Store(Store.Memory, new Item { Name = text });
        using var screen = Screen.Of(Grids.Bare.Column(item => item.Name).Exportable(), store);
        Assert.Equal($"Name\r\n{field}\r\n", await screen.Client.GetStringAsync(screen.UrlOf("export=csv&culture=" + culture)));
    }

    [Fact]
    public async Task Two_other_libraries_read_a_sheet_alike_with_quotients_as_numbers()
    {
        string[] names = ["_x0041", "_x0041\a", "_x0041_", new string('x', 32_753) + "👩‍👩‍👧 and a good deal more"];
        using var store = new Store(Store.Memory, names.Select((name, id) => new Item { Id = id, Name = name, Price = 10 }));
        var grid = Grids.Bare.Column(item => item.Name).Column(item => item.Due).Column(item => item.Price / 3, column => column.Named("third")).Exportable();
        using var screen = Screen.Of(grid, store);
        var file = await screen.Client.GetByteArrayAsync(screen.UrlOf("export=xlsx"));
        string[] expected = [.. names[..3], new string('x', 32_753) + "… (cut short)"];
        Assert.Equal(expected.Select(name => new object?[] { name, null, 10.0 / 3 }), Sheet(file)[1..]);

        using var book = new ClosedXML.Excel.XLWorkbook(new MemoryStream(file));
        var rows = book.Worksheet(1).Rows().Skip(1).Select(row => (row.Cell(1).GetText(), row.Cell(3).GetDouble()));

        // ClosedXML gives the format's escapes as they are written.
        string[] written = ["_x0041", "_x005F_x0041_x0007_", "_x005F_x0041_", expected[3]];
        Assert.Equal(written.Select(name => (name, 10.0 / 3)), rows);
        using var sheet = new StreamReader(new System.IO.Compression.ZipArchive(new MemoryStream(file)).GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Assert.DoesNotMatch("<c(?! r=)[ >]", await sheet.ReadToEndAsync());
    }

    [Fact]
    public async Task A_template_is_exported_as_the_text_that_the_app_gives_and_no_column_at_all_is_refused()
    {
        using var store = new Store(Store.Memory, new Item { Id = 1, Maker = new() { Name = "=Oak" }, Cents = 5 }, new Item { Id = 2 });
        var bare = Grids.Bare.Exportable();
        using var told = Screen.Of(
            bare.Column(item => item.Maker, column => column.Template("/App/_Maker.cshtml").ExportedAs(maker => maker.Name))
                .Column(item => item.Cents, column => column.InCents().ExportedAs(cents => $"{cents}c")),
            store);
        Assert.Equal("Maker,Cents\r\n\"'=Oak\",5c\r\n,0c\r\n", await told.Client.GetStringAsync(told.UrlOf("export=csv")));
        Assert.Equal(["=Oak", "5c"], Sheet(await told.Client.GetByteArrayAsync(told.UrlOf("export=xlsx")))[1]);

        using var untold = Screen.Of(bare.Column(item => item.Maker, column => column.Template("/App/_Maker.cshtml")), store);
        using var response = await untold.Client.GetAsync(untold.UrlOf("export=csv"));
        Assert.Equal((400, "None of these columns can be exported."), ((int)response.StatusCode, await response.Content.ReadAsStringAsync()));
    }

    [Theory]
    [InlineData("en-US", ',', "-1234.5|-7.05|0.1")]
    [InlineData("de-DE", ';', "-1234,5|-7,05|0,1")]
    [InlineData("sv-SE", ';', "-1234,5|-7,05|0,1")]
    public async Task Csv_has_a_byte_order_mark_and_the_cultures_separator_and_decimals(string culture, char separator, string numbers)
    {
        using var store = new Store(Store.Memory, Values);
        using var screen = Screen.Of(Kinds, store);
        using var response = await screen.Client.GetAsync(screen.UrlOf($"export=csv&culture={culture}&zone=Pacific/Auckland"));
        var file = await response.Content.ReadAsByteArrayAsync();
        Assert.Equal(Encoding.UTF8.Preamble, file.AsSpan(0, 3));
        Assert.Matches(@"^né ""x""-\d{4}-\d\d-\d\d\.csv$", response.Content.Headers.ContentDisposition!.FileNameStar);

        var rows = Csv(file, separator).ConvertAll(row => string.Join('|', row));
        Assert.Equal(["'=Id|Price|Cents|Weight|Made|Due|State|Active|Name", $"1|{numbers}|2026-01-01 13:00:00|2026-03-31|On sale|No|"], rows[..2]);
        Assert.StartsWith("1234567890123456789|0", rows[2]);
    }

    [Fact]
    public async Task A_sheet_has_typed_numbers_and_dates_and_keeps_every_digit()
    {
        using var store = new Store(Store.Memory, Values);
        using var screen = Screen.Of(Kinds, store);
        var rows = Sheet(await screen.Client.GetByteArrayAsync(screen.UrlOf("export=xlsx&culture=ar-SA&zone=Pacific/Auckland")));
        var made = new DateTime(2026, 1, 1, 13, 0, 0);
        Assert.Equal([1.0, -1234.5, -7.05, 0.1, made, new DateTime(2026, 3, 31), "On sale", false, null], rows[1]);
        Assert.Equal(["1234567890123456789", "0.1234567890123456789", 0.0, -2.0, made, "1815-06-18", "Draft", null, null], rows[2]);
    }

    [Theory]
    [InlineData("export=xlsx&role=boss", 400, "A sheet holds 1,048,575 rows, and 1,048,576 match. Filter them, or export CSV.")]
    [InlineData("export=pdf&role=boss", 400, "A list is exported as csv or xlsx.")]
    [InlineData("export=csv", 403, "You may not export this list.")]
    public async Task A_refusal_comes_before_any_download(string query, int status, string reason)
    {
        var grid = Grid.KeyedBy((int number) => number).Column(number => number, column => column.Named("n")).Exportable(when: user => user.IsInRole("boss"));
        using var screen = Screen.Of(grid, _ => Enumerable.Range(0, 1 << 20).AsQueryable());
        using var response = await screen.Client.GetAsync(screen.UrlOf(query));
        Assert.Equal((status, reason, null), ((int)response.StatusCode, await response.Content.ReadAsStringAsync(), response.Content.Headers.ContentDisposition));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public async Task A_failure_is_a_failed_download_and_never_a_short_file(string format)
    {
        var last = 0;
        using var screen = Numbers(number => number < last ? Guid.NewGuid() : throw new IOException("Gone."));
        using var early = await screen.Client.GetAsync(screen.UrlOf("export=" + format));
        Assert.Equal((500, null), ((int)early.StatusCode, early.Content.Headers.ContentDisposition));

        last = 50_000;
        await Assert.ThrowsAsync<HttpRequestException>(() => screen.Client.GetAsync(screen.UrlOf("export=" + format)));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public async Task It_is_sent_as_it_is_read_and_stops_with_the_request(string format)
    {
        const int Waits = 500_000;
        var (read, ended, aborted) = (0, new TaskCompletionSource(), CancellationToken.None);
        Guid Read(int number)
        {
            // The server hears of the end of a request some time after it.
            if ((read = number) == Waits) aborted.WaitHandle.WaitOne(TimeSpan.FromSeconds(30));
            return Guid.NewGuid();
        }

        using var screen = Numbers(Read, http =>
        {
            aborted = http.RequestAborted;
            http.Response.OnCompleted(() => Task.FromResult(ended.TrySetResult()));
        });
        using (var response = await screen.Client.GetAsync(screen.UrlOf("export=" + format), HttpCompletionOption.ResponseHeadersRead))
        {
            Assert.Equal(200, (int)response.StatusCode);
        }

        await ended.Task.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.InRange(read, 1, Waits);
    }

    private static Screen Numbers(Func<int, Guid> value, Action<HttpContext>? watch = null) => Screen.Of(
        Grid.KeyedBy((int number) => number).Column(number => value(number), column => column.Named("value")).Exportable(),
        http =>
        {
            watch?.Invoke(http);
            return Enumerable.Range(0, 1_000_000).AsQueryable();
        });

    private static List<string[]> Csv(byte[] file, char separator)
    {
        using var reader = Sep.New(separator).Reader(options => options with { HasHeader = false, Unescape = true }).FromText(Encoding.UTF8.GetString(file[3..]));
        return [.. reader.Enumerate(row => row[..].ToStringsArray())];
    }

    private static List<object?[]> Sheet(byte[] file)
    {
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(file));
        var rows = new List<object?[]>();
        while (reader.Read()) rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        return rows;
    }
}
