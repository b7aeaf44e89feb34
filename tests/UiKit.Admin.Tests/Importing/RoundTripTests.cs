using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Admin.Tests.Generated;

namespace UiKit.Admin.Tests.Importing;

/// <summary>A list's own export is imported again, and must change nothing.</summary>
public class RoundTripTests
{
    private static readonly string[] Cultures = ["en-US", "de-DE", "fr-FR", "de-CH", "tr-TR", "ar-SA", "ja-JP", "sv-SE"];

    private static readonly string?[] Texts =
    [
        null, "", " ", "+55 (12) 3923-5555", "=1+1", "'=1", "-", "@a", "a;=b,-c\t+d", "one\r\ntwo\n-three\r", " padded ", "\"q\"",
        "00123", "1,234", "03/04/2026", "😀 _x0041_", "\u0001", "TRUE", "Zoë", "\tTab", "sep=;", "a\uFFFD",
    ];

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Generated_records_in_each_culture_and_both_formats_are_unchanged(string engine)
    {
        foreach (var seed in Seeds.First(1))
        {
            await using var site = SheetDb.Start(engine).Change(db => Fill(db, new(seed)));
            var before = site.Dump("Members");
            foreach (var (culture, format) in Cultures.SelectMany(_ => (string[])["csv", "xlsx"], (culture, format) => (culture, format)))
            {
                var user = site.Visitor().With(".AspNetCore.Culture", $"c={culture}|uic={culture}");
                var file = await ExportAsync(user, "members", format);
                var preview = await file.PreviewAsync(user, "members");
                var problems = string.Join(" / ", [.. preview.Messages, .. preview.Failures]);
                Assert.Equal($"{seed} {culture} {format} 0 0 60 0 ", $"{seed} {culture} {format} {preview.Counts} {problems}");
                Assert.DoesNotContain(preview.Matches, match => match.EndsWith('='));
                (await preview.ImportAsync()).Imported();
            }

            Assert.Equal(before, site.Dump("Members"));
        }
    }

    /// <summary>The first test would also pass if nothing were read. Here the values are lost, and the file brings them back.</summary>
    [Theory]
    [InlineData("en-US", "csv")]
    [InlineData("de-DE", "csv")]
    [InlineData("de-DE", "xlsx")]
    public async Task An_export_restores_the_values_that_were_cleared_since(string culture, string format)
    {
        await using var site = SheetDb.Start().Change(db => Fill(db, new(1), isExact: true));
        var user = site.Visitor().With(".AspNetCore.Culture", $"c={culture}|uic={culture}");
        var (before, file) = (site.Dump("Members"), await ExportAsync(user, "members", format));
        site.Change(db => db.Members.ToList().ForEach(member => db.Entry(member).CurrentValues.SetValues(new Member { Id = member.Id })));
        await file.ImportAsync(user, "members");
        Assert.Equal(string.Join('\n', before), string.Join('\n', site.Dump("Members")));
    }

    [Fact]
    public async Task An_apps_own_columns_are_left_alone_and_never_read_as_the_field()
    {
        await using var site = SheetDb.Start(configure: members => members.List(list => list
            .Column(member => member.Name)
            .Column(member => member.Points, column => column.InCents())
            .Column(member => member.Notes, column => column.ExportedAs(text => text!.ToUpperInvariant()))
            .Column(member => member.Fee, column => column.Labelled("Weight"))
            .Column(member => member.PostalCode, column => column.VisibleWhere(member => member.Id > 9))
            .Column(member => member.Team!.Name.Substring(0, 2), column => column.Named("team"))));
        site.Add(new Member { Name = "Ann", Points = 1250, Notes = "a", Fee = 2, PostalCode = "1", Team = new() { Name = "Reds" } });

        var file = await site.Visitor().DownloadAsync("/admin/members?export=csv");
        Assert.Equal("Name,Points,Notes,Weight,Postal code,Team,Id\nAnn,12.5,A,2,,Re,1\n", file.Text.ReplaceLineEndings("\n"));
        var preview = await file.PreviewAsync(site.Visitor(), "members");
        Assert.Equal(["Name=Name", "Points=", "Notes=", "Weight=Fee", "Postal code=", "Team=TeamId", "Id=Id"], preview.Matches);
        Assert.Equal("0 0 1 0", (await preview.PreviewAsync(("Points", "Points"), ("Notes", "Notes"), ("Postal code", "Postal code"))).Counts);
    }

    [Fact]
    public async Task Text_keys_that_differ_only_in_spaces_and_apostrophes_reach_their_own_records()
    {
        string[] keys = ["a", "a ", " a", "+1", "'b", "007", "a/b,c"];
        await using var site = Odd.Start(configure: admin => admin.Importable()).Add(keys.Select(key => new Code { Value = key, Meaning = $"[{key}]" }));
        foreach (var format in (string[])["csv", "xlsx"])
        {
            var file = await ExportAsync(site.Visitor(), "codes", format);
            site.Use(db => db.Codes.ExecuteUpdate(set => set.SetProperty(code => code.Meaning, "lost")));
            await file.ImportAsync(site.Visitor(), "codes");
            Assert.Equal(keys.Length, site.Use(db => db.Codes.Count(code => code.Meaning == "[" + code.Value + "]")));
            Assert.Equal(keys.Length, site.Dump("Codes").Length);
        }
    }

