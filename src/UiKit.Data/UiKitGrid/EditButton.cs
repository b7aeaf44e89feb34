using System.Text;

namespace UiKit.Data;

/// <summary>Writes the button that opens the editor in each cell of a column.</summary>
internal sealed class EditButton(ColumnInUse column, GridView view)
{
    private readonly int? _test = column.Declared.EditableWhere is { } test ? view.Page.Shape.PlaceOf(test) : null;
    private readonly string _start = $"<button form=\"{view.RowForm}\" "
        + $"name=\"{view.Encode(view.Grid.Url.KeyOf(GridParameters.Edit))}\" value=\"{view.Encode(column.Name)} ";
    private readonly string _afterText = $"\" data-edit title=\"{view.Encode(view.Grid.Localize("Edit"))}\">";
    private readonly string _afterIcon =
        $"\" data-edit title=\"{view.Encode(view.Grid.Localize("Edit {0}", column.Label))}\"></button>";

    public bool IsIn(ShownRow row) => _test is not { } place || row.Values[place] is true;

    /// <summary>The start tag of a button around the cell's text.</summary>
    public void WriteStart(StringBuilder html, ShownRow row) =>
        html.Append(_start).Append(row.EncodedKey).Append(_afterText);

    /// <summary>An empty button, which is styled as a pencil.</summary>
    public void WriteIcon(StringBuilder html, ShownRow row) =>
        html.Append(_start).Append(row.EncodedKey).Append(_afterIcon);
}
