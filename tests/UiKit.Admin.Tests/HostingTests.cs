using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Admin.Tests;

public class HostingTests
{
    [Fact]
    public async Task Without_authorization_it_serves_only_in_Development()
    {
        foreach (var (environment, status) in new[]
        {
            ("Production", HttpStatusCode.Forbidden),
            ("Staging", HttpStatusCode.Forbidden),
            ("Development", HttpStatusCode.OK),
        })
        {
            await using var site = Office.Start(
                settings: new() { Environment = environment, Map = app => app.MapUiKitAdmin("/admin") });
            var page = await site.Visitor().GetAsync("/admin/customers?export=csv");
            Assert.Equal(status, page.Status);
            Assert.Contains(status == HttpStatusCode.OK ? "Alder" : "RequireAuthorization", page.Body);
        }
    }

    [Fact]
    public async Task Its_policy_guards_every_url_and_no_route_of_the_apps_reaches_it()
    {
        await using var site = Office.Start(settings: new()
        {
            Map = app =>
            {
                app.MapDefaultControllerRoute();
                app.MapControllerRoute("all", "any/{controller}/{action}/{uiName?}");
                app.MapUiKitAdmin("/{tenant}/office").RequireAuthorization("Staff");
            },
        });
        foreach (var path in (string[])
        [
            "",
            "/customers",
            "/customers/edit/1",
            "/invoices/lookup/CustomerId",
            "/customers?export=csv",
            "/none",
        ])
        {
            Assert.Equal(HttpStatusCode.Unauthorized, (await site.Visitor("").GetAsync("/a/office" + path)).Status);
            Assert.Equal(HttpStatusCode.Forbidden, (await site.Visitor("ann").GetAsync("/a/office" + path)).Status);
            Assert.Contains("no-store", (await site.Visitor("ann.Staff").GetAsync("/a/office" + path)).CacheControl);
        }

        foreach (var path in (string[])
        [
            "/Admin/Run",
            "/UiKitAdmin/Run",
            "/any/UiKitAdmin/Run/customers",
            "/any/Admin/RunAsync/customers",
        ])
        {
            Assert.Equal(
                (HttpStatusCode.NotFound, ""),
                await site.Visitor("ann.Staff").GetAsync(path) is var page ? (page.Status, page.Body) : default);
        }

        var saved = await site.Visitor("ann.Staff").SubmitAsync("/base/t%C3%A9/office/invoices/edit/1/", ("City", "Oslo"));
        Assert.Equal("/base/t%C3%A9/office/invoices/details/1", saved.Saved().Url);
        Assert.All(saved.Document.QuerySelectorAll("a[href^='/'], link[href], script[src]"), link =>
            Assert.StartsWith("/base/", link.GetAttribute("href") ?? link.GetAttribute("src")));
    }

    [Fact]
    public async Task Every_write_is_a_post_with_a_token_even_if_the_app_ignores_tokens()
    {
        await using var site = Office.Start(configure: OfficeDb.Scoped, settings: new()
        {
            Services = services => services.Configure<MvcOptions>(mvc => mvc.Filters.Add(new IgnoreAntiforgeryTokenAttribute())),
        });
        string[] All() => [.. ((string[])["Invoices", "Clubs", "ClubCustomer"]).SelectMany(site.Dump)];
        var (ann, before) = (site.Visitor("ann.Managers"), All());
        string[] urls =
        [
            "clubs/create?",
            "clubs/edit/1?",
            "invoices/delete/1?",
            "invoices?ui-action=change-the-city&ui-key=1&",
            "clubs/details/1?members-ui-action=detach&members-ui-key=1&",
        ];
        foreach (var url in urls.Select(url => "/admin/" + url))
        {
            Assert.Equal(HttpStatusCode.BadRequest, (await ann.PostAsync(url, [("Name", "x"), ("City", "x")])).Status);
            Assert.Equal(HttpStatusCode.OK, (await ann.GetAsync(url + "Name=x&City=x")).Status);
        }

        Assert.Equal(before, All());
    }

