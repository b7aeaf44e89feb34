using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Data;

/// <summary>A column as a file has it.</summary>
/// <param name="Label">Its header.</param>
/// <param name="Value">What is fetched for it.</param>
/// <param name="Format">The format of what <see cref="Plain"/> gives.</param>
/// <param name="Text">The app's own text for a value.</param>
/// <param name="IsComputed">Whether its last digits are only those of a division, and nobody's data.</param>
internal sealed record ExportColumn(
    string Label, RowExpression Value, ValueFormat Format, Func<object, string?>? Text, bool IsComputed)
{
    /// <summary>An object that only a template can show is left out.</summary>
    public static ExportColumn[] In(GridRequest grid)
    {
        var text = grid.Http.RequestServices.GetRequiredService<IModelMetadataProvider>()
            .GetMetadataForType(typeof(string));
        return
        [
            .. from column in grid.Shown
               let own = column.Declared.ExportText
               where own is not null || column.Value.Kind != ValueKind.Object || column.Declared.Template is null
               let isComputed = grid.Storage.Model is null
                   ? column.Value.Property is null
                   : grid.Storage.Find(column.Value.Given) is null
               let format = own is null ? column.Format : new(text, grid.Locale)
               select new ExportColumn(column.Label, column.Value, format, own, isComputed),
        ];
    }

    /// <summary>A fetched value as its reader means it.</summary>
    public object? Plain(object? value) => value is null ? null : Text is null ? Format.Plain(value) : Text(value);
}
