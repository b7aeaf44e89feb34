using System.Globalization;

namespace UiKit.Admin.Tests.Importing;

/// <summary>How a column's cells are read. Times are typed in Berlin.</summary>
public sealed class CellTests : IAsyncLifetime
{
    private readonly Site<SheetDb> _site = SheetDb.Start();

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await _site.DisposeAsync();

    /// <summary>An exclamation mark stands for a refused row.</summary>
    [Fact]
    public async Task One_rule_reads_the_whole_column_and_what_it_cannot_read_exactly_is_refused()
    {
        (string Field, string Cells, string Expected)[] cases =
        [
            ("Fee", "1.234,50|1.000|12 €|-0,5|(3,25)|1 234,5", "1234.5|1000|12|-0.5|-3.25|1234.5"),
            ("Fee", "1,234.50|1,000|$12|.5|'-7|1'234.5", "1234.5|1000|12|0.5|-7|1234.5"),
            ("Fee", "12,5|13,5|12.5|abc|12%|0,00001|1e3", "12.5|13.5|!|!|!|!|!"),
            ("Points", "1.000|2.500.000|1,5|1.23457E+11|99999999999999999999|007", "1000|2500000|!|!|!|7"),
            ("Weight", "1.5E-07|0.30000000000000004|1E+999", "1.5E-07|0.30000000000000004|!"),
            ("Notes", "#NAME?|4,91512E+11|#1|1E5|'=A1", "!|!|#1|1E5|=A1"),
            ("Ratio", "0.1|0.123456789012", "0.1|!"),
            ("Joined", "03.04.2026|31.12.1999|2026-01-02|3 April 2026|Apr 3, 2026", "2026-04-03|1999-12-31|2026-01-02|2026-04-03|2026-04-03"),
            ("Joined", "3/4/2026|12/31/1999|1/2/2026 0:00|2026/1/2|03-Apr-99", "2026-03-04|1999-12-31|2026-01-02|2026-01-02|1999-04-03"),
            ("Joined", "2026-02-30|46082|April 2026|2026-01-02 10:00|1/2|0000-00-00", "!|!|!|!|!|!"),
            ("SeenAt", "2026-01-02 10:30|12/31/2026 1:05 PM|2026-10-25T00:30:00Z|2026-07-01T10:00:00.5+01:00", "2026-01-02T09:30:00|2026-12-31T12:05:00|2026-10-25T00:30:00|2026-07-01T09:00:00.5"),
            ("SeenAt", "2026-03-29 02:30|2026-10-25 02:30|2026-01-02 25:00|2026-01-02 10:00 EST", "!|!|!|!"),
            ("IsActive", "yes|No|1|0|TRUE|Ja|nein|WAHR|maybe|2", "True|False|True|False|True|True|False|True|!|!"),
            ("Level", "gold|Gold card|very important|VeryImportant|1|Platinum", "Gold|Gold|VeryImportant|VeryImportant|!|!"),
            ("Sides", "Left, Right|right||Up", "Left, Right|Right|None|!"),
            ("Arrives", "9:05|9:05:30 PM|24:30|9", "09:05:00|21:05:30|!|!"),
            ("Stays", "25:00:00|1.02:00:00|-0:30|5", "1.01:00:00|1.02:00:00|-00:30:00|!"),
        ];
        foreach (var (field, cells, expected) in cases)
        {
            var preview = await PreviewAsync(field, cells);
            (await (preview.Failures is [] ? preview.ImportAsync() : preview.SkipAndImportAsync())).Imported();
            Assert.Equal($"{cells}: {expected}", $"{cells}: {Take(field, cells)}");
        }
    }

