using UiKit.Data;

namespace UiKit.Admin;

/// <summary>The failed rows and their reasons, in the upload's format. The page holds it, and not the server.</summary>
/// <param name="Name">The file's name.</param>
/// <param name="Url">A data URL.</param>
internal sealed record FailedRowsFile(string Name, string Url)
{
    /// <summary>The grid's exporters write it, so no cell becomes a formula.</summary>
    public static async Task<FailedRowsFile> WriteAsync(ImportPlan plan, List<FailedRow> rows, AdminRequest request)
    {
        var problem = request.Words.Localize("Problem");
        var count = Math.Max(plan.Columns.Count, rows.Max(row => row.Row.Cells.Length));
        var grid = Grid.KeyedBy((FailedRow row) => row.Row.Number).Exportable();
        for (var place = 0; place < count; place++)
        {
            var (own, at) = (plan.Columns.ElementAtOrDefault(place), place);
            if (own is { Target: null } && own.Header == problem) continue;
            grid = grid.Column(
                row => TextOf(row.Row[at], own), column => column.Named($"c{at}").Labelled(own?.Header ?? ""));
        }

        grid = grid.Column(row => ReasonsOf(row), column => column.Named("problem").Labelled(problem));
        var exporter = plan.Sheet.IsDelimited ? GridExporter.Csv : GridExporter.Xlsx;
        using var file = new MemoryStream();
        await grid.Parse(null, request.Reader).ExportAsync(rows.AsQueryable(), exporter, file, request.Aborted);

        var name = $"{Path.GetFileNameWithoutExtension(plan.FileName)}-{Names.InUrl(request.Words.Localize("Failed"))}";
        var content = Convert.ToBase64String(file.GetBuffer(), 0, (int)file.Length);
        return new($"{name}.{exporter.Name}", $"data:{exporter.ContentType.Split(';')[0]};base64,{content}");
    }

    private static string ReasonsOf(FailedRow row) => string.Join(
        ' ', row.Errors.Select(error => error.Column == "" ? error.Message : $"{error.Column}: {error.Message}"));

    /// <summary>A numeric cell takes its column's decimal separator, and never has three decimal places.</summary>
    private static string TextOf(object? cell, ImportColumn? column)
    {
        var text = CellText.Unescaped(CellText.Raw(cell));
        if (cell is not double || column?.Reader is not NumberReader) return text;
        return (text is [.., '.', _, _, _] ? text + "0" : text).Replace('.', NumberReader.Points[column.Way ?? 0]);
    }
}
