namespace UiKit.Admin.Tests;

/// <summary>Rich text and uploads in a browser, under a path base and a strict policy.</summary>
public class UploadLiveAdminTests
{
    [Fact]
    public async Task A_dialog_keeps_its_picture_and_its_rich_text_through_a_failed_save()
    {
        await using var site = Library.Start(new());
        await using var tab = await site.OpenAsync("/base/admin/books/details/1", new()
        {
            Prepare = page => page.Context.AddCookiesAsync([new() { Name = "user", Value = "ann", Url = site.Url }]),
        });
        var (edit, text) = (tab.Page.GetByRole(AriaRole.Link, new() { Name = "Edit", Exact = true }), tab[":modal [role=textbox]"]);
        await edit.ClickAsync();
        await text.ClickAsync();
        await tab.Button("Bulleted list").ClickAsync();
        await text.PressSequentiallyAsync("One\nTwo");
        await tab["[name=Cover]"].SetInputFilesAsync(new FilePayload { Name = "big.gif", MimeType = "image/gif", Buffer = new byte[1001] });
        await Expect(tab["[data-refused]"]).ToHaveTextAsync("Choose a file of at most 1 kB.");
        await tab["[name=Cover]"].SetInputFilesAsync(new FilePayload { Name = "a.gif", MimeType = "image/gif", Buffer = Library.Picture });
        await tab["[name=Title]"].FillAsync("Kim");

        // Escape asks about the unsaved text, as it does in any field.
        await text.PressAsync("Escape");
        await tab.Button("Keep editing").ClickAsync();
        await tab.Button("Save").ClickAsync();
        await Expect(tab["[data-ui=ui-error-summary] li"]).ToContainTextAsync("already has this value");
        await Expect(text.Locator("li")).ToHaveTextAsync(["One", "Two"]);
        await tab.AssertSoundAsync();

        await tab["[name=Title]"].FillAsync("Persuasion");
        await tab.Button("Save").DblClickAsync();
        await Expect(tab["dd [data-ui=ui-rich-text-view] li"]).ToHaveTextAsync(["One", "Two"]);
        await tab.UntilAsync($"{One("dd img")}?.naturalWidth === 1");

        await edit.ClickAsync();
        await tab.Page.GetByLabel("Remove a.gif").CheckAsync();
        await Expect(tab[":modal a bdi"]).ToHaveCSSAsync("text-decoration-line", "line-through");
        await tab.AssertSoundAsync();
        await tab.Button("Save").ClickAsync();
        await Expect(tab["dd img"]).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_rows_of_a_table_line_up_under_one_row_of_labels_and_are_cards_on_a_phone()
    {
        const string Labels = "[...document.querySelectorAll('[data-ui-row] [data-slot=label]')].filter(label => label.offsetWidth > 1).length";
        await using var site = Office.Start();
        await using var tab = await site.OpenAsync("/admin/invoices/edit/1");
        for (var added = 0; added < 2; added++) await tab.Button("Add").PressAsync("Enter");
        await tab.Button("Remove row 1 of Lines").PressAsync("Enter");
        await tab.UntilAsync($"{Labels} === 3");
        var prices = tab.Page.GetByRole(AriaRole.Textbox, new() { Name = "Price" });
        Assert.Equal((await prices.First.BoundingBoxAsync())!.X, (await prices.Last.BoundingBoxAsync())!.X);
        await tab.AssertSoundAsync();

        await tab.Page.SetViewportSizeAsync(360, 800);
        await tab.UntilAsync($"{Labels} === 6");
    }
}
