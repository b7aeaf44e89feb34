using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>What the import page shows.</summary>
internal sealed class ImportContent(AdminRequest request, Resource resource)
{
    /// <summary>The most errors on the page. The file of failed rows has them all.</summary>
    public const int MostErrors = 100;

    public string Action => request.Urls.Of(resource, AdminUrls.Import);

    public string ListUrl => request.ListAsLeft(resource);

    /// <summary>Names the next POST, so that the page can ask how far it is.</summary>
    public string WatchId { get; } = Guid.NewGuid().ToString("N");

    public ModelExpression File => new(
        nameof(ImportUpload.File),
        request.Catalog.Metadata.GetModelExplorerForType(typeof(ImportUpload), null)
            .GetExplorerForProperty(nameof(ImportUpload.File)));

    /// <summary>Null until a file has been read.</summary>
    public ImportPlan? Plan { get; set; }

    /// <summary>Null unless every row has been tried. A repeat of a saved POST tries none.</summary>
    public ImportResult? Result { get; set; }

    public FailedRowsFile? FailedRows { get; set; }

    public bool IsSaved { get; set; }

    public bool IsCancelled { get; set; }

    public bool SkipsFailed => request.IsPost && request.Http.Request.Form[ImportPage.Skip].Contains("true");

    public bool MayImport => !IsSaved && Result is { HasTooManyFailures: false };

    public string? ErrorAt(string input) => request.Action.ModelState[input]?.Errors.FirstOrDefault()?.ErrorMessage;

    /// <summary>One of the values of a <see cref="ChangedCell"/>.</summary>
    public string TextOf(ImportColumn column, object? value) =>
        Graphemes.Shorten(value as string ?? new Display(request).TextOf(column.Target!.Field, value), 100);

    public string Summary => Result is null
        ? request.Words.Localize("Saved.")
        : request.Words.Localize("Imported. Created: {0:N0}. Changed: {1:N0}.", Result.Created, Result.Updated);
}

/// <summary>Gives the file field its limits.</summary>
internal sealed class ImportUpload
{
    [Required]
    [UiFile(Accept = ".csv, .xlsx, .tsv, .txt", MaxBytes = ImportLimits.MostBytes)]
    public IFormFile? File { get; set; }
}
