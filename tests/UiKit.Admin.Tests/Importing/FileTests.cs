using System.IO.Compression;
using System.Net;
using System.Text;

namespace UiKit.Admin.Tests.Importing;

/// <summary>Files as people and their programs save them.</summary>
public sealed class FileTests : IAsyncLifetime
{
    private const string Clean = "Name,Postal code,Notes\nJürgen Weiß,00123,\"Two\nlines, and \"\"more\"\"\"\nZoë €,+49,5\n";

    private static readonly (string, string?, string?)[] Records =
        [("Jürgen Weiß", "00123", "Two\nlines, and \"more\""), ("Zoë €", "+49", "5")];

    private static readonly Encoding Windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private readonly Site<SheetDb> _site = SheetDb.Start();

    private static Dictionary<string, Upload> Forms => new()
    {
        ["clean"] = Clean,
        ["semicolons"] = With(";"),
        ["tabs"] = With("\t"),
        ["a space after each comma"] = With(", "),
        ["a BOM"] = "\uFEFF" + Clean,
        ["UTF-16"] = new(Encoding.Unicode.GetBytes("\uFEFF" + With("\t"))),
        ["UTF-16, big-endian, without a BOM"] = new(Encoding.BigEndianUnicode.GetBytes(Clean)),
        ["Windows-1252 and CR LF"] = new(Windows.GetBytes(With(";").ReplaceLineEndings("\r\n"))),
        ["a sep= line"] = "sep=;\r\n" + With(";"),
        ["a title"] = "Members, all of them, today\nExported;2026\n\n" + With(";"),
        ["empty rows"] = "\n,,\n" + Clean.Replace("\nZoë", "\n\n , ,\nZoë") + ",,\n\n",
        ["other headers"] = Clean.Replace("Name,Postal code,Notes", " NAME ,postal_code,Notes:"),
        ["a separator after each row"] = Clean.Replace("\nZoë", ",\nZoë").Replace("5\n", "5,\n"),
        ["the header again"] = Clean.Replace("\nZoë", "\nName,Postal code,Notes\nZoë"),
        ["an export's apostrophe"] = Clean.Replace("+49", "'+49"),
    };

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await _site.DisposeAsync();

    [Fact]
    public async Task Each_form_of_a_file_gives_the_same_records()
    {
        foreach (var (name, file) in Forms)
        {
            var error = await Record.ExceptionAsync(async () =>
            {
                await file.ImportAsync(_site.Visitor(), "members");
                Assert.Equal(Records, Members().Select(member => (member.Name, member.PostalCode, member.Notes)));
            });
            Assert.True(error is null, $"{name}: {error}");
            _site.Use(db => db.Members.ExecuteDelete());
        }
    }

    [Fact]
    public async Task The_user_corrects_the_match_and_the_header_row()
    {
        var preview = await PreviewAsync("Liste;2026\nNachname;PLZ;Bemerkung\nWeiß;00123;x\n");
        Assert.Equal(["Choose a field for at least one column."], preview.Messages);
        preview = await preview.PreviewAsync(("Header row", "2"));
        Assert.Equal(["Nachname=", "PLZ=", "Bemerkung="], preview.Matches);

        var twice = await preview.PreviewAsync(("Nachname", "Name"), ("PLZ", "Name"));
        Assert.Equal(["Another column has this field. Change one of them."], twice.Messages);
        (await (await twice.PreviewAsync(("PLZ", "Postal code"))).ImportAsync()).Imported();
        Assert.Equal([("Weiß", "00123", null)], Members().Select(member => (member.Name, member.PostalCode, member.Notes)));
    }

    [Fact]
    public async Task Neither_of_two_columns_with_one_name_is_guessed() =>
        Assert.Equal(["Name=Name", "Notes=", "notes="], (await PreviewAsync("Name,Notes,notes\nA,b,c")).Matches);

