using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>A cell's editor, as it is shown.</summary>
/// <param name="Column">The column.</param>
/// <param name="Key">The row's key, as its checkbox has it.</param>
/// <param name="RowName">The text of the row's first column.</param>
/// <param name="Value">What its field is bound to.</param>
/// <param name="Seen">The digest of the stored value.</param>
/// <param name="Choices">Null if the value is typed.</param>
internal sealed record OpenEditor(
    ColumnInUse Column, string Key, string RowName, ModelExpression Value, string Seen, GridChoices? Choices)
{
    public const string Field = "cell";
    public const string SeenField = "__UiGridSeen";

    /// <summary>The value of <see cref="GridParameters.Edit"/>.</summary>
    public string Cell => $"{Column.Name} {Key}";

    /// <summary>Shown as it is. In any other message, a field puts its label in place of the property's name.</summary>
    public string? Error { get; init; }

    public FieldComponent CreateField(TableUrl url)
    {
        FieldComponent field = Choices switch
        {
            { IsPartial: true } =>
                new Combobox { Items = Choices.Items, Url = url.With((GridParameters.EditorLookup, Column.Name)) },
            not null => new Select { Items = Choices.Items },
            _ => Value.Metadata.ModelType == typeof(bool?) ? new Select() : new Field(),
        };

        // A checkbox means nothing without its label.
        var isCheckbox = Choices is null && Value.Metadata.ModelType == typeof(bool);
        (field.For, field.Label, field.Hint, field.Error) = (Value, Column.Label, "", Error);
        field.Class = isCheckbox ? "grow self-center" : "w-0 grow";
        field.HideLabel = !isCheckbox;
        field.Attributes.Set("autofocus", true).Set("autocomplete", "off");
        return field;
    }
}
