using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>The first cell of a row in a selectable <see cref="Table"/>: a checkbox that posts the row's key.</summary>
[HtmlTargetElement("ui-row-select")]
public class RowSelect : UiComponent
{
    /// <summary>The classes of each part.</summary>
    public static readonly ClassVariants<RowSelect, Part> Variants = new(v => v
        .Base("w-px border-ui-border ps-3 pe-0 [tr+tr>&]:border-t")
        .Base(Part.Holder, """
            relative -m-1 flex w-fit p-1 pointer-coarse:-mx-3 pointer-coarse:-my-1.5 pointer-coarse:p-3.5
            """)
        .Base(Part.Control, $"""
            {Looks.Tick}
            rounded-ui-xs bg-transparent checked:bg-ui-primary pointer-coarse:before:hidden
            indeterminate:border-ui-primary indeterminate:bg-ui-primary
            """)
        .Base(Part.Icon, $"""
            {Checkbox.TickMark}
            peer-indeterminate:flex peer-indeterminate:*:first:hidden peer-checked:*:nth-2:hidden
            """));

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>What holds the checkbox and its tick.</summary>
        Holder,

        /// <summary>The checkbox.</summary>
        Control,

        /// <summary>The tick.</summary>
        Icon,
    }

    /// <summary>The name that it posts, which binds to a list.</summary>
    public string Name { get; set; } = "ids";

    /// <summary>The row's key.</summary>
    public string? Value { get; set; }

    /// <summary>What screen readers call the row, such as "Order 1042".</summary>
    public string? Label { get; set; }

    /// <summary>Whether it starts ticked.</summary>
    public bool Checked { get; set; }

    /// <summary>Makes it impossible to tick.</summary>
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
