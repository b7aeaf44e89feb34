using System.Net;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Admin.Tests;

/// <summary>What the admin makes of each kind of property and type.</summary>
public class ModelTests
{
    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Scalars_get_labels_columns_filters_and_the_rules_of_the_model(string engine)
    {
        await using var site = Odd.Start(engine);
        var form = await site.Visitor().GetAsync("/admin/gadgets/create");
        Assert.Equal(["SerialNumber", "Price", "Stock", "IsListed", "Weight", "Kind"], form.Inputs);
        Assert.Equal(["Serial number*", "Price", "Stock", "Is listed", "Weight", "Kind*"], form.Texts("main form label"));
        Assert.Equal("8", form.Find("[name=SerialNumber]").GetAttribute("data-val-length-max"));

        Assert.Equal(["SerialNumber: The Serial number field is required."], (await form.SubmitAsync()).Errors);
        var refused = await form.SubmitAsync(("SerialNumber", "123456789"), ("Price", "1.005"), ("Stock", "x"));
        Assert.Equal(["SerialNumber", "Price", "Stock"], refused.Errors.Select(error => error.Split(':')[0]));
        Assert.Equal(("123456789", "1.005", "x"), (refused["SerialNumber"], refused["Price"], refused["Stock"]));
        Assert.Equal(["Price: Too large"], (await form.SubmitAsync(("SerialNumber", "a"), ("Price", "1000"))).Errors);

        var saved =
            (await form.SubmitAsync(
                ("SerialNumber", "<b>"), ("Price", "999.99"), ("Kind", "1"), ("Id", "50"), ("Twice", "3"))).Saved();
        Assert.Equal(
            ("/admin/gadgets/details/1", "<b>", "14", "Store"),
            (saved.Url, saved.Detail("Serial number"), saved.Detail("Twice"), saved.Detail("Kind")));
        Assert.DoesNotContain("Twice", (await site.Visitor().GetAsync("/admin/gadgets/edit/1")).Inputs);
        foreach (var (query, count) in new[]
        {
            ("price.min=999", 1),
            ("price.max=9", 0),
            ("kind=Store", 1),
            ("kind=Kiosk", 0),
            ("is-listed=false", 0),
            ("q=<B", 1),
            ("q=z", 0),
        })
        {
            Assert.Equal(count, (await site.Visitor().GetAsync("/admin/gadgets?" + query)).Rows.Length);
        }
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_database_default_applies_to_an_empty_field_and_not_to_a_typed_zero_or_false(string engine)
    {
        await using var site = Odd.Start(engine);
        (await site.Visitor().SubmitAsync("/admin/gadgets/create", ("SerialNumber", "empty"))).Saved();
        (await site.Visitor()
            .SubmitAsync("/admin/gadgets/create", ("SerialNumber", "typed"), ("Stock", "0"), ("IsListed", "false"))).Saved();
        Assert.Equal(
            ["7 True 14", "0 False 0"],
            site.Use(db => db.Gadgets.OrderBy(each => each.Id).ToList()).Select(each => $"{each.Stock} {each.IsListed} {each.Twice}"));

        Assert.Equal(
            ["Stock: The Stock field is required."],
            (await site.Visitor().SubmitAsync("/admin/gadgets/edit/1", ("Stock", ""))).Errors);
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task An_instant_is_in_the_users_zone_and_another_time_is_not_in_forms_lists_and_exports(string engine)
    {
        // Only PostgreSQL's column says that it holds an instant.
        await using var site = Odd.Start(engine, admin => admin.Resource<Moment>(moments =>
            _ = engine == Database.Postgres ? moments : moments.Field(moment => moment.Instant, field => field.InUtc())));
        var (ann, noon) = (site.Visitor(), "2026-07-01T12:00");
        var details =
            (await ann.SubmitAsync(
                "/admin/moments/create", ("Instant", noon), ("Local", noon), ("Day", "2026-07-01"), ("Offset", noon))).Saved();

        var stored = site.Use(db => db.Moments.Single());
        Assert.Equal(
            (10, 12, new DateTime(2026, 7, 1), 10),
            (stored.Instant.Hour, stored.Local.Hour, stored.Day, stored.Offset!.Value.UtcDateTime.Hour));
        string[] shown = ["7/1/2026 12:00 PM", "7/1/2026 12:00 PM", "7/1/2026", "7/1/2026 12:00 PM"];
        Assert.Equal(shown, details.Texts("dd")[1..]);
        Assert.Equal(shown, (await ann.GetAsync("/admin/moments")).Texts("tbody [data-label]"));
        Assert.Equal(3, (await ann.GetAsync("/admin/moments?export=csv")).Body.Split("2026-07-01 12:00").Length - 1);

        var form = await ann.GetAsync("/admin/moments/edit/1");
        Assert.Equal([noon, noon, "2026-07-01", noon], form.Inputs.Select(name => form[name]));
        Assert.StartsWith(
            "Instant: The clocks change", Assert.Single((await form.SubmitAsync(("Instant", "2026-03-29T02:30"))).Errors));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Owned_and_complex_types_converters_shadow_properties_and_constructors_work(string engine)
    {
        await using var site = Odd.Start(engine).Add(new Folder { Id = 4, Name = "Main" });
        var form = await site.Visitor().GetAsync("/admin/shops/create");
        (string, string?)[] size = [("Size.Floors", "2"), ("Size.Rooms", "5")];
        Assert.Equal(["Name: The supplied value is invalid for Name."], (await form.SubmitAsync([.. size, ("Name", "?")])).Errors);
        Assert.Equal(
            ["Contact: The supplied value is invalid for Contact.", "Address.City: The City field is required."],
            (await form.SubmitAsync([.. size, ("Name", "Oak"), ("Contact", "none"), ("Address.Street", "High")])).Errors);

        var details = await form.SubmitAsync(
            [.. size, ("Name", "Oak"), ("Kind", "2"), (
                "Contact", "a@b"), ("FolderId", "4"), ("Memo", "m"), ("Phones[a].Number", "1"), ("Phones[b].Number", "2")]);
        Assert.Equal(("a@b", "Main", "m"), (details.Saved().Detail("Contact"), details.Detail("Folder"), details.Detail("Memo")));
        Shop Stored() => site.Use(db => db.Shops.Single());
        Assert.Equal(
            (null, new(2, 5), Kind.Outlet, "1 2"),
            (Stored().Address, Stored().Size, Stored().Kind, string.Join(' ', Stored().Phones.Select(each => each.Number))));
        Assert.Equal(new(1, 1), new Shop("Another").Size);

        form = await site.Visitor().SubmitAsync("/admin/shops/edit/1", ("__UiStep", "remove Phones[0]."));
        (await form.SubmitAsync(
            ("Name", "Elm"),
            ("Address.City", "Oslo"),
            ("Size.Rooms", "6"),
            ("FolderId", ""),
            ("Phones[0].Number", "22"),
            ("Phones[c].Number", "3"))).Saved();
        Assert.Equal(("Elm", "Oslo", new(2, 6)), (Stored().Name, Stored().Address?.City, Stored().Size));
        Assert.Equal(["22", "3"], Stored().Phones.Select(each => each.Number).Order());
        Assert.Contains("Oslo", (await site.Visitor().GetAsync("/admin/shops?sort=address-city&q=osl")).Texts("tbody td"));

        (await site.Visitor().SubmitAsync("/admin/shops/edit/1", ("Address.City", ""))).Saved();
        Assert.Null(Stored().Address);
        (await site.Visitor().SubmitAsync("/admin/shops/delete/1")).Saved();
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_derived_type_has_its_own_pages_and_its_own_fields_in_its_base_types(string engine)
    {
        await using var site = Odd.Start(engine);
        var ann = site.Visitor();
        Assert.Equal(HttpStatusCode.Forbidden, (await ann.GetAsync("/admin/animals/create")).Status);
        (await ann.SubmitAsync("/admin/cats/create", ("Name", "Tom"), ("Discriminator", "Dog"))).Saved();
        (await ann.SubmitAsync("/admin/dogs/create", ("Name", "Rex"))).Saved();

        Assert.Equal(["Cat", "Dog"], (await ann.GetAsync("/admin/animals")).Texts("[data-label=Type]"));
        Assert.Equal("8", (await ann.SubmitAsync("/admin/animals/edit/1", ("Lives", "8"))).Saved().Detail("Lives"));
        Assert.Equal(HttpStatusCode.NotFound, (await ann.GetAsync("/admin/cats/edit/2")).Status);
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Any_text_is_a_key_that_reaches_its_own_record_and_cannot_be_edited(string engine)
    {
        string[] keys = ["plain", "a/b", "a~2Fb", "..", "a,b", "50%", "a b?#", "é日😀", "%!x", "{id}", "line\nbreak", "(hidden)"];
        await using var site = Odd.Start(engine).Add(keys.Select((key, place) => new Code { Value = key, Meaning = $"m{place}" }));
        var list = await site.Visitor().GetAsync("/admin/codes");
        Assert.Equal("/admin/codes/details/plain", list.LinkTo("plain"));
        foreach (var row in list.Document.QuerySelectorAll("tbody tr"))
        {
            var edit = row.QuerySelector("[data-addresses]")!.GetAttribute("data-addresses")!.Split(' ')[1];
            var (meaning, form) = (row.QuerySelector("[data-label=Meaning]")!.TextContent, await site.Visitor().GetAsync(edit));
            Assert.Equal(["Meaning"], form.Inputs);
            Assert.Equal(
                row.QuerySelector("th a")!.GetAttribute("href"),
                (await form.SubmitAsync(("Meaning", meaning + "!"), ("Value", "other"))).Saved().Url);
        }

        Assert.Equal(
            keys.Select((key, place) => $"{key} m{place}!").Order(),
            site.Use(db => db.Codes.ToList()).Select(code => $"{code.Value} {code.Meaning}").Order());
        Assert.Equal(
            ["Value: Another record already has this value."],
            (await site.Visitor().SubmitAsync("/admin/codes/create", ("Value", "plain"))).Errors);
        foreach (var key in (string[])["~00", "~", "~FF", "x,y"])
        {
            Assert.Equal(HttpStatusCode.NotFound, (await site.Visitor().GetAsync("/admin/codes/details/" + key)).Status);
        }
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_number_that_nothing_generates_is_typed_or_else_the_next_one(string engine)
    {
        await using var site = Odd.Start(engine);
        Assert.EndsWith("/40", (await site.Visitor().SubmitAsync("/admin/folders/create", ("Name", "a"), ("Id", "40"))).Url);
        var saved = await Task.WhenAll(Enumerable.Range(0, 3)
            .Select(_ => site.Visitor().SubmitAsync("/admin/folders/create", ("Name", "b"), ("ParentId", "40"))));
        Assert.Equal(["41", "42", "43"], saved.Select(page => page.Saved().Url[^2..]).Order());
        Assert.Equal(["b", "b", "b"], (await site.Visitor().GetAsync("/admin/folders/details/40")).Rows);
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_view_is_a_read_only_list(string engine)
    {
        await using var site = Odd.Start(engine).Add(new Shop("Oak"), new Shop("Elm"), new Shop("Oak"));
        var list = await site.Visitor().GetAsync("/admin/shop-names");
        Assert.Equal(["Elm", "Oak", "Oak"], list.Rows);
        Assert.Empty(list.Texts("main [data-ui-dialog], tbody a, tbody button"));
        Assert.Equal(HttpStatusCode.Forbidden, (await site.Visitor().GetAsync("/admin/shop-names/create")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await site.Visitor().GetAsync("/admin/shop-names/details/Oak")).Status);
        await site.Services.VerifyUiKitAdminAsync();
    }

    [Fact]
    public async Task What_cannot_be_edited_is_shown_left_unchanged_and_logged_once()
    {
        await using var site = Odd.Start()
            .Add(new Gadget { SerialNumber = "a", Picture = [1, 2, 3], Weight = double.PositiveInfinity });
        var form = await site.Visitor().GetAsync("/admin/gadgets/edit/1");
        Assert.Equal(("3 B", "∞"), (form.Detail("Picture"), form.Detail("Weight")));

        (await form.SubmitAsync(("SerialNumber", "b"), ("Picture", "AAAA"))).Saved();
        Assert.Equal([1, 2, 3], site.Use(db => db.Gadgets.Single().Picture));
        Assert.Contains("Gadget.Picture", Assert.Single(site.Log));

        site.Database.Commands.Clear();
        await site.Visitor().GetAsync("/admin/gadgets");
        Assert.DoesNotContain(site.Database.Commands, sql => sql.Contains("Picture", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_secret_reaches_no_page_filter_sort_search_export_or_conflict()
    {
        await using var site = Odd.Start().Add(
            new Account { Name = "one", PasswordHash = "zzhash", RefreshToken = "zztoken", SecurityStamp = "zzstamp", Pin = "zzpin" },
            new Account { Name = "two", PasswordHash = "a", Pin = "a" });
        var ann = site.Visitor();
        var form = await ann.GetAsync("/admin/accounts/edit/1");
        Assert.Equal(["Name", "Pin"], form.Inputs);
        (await ann.SubmitAsync("/admin/accounts/edit/1", ("Name", "first"), ("PasswordHash", "x"))).Saved();
        Assert.Equal(("zzhash", "zzpin"), site.Use(db => db.Accounts.Find(1)) is { } kept ? (kept.PasswordHash, kept.Pin) : default);
        (await ann.SubmitAsync("/admin/accounts/edit/1", ("Pin", "zznew"))).Saved();
        Assert.Equal("zznew", site.Use(db => db.Accounts.Find(1)!.Pin));

        var conflict = await form.SubmitAsync(("Name", "mine"), ("Pin", "zzmine"));
        Assert.NotEmpty(conflict.Errors);
        const string Columns = "columns=password-hash&columns=pin&columns=refresh-token&columns=security-stamp";
        string[] urls = ["/details/1", "/delete/1", $"?{Columns}", $"?{Columns}&export=csv"];
        foreach (var page in (Page[])
        [
            form,
            conflict,
            .. await Task.WhenAll(urls.Select(url => ann.GetAsync("/admin/accounts" + url))),
        ])
        {
            Assert.DoesNotMatch("zz(hash|token|stamp|pin|new|mine)", page.Body);
        }

        Assert.Empty((await ann.GetAsync("/admin/accounts?q=zz")).Rows);
        Assert.Equal(["first", "two"], (await ann.GetAsync("/admin/accounts?sort=password-hash&pin.contains=zz")).Rows);
    }

    [Fact]
    public async Task A_column_over_a_secret_is_refused_by_name()
    {
        await using var site = Odd.Start(configure: admin => admin.Resource<Account>(accounts => accounts
            .List(list => list.Column(account => account.Name + account.PasswordHash, column => column.Named("both")))));
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => site.Services.VerifyUiKitAdminAsync());
        Assert.Contains("/admin/accounts: Account.PasswordHash is a secret", error.Message);
    }
}
