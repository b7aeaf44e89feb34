using System.Text;

namespace UiKit.Admin.Tests.Importing;

/// <summary>An import in a browser, under a strict policy.</summary>
public class LiveAdminTests
{
    [Fact]
    public async Task A_file_is_chosen_once_corrected_imported_and_found_and_its_failed_rows_are_downloaded()
    {
        await using var site = Office.StartFull();
        await using var tab = await site.OpenAsync("/base/admin/customers/import");
        await tab.RunAsync("document.cookie = 'user=ann; path=/'");
        await tab.GoAsync(tab.Page.Url);
        var text = "Kunden 2026;;\r\nName;E-Mail;Betreuer\r\nJürgen Weiß;j@x.de;ann\r\nKaputt;<img src=x>;ann\r\n";
        await ChooseAsync(tab, new(Encoding.Latin1.GetBytes(text), "Kunden.csv"));
        await tab.Button("Preview").ClickAsync();
        await Expect(tab["[data-ui=ui-stat] [data-slot=value]"]).ToHaveTextAsync(["0", "0", "0", "2"]);

        await Expect(tab["#ui-import-result"]).ToContainTextAsync("These columns are not imported: Betreuer");
        await tab.Page.GetByLabel("Betreuer").SelectOptionAsync("Rep");
        await tab.Button("Preview").ClickAsync();
        await Expect(tab["[data-ui=ui-stat] [data-slot=value]"]).ToHaveTextAsync(["1", "0", "0", "1"]);
        await tab.AssertSoundAsync();

        await tab.Page.GetByLabel("Skip the failed rows").CheckAsync();
        await tab.Button("Import").DblClickAsync();
        await Expect(tab["#ui-import-result"]).ToContainTextAsync("Imported. Created: 1. Changed: 0.");
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => tab.ClickAsync("a[download]"));
        Assert.Equal("Kunden-failed.csv", download.SuggestedFilename);
        if (Browsers.Names[0] == Browsers.Chromium) Assert.Contains("Kaputt,<img src=x>,ann,E-Mail: ", await File.ReadAllTextAsync(await download.PathAsync()));

        await tab.PressAsync("/");
        await tab.Page.Keyboard.TypeAsync("weiß");
        await tab.LeaveByAsync(() => tab.PressAsync("Enter"));
        await Expect(tab["[data-ui-history] li"]).ToContainTextAsync("Import: Kunden.csv");
        await tab.AssertSoundAsync();
    }

    [Fact]
    public async Task A_long_import_shows_its_progress_and_saves_nothing_once_it_is_stopped()
    {
        var waits = false;
        await using var site = Office.StartFull(configure: admin => admin.Resource<Product>(products => products.BeforeSave(
            (product, context) => Task.Delay(waits && product.Name == "501" ? Timeout.Infinite : 0, context.CancellationToken))));
        await using var tab = await site.OpenAsync("/admin/products/import");
        await ChooseAsync(tab, SavingTests.Numbered(1000));
        await tab.Button("Preview").ClickAsync();
        await Expect(tab.Button("Import")).ToBeVisibleAsync();

        waits = true;
        await tab.Button("Import").ClickAsync();
        await Expect(tab["[data-ui=ui-admin-progress] [data-slot=amount]"]).ToHaveTextAsync("50%");
        await tab.Button("Stop").ClickAsync();
        await Expect(tab["#ui-import-result"]).ToHaveTextAsync("The import was stopped. Nothing was saved.");
        await Expect(tab.Button("Stop")).ToBeHiddenAsync();
        Assert.Equal(3, site.Dump("Products").Length);

        waits = false;
        await tab.Button("Preview").ClickAsync();
        await tab.LeaveByAsync(() => tab.Button("Import").ClickAsync());
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("Imported. Created: 1,000. Changed: 0.");
    }

    private static Task ChooseAsync(Tab tab, Upload file) =>
        tab["[type=file]"].SetInputFilesAsync(new FilePayload { Name = file.Name, MimeType = "text/csv", Buffer = file.Bytes });
}
