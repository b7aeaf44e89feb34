using System.Net;
using System.Text.RegularExpressions;

namespace UiKit.Admin.Tests;

/// <summary>
/// Two users have disjoint scopes. One follows every link and endpoint, and then replays each request with the other's
/// keys. Every text of the other's has the mark "Zq", and their keys are in a range of their own.
/// </summary>
public partial class CrawlTests
{
    private const int Own = 100;
    private const int Others = 700;

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task No_link_and_no_replayed_request_shows_or_changes_the_other_users_data(string engine)
    {
        foreach (var seed in Seeds.First(1))
        {
            await using var site = new Site<DurableDb>(engine, Configure).Change(db => Fill(db, new(seed)));
            string[] OthersRows() =>
                [.. ((string[])["Customers", "Invoices", "InvoiceLines", "ClubCustomer"]).SelectMany(site.Dump)
                    .Where(row => OthersKey().IsMatch(row))];
            int[] OthersTickets() =>
                site.Use(db => db.Tickets.Where(ticket => ticket.CustomerId >= Others).Select(ticket => ticket.Id).ToArray());

            // The other user leaves a history, also of a record that they delete.
            var bob = site.Visitor("bob");
            (await bob.SubmitAsync($"/admin/customers/edit/{Others}", ("Notes", "Zq again"))).Saved();
            (await bob.SubmitAsync("/admin/tickets/edit/14", ("CustomerId", $"{Others + 1}"))).Saved();
            var added = (await bob.SubmitAsync("/admin/invoices/create", ("CustomerId", $"{Others}"), ("City", "Zq"))).Saved();
            (await site.Visitor("bob.Managers").SubmitAsync(added.Url.Replace("details", "delete", StringComparison.Ordinal))).Saved();

            var (crawler, rows, tickets) = (new Crawler(site.Visitor("ann.Managers")), OthersRows(), OthersTickets());
            await crawler.FollowAsync("/admin");
            await crawler.ReplayAsync();
            Assert.Equal(rows, OthersRows());

            // Tickets have no scope, so the user may delete one, but may give the other's customers none.
            Assert.Empty(OthersTickets().Except(tickets));

            // The same crawl does find the mark for a user who may see it, so it has looked in the right places.
            string[] kinds =
            [
                "/details/",
                "/edit/",
                "/delete/",
                "/create",
                "/attach/",
                "/lookup/",
                "ui-lookup=",
                "ui-action=",
                "ui-edit=",
                "export=csv",
                "/history",
                "/search?q=",
                "/import",
                "sort=",
                "customer=",
            ];
            Assert.All(kinds, kind => Assert.Contains(crawler.Seen, url => url.Contains(kind, StringComparison.Ordinal)));
            await Assert.ThrowsAsync<Xunit.Sdk.FalseException>(() => new Crawler(site.Visitor("bob")).FollowAsync("/admin"));
        }
    }

    private static void Configure(AdminBuilder admin)
    {
        OfficeDb.Scoped(admin);
        admin.Importable().WithHistory().Resource<Invoice>(invoices => invoices.List(list => list
                .Column(invoice => invoice.Id)
                .Column(invoice => invoice.Customer)
                .Column(invoice => invoice.City, column => column.Filterable().Searchable().Editable())
                .Column(invoice => invoice.Total, column => column.Summed())))
            .Resource<Club>(clubs => clubs.Computed("Last member", club => club.Members.Max(member => member.Name)));
    }

    private static void Fill(OfficeDb db, Random random)
    {
        Product[] products = [new() { Id = 1, Name = "Desk" }, new() { Id = 2, Name = "Lamp" }];
        var club = new Club { Id = 1, Name = "Gold" };
        foreach (var (rep, first, mark) in new[] { ("ann", Own, "Own"), ("bob", Others, "Zq") })
        {
            foreach (var id in Enumerable.Range(first, 2))
            {
                var customer = new Customer { Id = id, Name = $"{mark} {random.Next(50)}", Rep = rep, Notes = mark };
                var line = new InvoiceLine { Id = id, Product = random.OneOf(products), Price = random.Next(1, 50) };
                db.Add(new Invoice { Id = id, Customer = customer, City = $"{mark}ville", Total = line.Price, Lines = [line] });
                db.Add(new Ticket { Id = (id / 100 * 2) + (id % 2), Subject = "Call", Customer = customer });
                if (id == first || random.Next(2) == 0) club.Members.Add(customer);
            }
        }

        db.AddRange([club, .. products]);
    }

    [GeneratedRegex("'70[01]'")]
    private static partial Regex OthersKey();

