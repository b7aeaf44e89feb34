using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A list of rows that people add and remove, bound to a list.
/// It sends <c>ui-repeater:added</c> and <c>ui-repeater:removed</c>.
/// </summary>
[HtmlTargetElement("ui-repeater")]
public class Repeater : FieldComponent
{
    /// <summary>The classes of each part.</summary>
    public static new readonly ClassVariants<Repeater, Part> Variants = FieldComponent.Variants.Extend<Repeater>(v => v
        .Base(Part.Control, "min-w-0")
        .Base(Part.Label, "mb-2")
        .Base(Part.Options, "mb-3 flex flex-col gap-3 empty:hidden")
        .Base(Part.Option, "flex items-start gap-2 rounded-ui border border-ui-border p-3")
        .Base(Part.Holder, "grid min-w-0 flex-1 grid-cols-[repeat(auto-fit,minmax(min(9rem,100%),1fr))] gap-3")
        .Base(Part.Button, "size-8"));

    private FieldMarkup _markup = null!;
    private RepeaterRows _rows = null!;
    private List<UiElement> _rendered = null!;
    private UiElement _blank = null!;

    /// <summary>
    /// The partial view of one row, whose model is the item. Unless given, a row has a field for each property.
    /// </summary>
    public string? Partial { get; set; }

    /// <summary>The label of the button that adds a row; "Add" unless given.</summary>
    public string? AddText { get; set; }

    /// <inheritdoc />
    public override IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        For is null ? [new("Give it 'asp-for', naming a list.")] : base.Validate(validationContext);

    /// <inheritdoc />
    protected override async Task BeforeRenderAsync()
    {
        _markup = Begin();
        if (!_markup.State.IsList || ValueTypes.IsFile(_markup.State.Metadata!))
        {
            throw _markup.Unsupported("It needs a list, of anything but files.");
        }

        (_rows, _rendered) = (new RepeaterRows(_markup.State, ViewContext, Partial), []);
        foreach (var (key, item) in _rows.Items()) _rendered.Add(Row(key, await _rows.ContentAsync(key, item)));
        _blank = Row(_rows.BlankKey, await _rows.ContentAsync(_rows.BlankKey, _rows.BlankItem()));
    }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var addId = this.ElementId("add");
        var add = new Button
        {
            Color = ButtonColor.Light,
            Border = true,
            Size = ButtonSize.Small,
            Class = "noscript:hidden",
        };
        add.Attributes = _markup.Describe(this.Wire(), marksRequired: false)
            .Set("id", addId)
            .Target("add")
            .Action(On.Click, "add");
        var words = AddText ?? this.Localize("Add");
        add.Content = new Slot(this.Part(Part.Icon).Class("items-center gap-1.5").Element("span", Icons.Plus, words));

        var fieldset = _markup.WithRules(this.Part(Part.Control).Set("id", _markup.Id).Set("name", _markup.State.Name));
        var list = this.Part(Part.Options).Target("rows").Element("ol", _rendered);
        root.Value("blankKey", _rows.BlankKey);
        root.Append(fieldset.Element("fieldset", _markup.Legend(), list, add));
        root.Append(this.Wire().Target("template").Element("template", _blank));
        root.Append(_markup.Notes(addId), _markup.IsDisabled ? null : _markup.Mark(Marker.List));
    }

    private UiElement Row(string key, object content)
    {
        var remove = this.Part(Part.Button)
            .Set("type", "button")
            .Set("aria-label", this.Localize("Remove row"))
            .Action(On.Click, "remove");
        var index = _markup.Hidden(_rows.IndexName, key);
        var fields = this.Part(Part.Holder).Element("div", content);
        return this.Part(Part.Option).Element("li", index, fields, remove.Element("button", Icons.Trash2));
    }
}
