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
        var markup = Begin();
        var field = Choose(markup);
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
            if (name is "class" or "hidden") continue;
            if (name == "type" && field is Input input) input.Type = value as string;
            else field.Attributes.Set(name, value);
        }

        root.Append(field);
    }

    private FieldComponent Choose(FieldMarkup markup)
    {
        var state = markup.State;
        if (state.Metadata is not { } metadata) return Items is null ? new Input() : new Select { Items = Items };
        if (ValueTypes.IsFile(metadata)) return new FileField();
        if (state.IsList)
        {
            return Items is not null || state.Type.IsEnum ? new CheckboxGroup { Items = Items } : new Repeater();
        }

        if (metadata.TemplateHint == Input.HiddenHint) return new Input();
        if (metadata.IsFlagsEnum) return new CheckboxGroup { Items = Items };
        if (Items is not null || metadata.IsEnum) return new Select { Items = Items };
        if (state.Type == typeof(bool)) return metadata.IsNullableValueType ? new RadioGroup() : new Checkbox();
        if (state.Type == typeof(string) && IsMultiline(state)) return new Textarea();
        if (ValueTypes.IsTyped(state.Type)) return new Input();
        throw markup.Unsupported(metadata.IsComplexType
            ? "Write a field for each of its properties, in a <ui-fieldset>."
            : "Give it 'asp-items', or use a string, a number, a bool, an enum, a date, a time or a Guid.");
    }

    /// <summary>An input would drop a value's line breaks.</summary>
    private static bool IsMultiline(FieldState state) => state.Metadata!.DataTypeName switch
    {
        nameof(DataType.MultilineText) or nameof(DataType.Html) => true,
        nameof(DataType.Password) => false,
        _ => state.Text.AsSpan().ContainsAny('\r', '\n'),
    };
}