    [GeneratedRegex(@"(?<![\w.-])10([01])(?![\w.-])")]
    private static partial Regex OwnKey();

    private sealed class Crawler(Visitor user)
    {
        private readonly List<(string Url, List<(string Name, string Value)> Values)> _posts = [];

        public HashSet<string> Seen { get; } = [];

        public async Task FollowAsync(string start)
        {
            Queue<string> waiting = new([start]);
            while (waiting.TryDequeue(out var url))
            {
                if (!Seen.Add(url)) continue;

                // What a list links to from a sort or a filter is what it links to without one.
                var page = Checked(await user.GetAsync(url));
                Assert.True(page.Status == HttpStatusCode.OK, $"{url} {page.Status}");
                NoteForms(page);
                foreach (var next in url.Contains('?', StringComparison.Ordinal) ? [] : UrlsIn(page)) waiting.Enqueue(next);
            }
        }

        public async Task ReplayAsync()
        {
            static string Swapped(string text) => OwnKey().Replace(text, "70$1");
            foreach (var url in Seen.Select(Swapped).Except(Seen).ToList()) Checked(await user.GetAsync(url));

            // Deletes come last. Each request is sent with the other's keys in its URL, in its values, and in both.
            foreach (var (url, values) in _posts.DistinctBy(post => post.Url)
                .OrderBy(post => post.Url.Contains("delete", StringComparison.Ordinal)))
            {
                var filled = values.Select(pair =>
                    (
                        pair.Name,
                        Value: pair.Value != "" ? pair.Value : pair.Name.EndsWith("Id", StringComparison.Ordinal) ? $"{Own}" : "1"))
                    .ToList();
                filled.AddRange([("ids", $"{Own}"), ("Keys", $"{Own}"), ("City", "Moved")]);
                var swapped = filled.ConvertAll(pair => (pair.Name, Swapped(pair.Value)));
                if (Swapped(url) != url) Checked(await user.PostAsync(Swapped(url), filled));
                if (Swapped(url) != url) Checked(await user.PostAsync(Swapped(url), swapped));
                Checked(await user.PostAsync(url, swapped));
            }
        }

        private static Page Checked(Page page)
        {
            var text = Regex.Replace(page.Body, "CfDJ8[\\w-]+|/_uikit/[^\"]+", "");
            Assert.False(text.Contains("Zq", StringComparison.Ordinal), $"{page.Url} shows the other user's data.");
            return page;
        }

        private static IEnumerable<string> UrlsIn(Page page)
        {
            IEnumerable<string> All(string attribute) =>
                page.Document.QuerySelectorAll($"[{attribute}]").Select(each => each.GetAttribute(attribute)!);
            IEnumerable<string> urls =
            [
                .. All("href").Where(url => !url.Contains("xlsx", StringComparison.Ordinal)),
                .. All("data-ui-command-palette-url-value").Select(url => url + "?q=q"),
                .. All("data-addresses").SelectMany(each => each.Split(' ')),
                .. All("data-ui-combobox-url-value")
                .Select(url => url + (url.Contains('?', StringComparison.Ordinal) ? "&q=" : "?q=")),
                .. page.Document.QuerySelectorAll("[data-edit]")
                .Select(button => $"{page.Url}?{button.GetAttribute("name")}={Uri.EscapeDataString(button.GetAttribute("value")!)}"),
                .. page.Document.QuerySelectorAll("[role=search] select[name]")
                .Select(filter => $"{page.Url}?{filter.GetAttribute("name")}={Own}"),
                .. page.Rows.Length > 0 ? [page.Url + "?q=q", page.Url + "?select=all&ui-choices=true"] : Array.Empty<string>(),
            ];
            return urls.Where(url => url.StartsWith("/admin", StringComparison.Ordinal));
        }

        private void NoteForms(Page page)
        {
            foreach (var form in page.Document.QuerySelectorAll("main form[method=post][id]"))
            {
                var buttons = page.Document.QuerySelectorAll($"[form='{form.Id}'][formaction]")
                    .Select(button => button.GetAttribute("formaction")!);
                var urls = buttons.Append(form.GetAttribute("action"))
                    .OfType<string>()
                    .Where(url => !url.Contains("xlsx", StringComparison.Ordinal));
                foreach (var url in urls)
                {
                    _posts.Add((url, page.Values("#" + form.Id)));
                    _posts.Add((Regex.Replace(url, "[?&]ui-selection=true", ""), page.Values("#" + form.Id)));
                }
            }
        }
    }
}