    [Fact]
    public async Task An_app_chooses_its_resources_and_replaces_the_layout_a_page_and_a_field()
    {
        await using var site = Office.Start(configure: admin => admin
            .Layout("/App/_Plain.cshtml")
            .Resource<Customer>(customers => customers
                .Scope(http => customer => customer.Rep == OfficeDb.RepOf(http))
                .Named("Our clients").Labelled("Clients", "client").Group("People")
                .Related(customer => customer.Tickets, list => list.Column(ticket => ticket.Subject))
                .Form(form => form
                    .Section("Who", who =>
                        who.Field(customer => customer.Name, field => field.Template("/App/_Shout.cshtml").Labelled("Called")))
                    .Computed("Owed", customer => customer.Invoices.Count * 2))
                .Page(AdminPage.Details, "/App/_Mine.cshtml"))
            .Resource<Product>(products => products.ReadOnly())
            .Resource<Club>(clubs => clubs.Exclude())
            .Page("Top sellers", "/App/_Mine.cshtml", page => page.Require("Managers"))
            .Link("Help", "~/help", link => link.Group("People")));
        var ann = site.Visitor();
        var details = await ann.GetAsync("/admin/our-clients/details/1");
        Assert.Equal(["Home", "Products", "Clients", "Help"], details.Texts("#plain [data-ui=ui-nav] a"));
        Assert.Equal(("Alder ann", "Call ann"), (details.Texts("#mine")[0], Assert.Single(details.Rows)));

        var form = await ann.GetAsync("/admin/our-clients/edit/1");
        Assert.Equal(("Who", "Called*", "2"), (form.Texts("main h2")[0], form.Texts("main label")[0], form.Detail("Owed")));
        Assert.Equal("Name", form.Find("[data-shout]").GetAttribute("name"));
        Assert.Equal("Ash", (await form.SubmitAsync(("Name", "Ash"))).Detail("Called"));

        Assert.Equal(["Ash"], (await site.Visitor("ann.Managers").GetAsync("/admin/top-sellers")).Texts("#mine"));
        foreach (var url in (string[])["top-sellers", "products/edit/1"])
        {
            Assert.Equal(HttpStatusCode.Forbidden, (await ann.GetAsync("/admin/" + url)).Status);
        }

        foreach (var url in (string[])["clubs", "invoices", "customers"])
        {
            Assert.Equal(HttpStatusCode.NotFound, (await ann.GetAsync("/admin/" + url)).Status);
        }
    }

    [Fact]
    public async Task A_mistake_in_the_settings_is_named_with_its_fix()
    {
        await using var site = Office.Start(configure: admin => admin
            .Resource<Customer>(customers => customers.Form(form => form.Field(customer => customer.Invoices)))
            .Resource<Club>(clubs => clubs.Form(form => form.Table(club => club.Members)))
            .Resource<Invoice>(invoices =>
                invoices.List(list => list.Column(invoice => invoice.Customer.Name, column => column.Editable()))));
        var failures = (await Assert.ThrowsAsync<InvalidOperationException>(() => site.Services.VerifyUiKitAdminAsync())).Message;
        Assert.Contains("Customer has no field 'Invoices'. Use Table", failures);
        Assert.Contains("Club.Members is not a one-to-many collection", failures);
    }

    [Fact]
    public async Task Its_pages_and_numbers_are_in_the_users_language()
    {
        await using var site = Office.Start();
        var ann = site.Visitor().With(".AspNetCore.Culture", "c%3Dde-DE%7Cuic%3Dde-DE");
        var form = await ann.GetAsync("/admin/invoice-lines/edit/1");
        Assert.Contains("Speichern", form.Texts("main button"));
        Assert.Equal(["Quantity: Die Datenbank lässt diesen Wert nicht zu."], (await form.SubmitAsync(("Quantity", "100"))).Errors);

        var saved = await form.SubmitAsync(("Price", "1.234,5"));
        Assert.Equal(
            ("Gespeichert.", "1.234,50", 1234.5m),
            (saved.Toast, saved.Detail("Price"), site.Use(db => db.InvoiceLines.Find(1)!.Price)));
    }
}