    [Theory]
    [InlineData("Joined", "03/04/2026|2026-05-06", "03/04/2026 = Friday, April 3, 2026|03/04/2026 = Wednesday, March 4, 2026", "2026-03-04|2026-05-06")]
    [InlineData("Joined", "31.12.45", "31.12.45 = Monday, December 31, 1945|31.12.45 = Sunday, December 31, 2045", "2045-12-31")]
    [InlineData("Fee", "1.234|5", "1.234 = 1.2340|1.234 = 1234", "1234|5")]
    [InlineData("Fee", "1,234|1.5|2,5", "1,234 = 1234|1,234 = 1.2340", "1.234|!|2.5")]
    public async Task Where_two_readings_fit_the_user_is_asked(string field, string cells, string options, string expected)
    {
        var preview = await PreviewAsync(field, cells);
        Assert.Equal([$"“{cells.Split('|')[0]}” can be read in more than one way. Choose the right one."], preview.Messages);
        Assert.Equal(options.Split('|'), preview.OptionsOf("Format of " + field));
        Assert.NotEmpty((await preview.ImportAsync()).Messages);
        Assert.Empty(_site.Dump("Members"));

        preview = await preview.PreviewAsync(("Format of " + field, options.Split('|')[1]));
        (await (preview.Failures is [] ? preview.ImportAsync() : preview.SkipAndImportAsync())).Imported();
        Assert.Equal(expected, Take(field, cells));

        // The answer holds for that file alone.
        Assert.NotEmpty((await (preview with { File = FileOf(field, cells + "|") }).PreviewAsync()).Messages);
    }

    [Fact]
    public async Task The_last_cell_of_a_long_column_settles_it_and_the_page_says_how()
    {
        var preview = await PreviewAsync("Joined", string.Concat(Enumerable.Repeat("03/04/2026|", 1200)) + "13/04/2026");
        Assert.Equal(["03/04/2026 = Friday, April 3, 2026"], preview.Page.Texts("[name^=Format] [selected]"));
        (await preview.ImportAsync()).Imported();
        Assert.Equal(1201, _site.Use(db => db.Members.AsEnumerable().Count(member => member.Joined?.Month == 4)));
    }

    [Fact]
    public async Task A_year_that_may_be_of_the_users_own_calendar_is_asked_about()
    {
        var thai = _site.Visitor().With(".AspNetCore.Culture", "c=th-TH|uic=en-US");
        var preview = await FileOf("Joined", "31/12/2569").PreviewAsync(thai, "members");
        Assert.Equal(["31/12/2569 = 31 December 2569", "31/12/2569 = 31 December 2026"], preview.OptionsOf("Format of Joined"));
    }

    /// <summary>.NET's own formatting is the oracle. Whatever the answer, no cell may be read as another value.</summary>
    [Fact]
    public async Task Numbers_and_dates_in_the_formats_of_many_cultures_are_read_as_they_were_written()
    {
        var random = new Random(Seeds.First(1).Single());
        foreach (var name in "en-US en-GB de-DE de-CH fr-FR sv-SE pt-BR ru-RU ja-JP hu-HU nl-NL pl-PL ko-KR cs-CZ fi-FI".Split(' '))
        {
            var culture = new CultureInfo(name);
            var values = Enumerable.Range(0, 40)
                .Select(_ => (Fee: random.Next(-99_999_999, 99_999_999) / 100m, Day: DateOnly.FromDayNumber(random.Next(700_000, 750_000))))
                .ToList();
            var rows = values.Select(each => $"A;{each.Fee.ToString("N2", culture)};{each.Day.ToString("d", culture)}");
            await ((Upload)string.Join('\n', rows.Prepend("Name;Fee;Joined"))).ImportAsync(_site.Visitor(), "members");
            Assert.Equal(values, _site.Use(db => db.Members.OrderBy(each => each.Id).ToList()).Select(each => (each.Fee!.Value, each.Joined!.Value)));
            _site.Use(db => db.Members.ExecuteDelete());
        }
    }

    private static Upload FileOf(string field, string cells) =>
        $"Name\t{field}\n" + string.Join('\n', cells.Split('|').Select((cell, place) => $"{place}\t{cell}"));

    private Task<ImportStep> PreviewAsync(string field, string cells) => FileOf(field, cells).PreviewAsync(_site.Visitor(), "members");

    /// <summary>The stored values in the order of the cells. It empties the table.</summary>
    private string Take(string field, string cells)
    {
        var stored = _site.Use(db => db.Members.ToDictionary(member => member.Name));
        _site.Use(db => db.Members.ExecuteDelete());
        return string.Join('|', cells.Split('|').Select((_, place) =>
            !stored.TryGetValue($"{place}", out var member) ? "!" : typeof(Member).GetProperty(field)!.GetValue(member) switch
            {
                decimal number => number.ToString("0.######", CultureInfo.InvariantCulture),
                DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
                DateTime time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFF", CultureInfo.InvariantCulture),
                TimeOnly time => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
                var other => Convert.ToString(other, CultureInfo.InvariantCulture),
            }));
    }
}
