using System.Text;

namespace UiKit.Data;

/// <summary>Writes the cells of one column.</summary>
internal sealed class CellWriter
{
    private readonly GridView _view;
    private readonly GridColumnKind _kind;
    private readonly int _place;
    private readonly Func<object?[], string, string?>? _link;
    private readonly EditButton? _edit;

    /// <summary>The HTML of each value on the page, if that is all that it depends on.</summary>
    private readonly Dictionary<object, string>? _written;

    public CellWriter(ColumnInUse column, GridView view, bool isFirst)
    {
        var declared = column.Declared;
        (Column, _view, _kind, _place) = (column, view, declared.Kind, view.Page.Shape.PlaceOf(column.Value));
        _link = LinkOf(declared, view);
        _edit = declared.Editor is null ? null : new(column, view);
        _written = _kind is { DependsOnlyOnValue: true, WritesLink: false } ? [] : null;

        // The first column is a name, even if that is a number.
        IsNumeric = !isFirst && declared is { Badge: null, HasOwnMarkup: false } && column.Format.Kind.IsNumber();
        (Start, End) = isFirst ? ("<th scope=row data-pin=start>", "</th>") : (StartOfData(), "</td>");
    }

    public ColumnInUse Column { get; }

    public bool IsNumeric { get; }

    /// <summary>A cell's start tag.</summary>
    public string Start { get; }

    /// <summary>A cell's end tag.</summary>
    public string End { get; }

    /// <summary>Whether a cell holds no text but its value's.</summary>
    public bool IsOnlyText => _kind is TextKind or BadgeKind && _edit is null;

    /// <summary>Empty for null, unless the model says otherwise.</summary>
    public string TextIn(object?[] row) =>
        row[_place] is { } value ? Column.Format.TextOf(value) : Column.Format.NullText ?? "";

    /// <summary>Writes what is inside a cell.</summary>
    /// <param name="html">The row so far.</param>
    /// <param name="row">The row.</param>
    /// <param name="editor">The HTML of the cell's editor, if that is open.</param>
    public ValueTask WriteAsync(StringBuilder html, ShownRow row, string? editor) => _edit?.IsIn(row) == true
        ? WriteEditableAsync(html, row, _edit, editor)
        : WriteValueAsync(html.Append(editor), row);

    /// <summary>Makes the URL for a row's values and its key. Null if the column has no link.</summary>
    private static Func<object?[], string, string?>? LinkOf(Column column, GridView view)
    {
        if (column.Link is not null) return new RowLink(column, view.Page, view.Url).For;
        if (column.LinkUrl is not { } urlOf) return null;

        var place = view.Page.Shape.PlaceOf(column.LinkId!);
        return (row, _) => row[place] is { } value && urlOf(value) is { } url ? GridCell.SafeUrl(url) : null;
    }

    /// <summary>
    /// With a data-slot, the kit's reset would take away the padding and the border that the table gives it.
    /// </summary>
    private string StartOfData()
    {
        var label = _view.Grid.KeepTable ? "" : $" data-label=\"{_view.Encode(Column.Label)}\"";
        if (!IsNumeric) return $"<td{label}>";
        var classes = _view.Grid.ClassesOf(Grid.Part.Number);
        return $"<td{label} data-number{(string.IsNullOrEmpty(classes) ? "" : $" class=\"{_view.Encode(classes)}\"")}>";
    }

    private async ValueTask WriteEditableAsync(StringBuilder html, ShownRow row, EditButton edit, string? editor)
    {
        // A button can hold no link and no other control.
        var value = row.Values[_place];
        var isPlain = _kind is BadgeKind || (_kind is TextKind && !TextKind.IsLong(TextIn(row.Values)));
        var isInside = isPlain && _link is null && value is not null && Column.Format.LinkOf(value) is null
            && !string.IsNullOrWhiteSpace(TextIn(row.Values));
        if (isInside) edit.WriteStart(html.Append(editor), row);
        await WriteValueAsync(html, row);
        if (isInside) html.Append("</button>");
        else edit.WriteIcon(html.Append(editor), row);
    }

    private ValueTask WriteValueAsync(StringBuilder html, ShownRow row)
    {
        if (row.Values[_place] is not { } value || value is "")
        {
            html.Append(_view.Encode(TextIn(row.Values)));
            return default;
        }

        var cell = new GridCell(_view, Column, html, value, row.Key, _link?.Invoke(row.Values, row.Key));
        return _kind.WritesLink ? _kind.WriteAsync(cell) : WriteInLinkAsync(html, cell);
    }

    private async ValueTask WriteInLinkAsync(StringBuilder html, GridCell cell)
    {
        if (cell.Link is { } link) html.Append("<a href=\"").Append(_view.Encode(link)).Append("\">");
        if (_written?.GetValueOrDefault(cell.Value) is { } known)
        {
            html.Append(known);
        }
        else
        {
            var start = html.Length;
            await _kind.WriteAsync(cell);
            _written?.Add(cell.Value, html.ToString(start, html.Length - start));
        }

        if (cell.Link is not null) html.Append("</a>");
    }
}
