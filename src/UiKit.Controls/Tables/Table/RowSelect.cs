using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// The first cell of a row in a selectable <see cref="Table"/>. It holds a checkbox that posts the row's key.
/// </summary>
[HtmlTargetElement("ui-row-select")]
public class RowSelect : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<RowSelect, Part> Variants = new(v => v
        .Base("w-px border-ui-border ps-3 pe-0 [tr+tr>&]:border-t")
        .Base(Part.Holder, """
            relative -m-1 flex w-fit p-1 pointer-coarse:-mx-3 pointer-coarse:-my-1.5 pointer-coarse:p-3.5
            """)
        .Base(Part.Control, $"""
            {Looks.CheckboxInput}
            rounded-ui-xs bg-transparent checked:bg-ui-primary pointer-coarse:before:hidden
            indeterminate:border-ui-primary indeterminate:bg-ui-primary
            """)
        .Base(Part.Icon, $"""
            {Checkbox.CheckMark}
            peer-indeterminate:flex peer-indeterminate:*:first:hidden peer-checked:*:nth-2:hidden
            """));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The container of the checkbox and its check mark.</summary>
        Holder,

        /// <summary>The checkbox.</summary>
        Control,

        /// <summary>The check mark.</summary>
        Icon,
    }

    /// <summary>The name to post, which binds to a list parameter.</summary>
    public string Name { get; set; } = "ids";

    /// <summary>The row's key.</summary>
    public string? Value { get; set; }

    /// <summary>The accessible name of the row, such as "Order 1042".</summary>
    public string? Label { get; set; }

    /// <summary>Whether the row is initially selected.</summary>
    public bool Checked { get; set; }

    /// <summary>Disables the checkbox.</summary>
    public bool Disabled { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        if (string.IsNullOrEmpty(Value))
        {
            throw new PropException("RowSelect needs the prop 'value': the key of its row.");
        }

        root.Tag = "td";
        root.Append(Box("row", this.Localize("Select {0}", Label ?? Value), Name), EscapeMarker(Value), Content);
    }

    /// <summary>A browser would change some keys as it posts them, such as one with a line feed.</summary>
    private UiElement? EscapeMarker(string key) => PageText.Escape(key) == key
        ? null
        : this.Wire()
            .Set("type", "hidden")
            .Set("name", Marker.FieldName)
            .Set("value", $"{new Marker(Marker.Escaped, "", Name)}")
            .Element("input");

    private UiElement Box(string target, string? label, string? name)
    {
        var box = this.Part(Part.Control)
            .Set("type", "checkbox")
            .Set("name", name)
            .Set("value", Value is null ? null : PageText.Escape(Value))
            .Set("aria-label", label)
            .Set("checked", Checked)
            .Set("disabled", Disabled)
            .For<Table>(table => table.Target(target));
        var mark = this.Part(Part.Icon).Element("span", Icons.Check, name is null ? Icons.Minus : null);
        return this.Part(Part.Holder).Element("label", box.Element("input"), mark);
    }

    /// <summary>The checkbox in the header, which needs script.</summary>
    [HtmlTargetElement("ui-row-select-all")]
    internal sealed class All : RowSelect
    {
        protected override void Build(UiElement root)
        {
            root.Tag = "span";
            root.Class("block w-fit ps-0 noscript:invisible");
            root.Append(
                Box("all", Label, name: null), this.Wire().Class("sr-only").Element("span", this.Localize("Select")));
        }
    }
}
