using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Admin.Tests;

/// <summary>The same work on an old model, in apps that have set up EF Core and MVC in their own ways.</summary>
public class HabitTests
{
    private static readonly Dictionary<string, SiteSettings> Habits = new()
    {
        ["none"] = new(),
        ["lazy loading"] = new() { Db = db => db.UseLazyLoadingProxies() },
        ["no tracking"] = new() { Db = db => db.UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking) },
        ["strict queries"] = new()
        {
            Db = db => db.ConfigureWarnings(warnings => warnings.Throw(
                RelationalEventId.MultipleCollectionIncludeWarning,
                CoreEventId.RowLimitingOperationWithoutOrderByWarning,
                CoreEventId.FirstWithoutOrderByAndFilterWarning)),
        },
        ["own MVC options"] = new()
        {
            Services = services => services
                .Configure<Microsoft.AspNetCore.Routing.RouteOptions>(routes =>
                    routes.LowercaseUrls = routes.AppendTrailingSlash = true)
                .AddControllersWithViews(mvc => mvc.Filters.Add(new AutoValidateAntiforgeryTokenAttribute()))
                .AddControllersAsServices().AddViewComponentsAsServices().AddTagHelpersAsServices(),
        },
    };

    public static IEnumerable<object[]> Apps =>
    [
        .. Habits.Keys.Select(habit => new[] { Database.Sqlite, habit }),
        .. Database.Names.Skip(1).Select(engine => new[] { engine, "lazy loading" }),
    ];

    [Theory]
    [MemberData(nameof(Apps))]
    public async Task References_that_share_a_tenant_column_must_agree_on_it(string engine, string habit)
    {
        await using var site = Start(engine, habit);
        var form = await site.Visitor().GetAsync("/admin/crates/create");
        (string, string?)[] crate = [("Label", "Rice"), ("Worth", "1"), ("DepotNumber", "1,1")];
        Assert.StartsWith("NextNumber: ", Assert.Single((await form.SubmitAsync([.. crate, ("NextNumber", "2,2")])).Errors));
        Assert.Equal("Hill", (await form.SubmitAsync([.. crate, ("NextNumber", "1,2")])).Saved().Detail("Next depot"));

        (await site.Visitor().SubmitAsync("/admin/crates/edit/2", ("NextNumber", ""))).Saved();
        var stored = site.Use(db => db.Crates.Single(each => each.Id == 2));
        Assert.Equal((1, 1, null), (stored.Tenant, stored.DepotNumber, stored.NextNumber));

        Assert.Equal(["Rice", "Tea"], (await site.Visitor().GetAsync("/admin/depots/details/1,1")).Rows.Order());
        (await site.Visitor().SubmitAsync("/admin/depots/delete/1,1")).Saved();
        Assert.Empty(site.Dump("Crates"));
    }

    [Theory]
    [MemberData(nameof(Apps))]
    public async Task Tables_per_type_alternate_keys_and_JSON_are_edited_and_deleted(string engine, string habit)
    {
        await using var site = Start(engine, habit);
        var ann = site.Visitor();
        await site.Services.VerifyUiKitAdminAsync();

        var before = site.Dump("Drivers");
        (await ann.SubmitAsync("/admin/drivers/edit/1")).Saved();
        Assert.Equal(before, site.Dump("Drivers"));
        (await ann.SubmitAsync("/admin/drivers/edit/1", ("Title", "Senior"))).Saved();
        Assert.Equal(before.Select(row => row.Replace("'Junior'", "'Senior'")), site.Dump("Drivers"));
        Assert.Equal(["Eva Lund", "Tom Berg"], (await ann.GetAsync("/admin/drivers")).Rows.Order());

        var van = (await ann.SubmitAsync("/admin/vans/create", ("Name", "Blue"), ("Payload", "9"), ("DriverBadge", "B-2"))).Saved();
        Assert.Equal(
            ("Tom Berg", "B-2"), (van.Detail("Driver"), site.Use(db => db.Vans.Single(each => each.Payload == 9).DriverBadge)));
        (await ann.SubmitAsync("/admin/vehicles/edit/2", ("Name", "Navy"))).Saved();
        Assert.Equal(["Navy", "Red"], (await ann.GetAsync("/admin/vehicles")).Rows.Order());

        (await ann.SubmitAsync("/admin/fines/create", ("Subject", "Parking"), ("Points", "1"), ("DriverId", "2"))).Saved();
        Assert.Equal(["Hazmat", "Parking"], (await ann.GetAsync("/admin/papers")).Rows.Order());

        Assert.Equal("/admin/drivers/details/1", (await ann.GetAsync("/admin/depots/delete/2,2")).LinkTo("Eva Lund"));
        Assert.Equal("/admin/vehicles/details/2", (await ann.GetAsync("/admin/drivers/delete/2")).LinkTo("Navy"));
        (await ann.SubmitAsync("/admin/vehicles/delete/2")).Saved();

        var review = await ann.GetAsync("/admin/drivers/delete/2");
        Assert.Contains("Parking", review.Body);
        (await review.SubmitAsync()).Saved();
        Assert.Equal((1, 1, 1), site.Use(db => (db.Papers.Count(), db.Vans.Count(), db.Drivers.Count())));
    }

    [Theory]
    [MemberData(nameof(Apps))]
    public async Task Each_list_imports_its_own_export_and_the_log_shows_a_changed_cell(string engine, string habit)
    {
        await using var site = Start(engine, habit);
        var ann = site.Visitor();
        foreach (var name in (string[])["depots", "crates", "drivers", "vehicles", "vans", "papers"])
        {
            var preview = await (await Importing.RoundTripTests.ExportAsync(ann, name, "csv")).PreviewAsync(ann, name);
            Assert.Matches($"^{name} 0 0 [1-3] 0$", $"{name} {preview.Counts}");
        }

        await ((Upload)"Label,Worth,Depot,Next depot\nRice,1,Harbour,Hill").ImportAsync(ann, "crates");
        await ((Upload)"Id,Driver\n1,Tom Berg").ImportAsync(ann, "vans");
        await ((Upload)"Id,Wishes shift\n1,Late").ImportAsync(ann, "drivers");
        Assert.Equal(
            [
                .. engine == Database.MariaDb ? [] : new[] { "Wishes · Shift Early>Late" },
                "Driver Eva Lund>Tom Berg",
                "Depot Harbour, Next depot Hill, Label Rice, Worth 1",
            ],
            HistoryTests.EntriesOf(await ann.GetAsync("/admin/history")).Select(entry => entry.Split("| ")[1]));
    }

    [Theory]
    [MemberData(nameof(Apps))]
    public async Task A_double_in_a_decimal_column_is_not_rounded_in_silence(string engine, string habit)
    {
        await using var site = Start(engine, habit);
        var form = await site.Visitor().GetAsync("/admin/crates/edit/1");
        Assert.Equal(["Worth: This would be rounded to 1.24. Use fewer digits."], (await form.SubmitAsync(("Worth", "1.239"))).Errors);
        Assert.Equal(["Worth: Too large"], (await form.SubmitAsync(("Worth", "1e300"))).Errors);
        (await form.SubmitAsync(("Worth", "1.29"))).Saved();
        Assert.Equal(1.29, site.Use(db => db.Crates.Single().Worth));
    }

    [Fact]
    public async Task A_save_inside_the_apps_own_transaction_is_committed_with_it_or_undone_alone()
    {
        await using var site = Start(Database.Sqlite, "none", app =>
        {
            app.Use(async (http, next) =>
            {
                var db = http.RequestServices.GetRequiredService<LegacyDb>();
                await using var transaction = await db.Database.BeginTransactionAsync();
                await next(http);
                await transaction.CommitAsync();
            });
            app.MapUiKitAdmin("/admin").AllowAnonymous();
        });
        (await site.Visitor().SubmitAsync("/admin/vehicles/edit/1", ("Name", "Rose"))).Saved();
        Assert.NotEmpty((await site.Visitor().SubmitAsync("/admin/vehicles/edit/1", ("Name", "Secret"))).Errors);
        Assert.Equal(HttpStatusCode.OK, (await site.Visitor().GetAsync("/admin/vehicles/details/1")).Status);
        Assert.Equal("Rose", site.Use(db => db.Vehicles.Single().Name));
    }

    [Theory]
    [InlineData("visible to managers")]
    [InlineData("secret")]
    public async Task A_derived_types_rule_for_an_inherited_field_holds_on_the_base_types_pages(string rule)
    {
        void Configure(AdminBuilder admin) => admin.AllResources()
            .Resource<Van>(vans =>
                vans.Field(van => van.Name, field => _ = rule == "secret" ? field.Secret() : field.VisibleTo("Managers")))
            .Resource<Driver>(drivers => drivers
                .Computed("Newest", driver => driver.Vehicles.Max(vehicle => vehicle.Name))
                .Form(form => form.Table(driver => driver.Vehicles)));
        await using var seeded = Start(Database.Sqlite, "none").Change(db => db.Vans.Single().Name = "Zeppelin");
        await using var site = new Site<LegacyDb>(Database.Sqlite, Configure, new() { Database = seeded.Database });

        string[] urls = ["vehicles", "vehicles?export=csv", "vehicles/details/1", "drivers/details/1", "drivers/edit/1"];
        foreach (var url in urls.Select(url => "/admin/" + url))
        {
            var (ann, manager) = (await site.Visitor().GetAsync(url), await site.Visitor("bob.Managers").GetAsync(url));
            Assert.Equal(
                (url, HttpStatusCode.OK, false, rule != "secret"),
                (url, ann.Status, ann.Body.Contains("Zeppelin"), manager.Body.Contains("Zeppelin")));
        }

        Assert.Empty((await site.Visitor().GetAsync("/admin/vehicles?q=zeppelin")).Rows);
        (await site.Visitor().SubmitAsync("/admin/drivers/edit/1", ("Vehicles[0].Name", "Mine"))).Saved();
        Assert.Equal("Zeppelin", site.Use(db => db.Vans.Single().Name));
    }

    private static Site<LegacyDb> Start(string engine, string habit, Action<WebApplication>? map = null)
    {
        var eva = new Driver { Badge = "B-1", Title = "Junior", FirstName = "Eva", LastName = "Lund" };
        eva.Wishes = new() { Shift = "Early", Routes = ["North"] };
        var tom = new Driver { Badge = "B-2", FirstName = "Tom", LastName = "Berg" };
        eva.Cover = new() { Reason = "Leave", Depot = new() { Tenant = 2, Number = 2, Name = "Abroad" } };
        var harbour = new Depot { Tenant = 1, Number = 1, Name = "Harbour" };
        static void Configure(AdminBuilder admin) => admin.AllResources().Importable().WithHistory()
            .Resource<Vehicle>(vehicles => vehicles.Scope(_ => vehicle => vehicle.Name != "Secret"));

        return new Site<LegacyDb>(engine, Configure, map is null ? Habits[habit] : Habits[habit] with { Map = map })
            .Add(eva, new Van { Name = "Red", Driver = eva }, new Permit { Subject = "Hazmat", Driver = eva })
            .Add(tom)
            .Add(new Crate { Label = "Tea", Depot = harbour }, new Depot { Tenant = 1, Number = 2, Name = "Hill" });
    }
}