    [Fact]
    public async Task A_file_in_another_alphabet_or_with_mixed_encodings_makes_the_page_ask()
    {
        const string Question = "“rows.csv” can be read in more than one way. Choose the right one.";
        var mixed = await PreviewAsync(new([.. "Name\nZoë\n"u8, .. Windows.GetBytes("Weiß\n")]));
        Assert.Equal([Question], mixed.Messages);
        var asUtf8 = await mixed.PreviewAsync(("Encoding", mixed.OptionsOf("Encoding")[^1]));
        Assert.Equal(["3 Name: “Wei\uFFFD” cannot be read."], asUtf8.Failures);

        var preview = await PreviewAsync(new(CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("Name\nИванов\n")));
        Assert.Equal([Question], preview.Messages);
        var cyrillic = preview.OptionsOf("Encoding").Single(option => option.EndsWith("1251", StringComparison.Ordinal));
        (await (await preview.PreviewAsync(("Encoding", cyrillic))).ImportAsync()).Imported();
        Assert.Equal("Иванов", Members().Single().Name);
    }

    [Fact]
    public async Task A_row_whose_cells_may_have_shifted_is_refused()
    {
        var preview = await PreviewAsync("Name,Notes,Postal code\nSmith, John,x,\n5\" disk,y,1\n\nA,b,c,d\nExported by Ann\n");
        Assert.Equal(["2", "5", "6"], preview.Failures.Select(failure => failure.Split(" This row has other columns")[0]));
        Assert.Equal("1 0 0 3", preview.Counts);

        foreach (var text in (string[])["Name,Notes\nA,b\n\"C,d\nE,f\n", "Name,Notes\nA,b\n\"C\" junior,d\n"])
        {
            Assert.StartsWith("Row 3 has a misplaced quotation mark.", Assert.Single((await PreviewAsync(text)).Messages));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_workbook_has_typed_cells_cached_formulas_and_a_sheet_to_pick(bool uses1904)
    {
        var file = Upload.Workbook(book =>
        {
            book.Use1904DateSystem = uses1904;
            book.AddWorksheet("Read me").Cell("A1").Value = "Nothing here";
            book.AddWorksheet("Old").Cell("A1").InsertData(new[] { new[] { "Name", "Notes" }, ["Gone", "x"] });
            var sheet = book.AddWorksheet("New");
            sheet.Cell("A1").Value = "Members";
            sheet.Cell("A3").InsertData(new[] { new[] { "Name", "Postal code", "Fee", "Joined", "Is active", "Arrives", "Notes" } });
            sheet.Cell("A4").InsertData(new[] { new object[] { "Ann", "00123", 0, 0, true, 0.75, "Both" }, ["Bob", 456, "1.234,5"] });
            sheet.Cell("C4").FormulaA1 = "0.1+0.2";

            // 46,082 days from 1900 is 1 March 2026.
            sheet.Cell("D4").SetValue(46_082 - (uses1904 ? 1462 : 0)).Style.NumberFormat.NumberFormatId = 14;
            sheet.Cell("F4").Style.NumberFormat.Format = "hh:mm";
            sheet.Cell("B5").Style.NumberFormat.Format = "00000";
            sheet.Range("G4:G5").Merge();
        });

        var preview = await PreviewAsync(file);
        Assert.Equal(["Read me", "Old", "New"], preview.OptionsOf("Sheet"));
        Assert.Equal("1 0 0 0", (await preview.PreviewAsync(("Sheet", "Old"))).Counts);
        (await preview.ImportAsync()).Imported();
        Assert.Equal(
            [("Ann", "00123", 0.3m, new(2026, 3, 1), true, new(18, 0), "Both"), ("Bob", "00456", 1234.5m, null, null, null, "Both")],
            Members().Select(each => (each.Name, each.PostalCode, each.Fee, each.Joined, each.IsActive, each.Arrives, each.Notes)));
    }

    [Fact]
    public async Task What_a_workbook_does_not_hold_exactly_is_refused()
    {
        static Upload With(string formula, bool calculates) => Upload.Workbook(
            book => book.AddWorksheet().Cell("A1").InsertData(new[] { new[] { "Name", "Notes" }, ["Ann", ""] })
                .LastCell().FormulaA1 = formula,
            calculates);

        Assert.StartsWith("The formulas in this file have no results.", (await PreviewAsync(With("1+1", false))).Messages[0]);
        Assert.Equal(["2 Notes: “#DIV0” cannot be read."], (await PreviewAsync(With("1/0", true))).Failures);
        Assert.EndsWith("cannot be read.", (await PreviewAsync(With("4111111111111111", true))).Failures[0]);
    }

    [Fact]
    public async Task Files_that_LibreOffice_wrote_give_the_same_records()
    {
        foreach (var name in (string[])["members.xlsx", "members-1904.xlsx", "members-de.csv"])
        {
            var bytes = await File.ReadAllBytesAsync(Repo.PathOf("tests/UiKit.Admin.Tests/Importing/Files/" + name));
            await new Upload(bytes, name).ImportAsync(_site.Visitor(), "members");
            Assert.Equal(
                [("Jürgen Weiß", "00123", 1234.5m, new(2026, 3, 1), true), ("Zoë", "+49", 2469m, new(1999, 12, 31), false)],
                Members().Select(each => (each.Name, each.PostalCode, each.Fee, each.Joined, each.IsActive)));
            _site.Use(db => db.Members.ExecuteDelete());
        }
    }

    [Fact]
    public async Task A_file_past_a_limit_or_of_another_kind_gets_a_message_before_any_query()
    {
        const string TooLarge = "This file is too large. Split it into files of at most 200,000 rows, 250 columns and 50 MB.";
        using var bomb = new MemoryStream();
        using (var zip = new ZipArchive(bomb, ZipArchiveMode.Create))
        {
            using var part = zip.CreateEntry("xl/worksheets/sheet1.xml").Open();
            part.Write(new byte[30_000_000]);
        }

        using var tall = new MemoryStream();
        using (var zip = new ZipArchive(tall, ZipArchiveMode.Create))
        {
            using (var book = zip.CreateEntry("xl/workbook.xml").Open()) book.Write("<workbook />"u8);
            using var part = new StreamWriter(zip.CreateEntry("xl/worksheets/sheet1.xml").Open());
            part.Write("<worksheet><sheetData>" + Repeat("<row><c><v>1</v></c></row>", 201_000));
        }

        _site.Database.Commands.Clear();
        foreach (var file in (Upload[])["Name\n" + Repeat("A\n", 200_001), Repeat("A,", 300) + "\nB", Repeat("\n", 2_000_000), new(bomb.ToArray()), new(tall.ToArray())])
        {
            Assert.Equal([TooLarge], (await PreviewAsync(file)).Messages);
        }

        var whole = Upload.Workbook(book => book.AddWorksheet()).Bytes;
        foreach (var bytes in (byte[][])[whole[..500], [0xD0, 0xCF, 0x11, 0xE0, 0, 0], [.. "%PDF-1.7"u8]])
        {
            Assert.StartsWith("This file cannot be read.", Assert.Single((await PreviewAsync(new(bytes))).Messages));
        }

        foreach (var file in (Upload[])["", "\n\n", "Name,Notes\n", new(whole)])
        {
            Assert.Equal(["This file has no rows below its header."], (await PreviewAsync(file)).Messages);
        }

        var refusal = (await PreviewAsync(new(new byte[52 * 1024 * 1024]))).Page;
        Assert.Equal((HttpStatusCode.RequestEntityTooLarge, TooLarge), (refusal.Status, refusal.Body));
        Assert.Empty(_site.Database.Commands);
    }

    [Fact]
    public async Task A_file_larger_than_the_servers_own_limit_is_read()
    {
        var preview = await PreviewAsync("Name,Padding\n" + Repeat($"A,{Repeat("x", 1024 * 1024 - 8)}\n", 50));
        Assert.Equal("50 0 0 0", preview.Counts);
    }

    private static string Repeat(string text, int count) => new StringBuilder().Insert(0, text, count).ToString();

    private static string With(string separator) =>
        Clean.Replace("lines,", "lines\0").Replace(",", separator).Replace('\0', ',');

    private Task<ImportStep> PreviewAsync(Upload file) => file.PreviewAsync(_site.Visitor(), "members");

    private List<Member> Members() => _site.Use(db => db.Members.OrderBy(member => member.Id).ToList());
}
