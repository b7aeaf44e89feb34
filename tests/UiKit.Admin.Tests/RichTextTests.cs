namespace UiKit.Admin.Tests;

public class RichTextTests
{
    private const string Edit = "/admin/books/edit/1";

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_legacy_value_is_saved_unchanged_and_reaches_no_page_until_it_is_edited_and_cleaned(string engine)
    {
        foreach (var legacy in (string[])["<div onclick=evil()>Old\r\n<script>evil()</script></div> ", $"<p>Old{new string('d', 600)}</p>"])
        {
            await using var site = Library.Start(new(), engine).Change(db => db.Books.Find(1)!.Blurb = legacy);
            var ann = site.Visitor();
            string? Stored() => site.Use(db => db.Books.Find(1)!.Blurb);
            (await ann.SubmitAsync(Edit, ("Title", "Other"))).Saved();
            (await ann.SubmitAsync("/admin/shelves/edit/1", ("Books[0].Title", "In a row"))).Saved();
            await (await ann.DownloadAsync("/admin/books?export=csv")).ImportAsync(ann, "books");
            Assert.Equal(legacy, Stored());
            foreach (var url in (string[])[Edit, "/admin/books", "/admin/books/details/1", "/admin/shelves/edit/1"])
            {
                var body = (await ann.GetAsync(url)).Body;
                Assert.Contains("Old", body);
                Assert.DoesNotContain("evil", body);
            }

            var details = (await ann.SubmitAsync(Edit, ("Blurb", "<h2 onclick=evil()>New</h2>"))).Saved();
            Assert.Equal(("<h2>New</h2>", "New"), (Stored(), details.Find("dd h2").TextContent));
            Assert.DoesNotContain("evil", details.Body);

            await ((Upload)"Id,Blurb\n1,<em>Imported</em><script>evil()</script>").ImportAsync(ann, "books");
            Assert.Equal("<em>Imported</em>", Stored());
            Assert.Contains("too long", (await ((Upload)$"Id,Blurb\n1,{new string('a', 501)}").PreviewAsync(ann, "books")).Failures.Single());
            (await ann.SubmitAsync(Edit, ("Blurb", "<p></p>"))).Saved();
            Assert.Null(Stored());
        }
    }
}
