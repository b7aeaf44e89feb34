using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// Renders the field that suits a property's type and data annotations, or the app's editor template for it.
/// </summary>
[HtmlTargetElement("ui-field")]
public class Field : FieldComponent
{
    /// <summary>
    /// The Tailwind classes of the root element. The other parts have the classes of the field that is rendered.
    /// </summary>
    public static new readonly ClassVariants<Field, Part> Variants = FieldComponent.Variants.Extend<Field>(v => v
        .Base("has-[>[hidden]]:hidden"));

    /// <summary>The items to choose from, which make the field a list of choices.</summary>
    [HtmlAttributeName("asp-items")]
    public IEnumerable<SelectListItem>? Items { get; set; }

    /// <summary>The field that it chooses takes them.</summary>
    private protected override string? SideLayout => null;

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = BeginField();
        var type = Attributes["type"] as string;
        var hasChoices = Items is not null || WrittenOptions.In(Content).Choices.Count > 0;
        if (type is null && !hasChoices && TemplateFor(markup) is { } template)
        {
            root.Append(template.Render(this, markup));
            return;
        }

        var field = Choose(markup, type, hasChoices);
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

    /// <summary>Nothing can make a template lock its controls and still post their values.</summary>
    private EditorTemplate? TemplateFor(UiFieldMarkup markup)
    {
        var isLocked = markup.IsDisabled || Attributes["readonly"] is not null;
        if (isLocked || markup.State is not { IsHidden: false, Bound: { } bound }) return null;
        return EditorTemplate.For(bound, ViewContext);
    }

    private FieldComponent Choose(UiFieldMarkup markup, string? type, bool hasChoices)
    {
        var state = markup.State;
        var isHidden = type is null ? state.IsHidden : type.Equals("hidden", StringComparison.OrdinalIgnoreCase);
        if (isHidden) return new Input { Type = "hidden" };
        if (state.Metadata is not { } metadata)
        {
            return hasChoices ? new Select { Items = Items } : new Input { Type = type };
        }

        if (ValueTypes.IsFile(metadata)) return new FileField();
        if (type is null && !hasChoices && UiMarkupAttribute.Of(metadata) is { } markupKind) return markupKind.CreateField();
        if (state.IsList)
        {
            return hasChoices || state.Type.IsEnum ? new CheckboxGroup { Items = Items } : new Repeater();
        }

        if (metadata.IsFlagsEnum) return new CheckboxGroup { Items = Items };
        if (hasChoices || metadata.IsEnum) return new Select { Items = Items };
        if (state.Type == typeof(bool)) return metadata.IsNullableValueType ? new RadioGroup() : new Checkbox();
        if (state.Type == typeof(string) && type is null && IsMultiline(state)) return new Textarea();
        if (ValueTypes.IsTyped(metadata)) return new Input { Type = type };
        throw markup.Unsupported(state.Type == typeof(byte[])
            ? "To post it unchanged, add type=\"hidden\". For an upload, use IFormFile."
            : "Write a field for each of its properties, in a <ui-fieldset>, or give its type an editor template.");
    }
}
