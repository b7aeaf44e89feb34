using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>The right field for a property, chosen from its type and annotations.</summary>
[HtmlTargetElement("ui-field")]
public class Field : FieldComponent
{
    /// <summary>The classes of its root. Those of the other parts are the chosen field's.</summary>
    public static new readonly ClassVariants<Field, Part> Variants = FieldComponent.Variants.Extend<Field>(v => v
        .Base("has-[>[hidden]]:hidden"));

    /// <summary>Makes it a choice among these.</summary>
    [HtmlAttributeName("asp-items")]
    public IEnumerable<SelectListItem>? Items { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = BeginField();
        var field = Choose(markup, Attributes["type"] as string);
        field.HandedState = markup.State;
        (field.For, field.Name, field.Value, field.Content) = (For, Name, Value, Content);
        (field.Label, field.HideLabel, field.Hint) = (Label, HideLabel, Hint);
        (field.Error, field.Required) = (Error, Required);
        foreach (var (part, classes) in Classes)
        {
            if (part != "base") field.Classes[part] = classes;
        }

        foreach (var (name, value) in Attributes)
        {
            if (name is not ("class" or "hidden" or "type" or "data-ui-show")) field.Attributes.Set(name, value);
        }

        root.Append(field);
    }

    private static bool IsMultiline(FieldState state) => state.DataType switch
    {
        DataType.MultilineText or DataType.Html => true,
        DataType.Password => false,
        _ => state.Text.AsSpan().ContainsAny('\r', '\n'),
    };

    private FieldComponent Choose(UiFieldMarkup markup, string? type)
    {
        var state = markup.State;
        var isHidden = type is null ? state.IsHidden : type.Equals("hidden", StringComparison.OrdinalIgnoreCase);
        if (isHidden) return new Input { Type = "hidden" };
        if (state.Metadata is not { } metadata)
        {
            return Items is null ? new Input { Type = type } : new Select { Items = Items };
        }

        if (ValueTypes.IsFile(metadata)) return new FileField();
        if (state.IsList)
        {
            return Items is not null || state.Type.IsEnum ? new CheckboxGroup { Items = Items } : new Repeater();
        }

        if (metadata.IsFlagsEnum) return new CheckboxGroup { Items = Items };
        if (Items is not null || metadata.IsEnum) return new Select { Items = Items };
        if (state.Type == typeof(bool)) return metadata.IsNullableValueType ? new RadioGroup() : new Checkbox();
        if (state.Type == typeof(string) && type is null && IsMultiline(state)) return new Textarea();
        if (ValueTypes.IsTyped(metadata)) return new Input { Type = type };
        throw markup.Unsupported(state.Type == typeof(byte[])
            ? "To carry it along, add type=\"hidden\". For an upload, use IFormFile."
            : "Write a field for each of its properties, in a <ui-fieldset>.");
    }
}
