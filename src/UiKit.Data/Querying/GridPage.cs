using Microsoft.AspNetCore.Mvc;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>The result of <see cref="Grid{T}.ReadAsync"/>, which <c>ui-grid</c> displays.</summary>
public sealed class GridPage : TablePage
{
    internal GridPage(GridRequest request, int total)
        : base(request.Url.NumberOf(GridUrl.Page), SizeOf(request), total)
    {
        (Request, Shape) = (request, new(request));
        (Sort, Prefix) = (request.Sort, request.Declared.Prefix);
        Sorts = [.. request.Sortable.Select(column => column.FirstSort)];
        TransientQueryNames = Array.ConvertAll(GridUrl.Passing, request.Url.KeyOf);
    }

    /// <summary>
    /// The file or the error response, if the request asks for an export.
    /// Return it instead of the view: <c>return page.Download ?? View(page);</c>
    /// </summary>
    public IActionResult? Download { get; internal init; }

    internal GridRequest Request { get; }

    internal RowShape Shape { get; }

    internal List<object?[]> Rows { get; set; } = [];

    internal Dictionary<ColumnInUse, object?> Totals { get; set; } = [];

    /// <summary>Set while all that match are selected.</summary>
    internal Fingerprint? AllMatches { get; init; }

    private static int SizeOf(GridRequest request) => request.Url.NumberOf(GridUrl.Size) is > 0 and var size
        ? Math.Min(size, request.Declared.LargestSize)
        : request.Declared.Size;
}
