using System.Linq.Expressions;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Data;

/// <summary>Describes a column of a <see cref="GridExport"/>.</summary>
public sealed class GridExportColumn
{
    private readonly ValueFormat _format;
    private readonly Func<object, string?>? _text;

    private GridExportColumn(ColumnInUse column, ListState state, Storage storage)
    {
        var (declared, metadata) = (column.Declared, state.Context.Service<IModelMetadataProvider>());
        (Name, Label, Value) = (column.Name, column.Label, declared.ExportValue ?? column.Value);
        _text = declared.ExportText;
        _format = declared switch
        {
            { ExportText: not null } => new(metadata.GetMetadataForType(typeof(string)), state.Locale),
            { ExportValue: { } own } => new(own.MetadataIn(metadata), state.Locale),
            _ => column.Format,
        };
        var isAsItIs = _text is null && !_format.IsInCents && declared.VisibleWhere is null;
        Source = isAsItIs ? Value.Given : null;
        IsComputed = storage.Model is null ? Value.Property is null : storage.Find(Value.Given) is null;
    }

    /// <summary>The column's name in the query string.</summary>
    public string Name { get; }

    /// <summary>The header.</summary>
    public string Label { get; }

    /// <summary>The type of the values that are not null.</summary>
    public Type ValueType => this switch
    {
        { _text: not null } => typeof(string),
        { _format.IsInCents: true } => typeof(decimal),
        _ => Value.Kind == ValueKind.Moment ? typeof(DateTime) : Value.Type,
    };

    /// <summary>Whether the values are numbers.</summary>
    public bool IsNumber => _format.Kind.IsNumber();

    /// <summary>Whether the values are dates without a time of day, even if their type has one.</summary>
    public bool IsDate => _format.IsDay;

    /// <summary>Whether the values are computed, so that their last digits may only be those of a division.</summary>
    public bool IsComputed { get; }

    /// <summary>The .NET format string of the grid's cells, such as "C2", or null.</summary>
    public string? Format => _format.Format;

    /// <summary>The expression whose values the column has, such as a property of the row.</summary>
    /// <remarks>It is null with <c>ExportedAs</c>, <c>InCents</c> or <c>VisibleWhere</c>.</remarks>
    public Expression? Source { get; }

    internal RowExpression Value { get; }

    /// <summary>Formats one of the column's values as the grid's cells do.</summary>
    public string TextOf(object? value) => value as string ?? (value is null ? "" : _format.TextOfPlain(value));

    /// <summary>An object that only the app's own markup can show is left out.</summary>
    internal static GridExportColumn[] In(ListState state, Storage storage) =>
    [
        .. from column in state.Allowed
           let declared = column.Declared
           where declared.IsAlwaysExported || state.Shown.Contains(column)
           let hasOwnValue = declared.ExportText is not null || declared.ExportValue is not null
           where hasOwnValue || column.Value.Kind != ValueKind.Object || !declared.HasOwnMarkup
           select new GridExportColumn(column, state, storage),
    ];

    /// <summary>A fetched value as its reader means it.</summary>
    internal object? Plain(object? value) => value is null ? null : _text is null ? _format.Plain(value) : _text(value);
}
