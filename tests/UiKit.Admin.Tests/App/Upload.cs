using System.Text;
using AngleSharp.Html.Dom;
using ClosedXML.Excel;

namespace UiKit.Admin.Tests.App;

/// <summary>A file to import.</summary>
public sealed record Upload(byte[] Bytes, string Name = "rows.csv")
{
    public string Text => Encoding.UTF8.GetString(Bytes).TrimStart('\uFEFF');

    public static implicit operator Upload(string csv) => new(Encoding.UTF8.GetBytes(csv));

    /// <summary>Written by ClosedXML, which the admin does not use.</summary>
    public static Upload Workbook(Action<XLWorkbook> fill, bool calculates = true)
    {
        using var book = new XLWorkbook();
        using var bytes = new MemoryStream();
        fill(book);
        book.SaveAs(bytes, new SaveOptions { EvaluateFormulasBeforeSaving = calculates });
        return new(bytes.ToArray(), "rows.xlsx");
    }

    public async Task<ImportStep> PreviewAsync(Visitor user, string resource) =>
        await new ImportStep(await user.GetAsync($"/admin/{resource}/import"), this).PreviewAsync();

    /// <summary>Fails unless every row is imported.</summary>
    public async Task<ImportStep> ImportAsync(Visitor user, string resource)
    {
        var preview = await PreviewAsync(user, resource);
        Assert.Empty((string[])[.. preview.Page.Errors, .. preview.Failures]);
        return (await preview.ImportAsync()).Imported();
    }
}

/// <summary>The import page, with the file that the user has chosen in it.</summary>
public sealed record ImportStep(Page Page, Upload File)
{
    /// <summary>The numbers of new, changed, unchanged and failed rows.</summary>
    public string Counts => string.Join(' ', Page.Texts("[data-ui=ui-stat] [data-slot=value]"));

    /// <summary>Such as "3 Email: It is not valid."</summary>
    public string[] Failures => Page.Texts("#ui-import-failures tbody tr");

    public string[] Messages => Page.Texts("[data-ui=ui-error-summary] li");

    /// <summary>Each column with its field.</summary>
    public string[] Matches =>
    [
        .. from list in Page.Document.QuerySelectorAll("select[name^=Column]")
           select $"{Page.TextOf(Page.Find($"label[for='{list.Id}']"))}={list.QuerySelector("[selected]")?.GetAttribute("value")}",
    ];

    public Upload FailedRows => Page.Find("a[download]") is var link
        ? new(Convert.FromBase64String(link.GetAttribute("href")!.Split(',')[1]), link.GetAttribute("download")!)
        : null!;

    public string[] OptionsOf(string label) =>
        [.. ((IHtmlSelectElement)Control(label)).Options.Select(Page.TextOf).Where(text => text != "")];

    /// <param name="choices">Each control by its label, with the text of an option or else a value.</param>
    public Task<ImportStep> PreviewAsync(params (string Label, string Choice)[] choices) => PostAsync(ValuesWith(choices));

    public Task<ImportStep> ImportAsync(params (string Label, string Choice)[] choices) =>
        PostAsync([.. ValuesWith(choices), ("Step", "import")]);

    public Task<ImportStep> SkipAndImportAsync() => ImportAsync(("Skip the failed rows", "true"));

    public async Task<ImportStep> PostAsync(List<(string, string)> values, Guid? submission = null) =>
        this with { Page = await Page.Visitor.UploadAsync(Page.Find(Page.MainForm).GetAttribute("action")!, values, File, submission) };

    public ImportStep Imported()
    {
        Assert.True(
            !Page.Url.EndsWith("/import", StringComparison.Ordinal) || Page.Body.Contains("Imported.", StringComparison.Ordinal),
            $"{Counts} {string.Join(" / ", [.. Messages, .. Failures])}");
        return this;
    }

    public List<(string, string)> ValuesWith(params (string Label, string Choice)[] choices) => Page.ValuesWith(
    [
        ("File", null),
        .. from each in choices
           let control = Control(each.Label)
           let option = (control as IHtmlSelectElement)?.Options.Single(option => Page.TextOf(option) == each.Choice)
           select (control.GetAttribute("name")!, option?.Value ?? each.Choice),
    ]);

    private AngleSharp.Dom.IElement Control(string label) =>
        Page.Document.QuerySelectorAll("main label").FirstOrDefault(each => Page.TextOf(each) == label) is { } found
            ? Page.Document.GetElementById(found.GetAttribute("for") ?? "") ?? found.QuerySelector("input")!
            : throw new InvalidOperationException($"There is no '{label}'. {Counts} {string.Join(" / ", [.. Messages, .. Failures])}");
}