    /// <summary>The records are deleted, and must then be created again from the file, where their keys can be set.</summary>
    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Every_kind_of_key_relationship_and_value_makes_the_round_trip(string engine)
    {
        var current = new CurrentShape();
        var settings = new SiteSettings { Services = services => services.AddSingleton(current) };
        await using var site = new Site<GeneratedDb>(engine, each => each.AllResources().Importable().StoresTimesInUtc(), settings);
        foreach (var shape in Seeds.First(19).Select(Shape.Of))
        {
            current.Shape = shape;
            site.Change(db =>
            {
                db.GetService<Microsoft.EntityFrameworkCore.Storage.IRelationalDatabaseCreator>().CreateTables();
                AddItem(db, shape, 1, shape.Value.First);
                AddItem(db, shape, 2, shape.Value.Second);
            });
            var (user, before) = (site.Visitor(), site.Dump(shape.Tables[1]));
            var items = (await user.GetAsync("/admin")).Document.QuerySelector("main a")!.GetAttribute("href")!["/admin/".Length..];
            var error = await Record.ExceptionAsync(async () =>
            {
                var file = await ExportAsync(user, items, shape.Prefix.Length == 2 ? "csv" : "xlsx");
                Assert.Equal("0 0 2 0", (await file.PreviewAsync(user, items)).Counts);
                if (shape.Key.IsGenerated || shape.Value.Type == typeof(string)) return;

                site.Use(db => db.Database.ExecuteSqlRaw(string.Concat("DELETE FROM ", shape.Tables[1])));
                await file.ImportAsync(user, items);
                Assert.Equal(before, site.Dump(shape.Tables[1]));
            });
            Assert.True(error is null, $"{shape}\n{error}");
        }
    }

    /// <summary>With every column but the key's, which an importable resource's export must add itself.</summary>
    public static async Task<Upload> ExportAsync(Visitor user, string resource, string format)
    {
        var list = await user.GetAsync("/admin/" + resource);
        var columns = Regex.Matches(list.Body, """name="columns"[^>]*? value="([^"]+)""").Select(match => match.Groups[1].Value);
        return await user.DownloadAsync($"/admin/{resource}?export={format}" + string.Concat(columns.Except(["id"]).Select(name => "&columns=" + name)));
    }

    private static void AddItem(DbContext db, Shape shape, int number, Typed value)
    {
        dynamic owner = Activator.CreateInstance(shape.OwnerType)!, item = Activator.CreateInstance(shape.ItemType)!;
        foreach (var record in new[] { owner, item })
        {
            (record.Zone, record.Name) = ("north, 1", $"Number {number}");
            if (!shape.Key.IsGenerated) record.Id = (dynamic)shape.Key.Make(number).Value!;
        }

        shape.ItemType.GetProperty("Value")!.SetValue((object)item, value.Value);
        if (shape.Link != Link.ManyToMany) item.Owner = owner;
        db.AddRange((object)owner, (object)item);
    }

    /// <param name="db">The context.</param>
    /// <param name="random">The seed.</param>
    /// <param name="isExact">True for only such values as a file can hold.</param>
    private static void Fill(SheetDb db, Random random, bool isExact = false)
    {
        Team[] teams = [new() { Name = "Reds" }, new() { Name = isExact ? "+Blues" : "Reds" }, new() { Name = isExact ? "Zoë" : "1" }];
        string?[] texts = isExact ? [null, "+55 (12)", "=1+1", "a;=b,-c", "one\n-two", "\"q\"", "00123", "😀 _x0041_"] : Texts;
        var tick = isExact ? TimeSpan.TicksPerSecond : 10;
        DateTime Time() => !isExact && random.Next(4) == 0
            ? new(2026, 10, 25, random.Next(2), 30, 0, DateTimeKind.Utc)
            : new(random.NextInt64(62_000_000_000, 64_000_000_000) * TimeSpan.TicksPerSecond + (tick * random.Next(999_999)), DateTimeKind.Utc);
        T? Maybe<T>(T value) where T : struct => random.Next(5) == 0 ? null : value;

        for (var number = 0; number < 60; number++)
        {
            db.Add(new Member
            {
                Name = random.OneOf(texts) ?? "Nobody",
                PostalCode = random.OneOf(texts),
                Notes = number == 0 && !isExact ? new string('x', 40_000) : random.OneOf(texts),

                // A column of only such numbers could have either decimal separator.
                Fee = Maybe(((random.Next(100, 999) * 10) + random.Next(1, 9)) / (isExact ? -100m : 1000m)),
                Joined = Maybe(DateOnly.FromDayNumber(random.Next(600_000, 800_000))),
                IsActive = Maybe(random.Next(2) == 0),
                Level = Maybe((Level)random.Next(isExact ? 3 : 4)),
                Team = random.Next(4) == 0 ? null : random.OneOf(teams),
                Points = Maybe(random.NextInt64() >> random.Next(60)),
                Weight = Maybe(random.OneOf(0.1 + 0.2, 1e-7, -1.234, 1e21, random.NextDouble())),
                Ratio = Maybe(random.OneOf(0.1f, 1.234f, random.NextSingle())),
                SeenAt = Maybe(Time()),
                PaidAt = Maybe(new DateTimeOffset(Time())),
                Arrives = Maybe(new TimeOnly(random.NextInt64(TimeSpan.TicksPerDay / tick) * tick)),
                Stays = Maybe(new TimeSpan(random.NextInt64(-TimeSpan.TicksPerDay / tick, 3 * TimeSpan.TicksPerDay / tick) * tick)),
                Sides = (Sides)random.Next(4),
            });
        }
    }
}
