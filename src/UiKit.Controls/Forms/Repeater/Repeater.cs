using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>An editable list of rows that users can add and remove, bound to a list or a dictionary.</summary>
/// <remarks>Events: added is raised with a new row. removed is raised with the row that was removed.</remarks>
[HtmlTargetElement("ui-repeater")]
[SeenByChildren]
public class Repeater : FieldComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static new readonly ClassVariants<Repeater, Part> Variants = FieldComponent.Variants.Extend<Repeater>(v => v
        .Base(Part.Control, "min-w-0")
        .Base(Part.Label, "mb-2")
        .Base(Part.Options, "mb-3 flex flex-col gap-3 empty:hidden")
        .Base(Part.Option, "flex items-start gap-2 rounded-ui border border-ui-border p-3")
        .Base(Part.Holder, "grid min-w-0 flex-1 grid-cols-[repeat(auto-fit,minmax(min(9rem,100%),1fr))] gap-3")
        .Base(Part.Button, "size-8")
        .Base(Part.Status, "sr-only")
        .When(repeater => repeater.AsTable, s => s
            .Slot(Part.Control, "@container")
            .Slot(Part.Options, "@xl:gap-0")
            .Slot(Part.Option, TableRow)
            .Slot(Part.Holder, "@xl:auto-cols-fr @xl:grid-flow-col @xl:grid-cols-none")
            .Slot(Part.Button, "@xl:mt-[calc(var(--ui-label-height,--spacing(7))+--spacing(0.5))]")));

    /// <summary>The first row's labels head the columns. The other rows have theirs only for screen readers.</summary>
    private const string TableRow = """
        @xl:rounded-none @xl:border-0 @xl:border-b @xl:px-0 @xl:py-2 @xl:first:pt-0
        @xl:not-first:[--ui-label-height:0px] @xl:not-first:**:data-[slot=mark]:hidden
        @xl:[&_:is(label,dt):first-child]:truncate @xl:[&_:is(label,dt):first-child]:text-ui-muted
        @xl:not-first:[&_:is(label[data-slot=label]:first-child,dt,[data-slot=hint])]:sr-only
        """;

    /// <summary>Stands for a row's number in the strings that the Stimulus controller gets.</summary>
    private const string AnyNumber = "{number}";

    private UiFieldMarkup _markup = null!;
    private List<UiElement> _rendered = null!;
    private UiElement? _blank;
    private object? _blankItem;

    /// <summary>
    /// The partial view for one row, whose model is the item. By default, a row has a field for each property.
    /// </summary>
    public string? Partial { get; set; }

    /// <summary>The label of the button that adds a row. The default is "Add".</summary>
    public string? AddText { get; set; }

    /// <summary>Lays the rows out as a table with a column for each field, where it is at least 36 rem wide.</summary>
    public bool AsTable { get; set; }

    /// <summary>Null until it has begun to render.</summary>
    internal RepeaterRows? Rows { get; private set; }

    /// <inheritdoc />
    public override IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        For is null ? [new("Give it 'asp-for', naming a list.")] : base.Validate(validationContext);

    /// <inheritdoc />
    protected override async Task BeforeRenderAsync()
    {
        _markup = BeginField();
        if (!_markup.State.IsList || ValueTypes.IsFile(_markup.State.Metadata!))
        {
            throw _markup.Unsupported("It needs a list, of anything but files.");
        }

        var row = _markup.State.ValueMetadata!;
        var isStruct = row is { IsComplexType: true, IsEnumerableType: false, ModelType.IsValueType: true };
        if (isStruct && !ValueTypes.IsPair(row))
        {
            throw _markup.Unsupported("MVC cannot bind the properties of a struct. Make it a class or a record.");
        }

        (Rows, _rendered) = (new(this, _markup.State), []);
        foreach (var (key, item) in Rows.Items) _rendered.Add(await RowAsync(key, item, _rendered.Count + 1));
        if (Rows.LevelsToLender > 0) return;
        _blankItem = BlankItems.Of(Rows.Item);
        _blank = await RowAsync(Rows.BlankKey, _blankItem, number: null);
    }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var addId = this.ElementId("add");
        var fieldset = _markup.WithRules(this.Part(Part.Control).Set("id", _markup.Id).Set("name", _markup.Name));
        var list = this.Part(Part.Options).Target("rows").Element("ol", _rendered);
        var words = new
        {
            Row = this.Localize("{0}, row {1}", _markup.LabelText, AnyNumber),
            Remove = RemoveLabel(AnyNumber),
            RemoveOnly = RemoveLabel(null),
            Removed = this.Localize("Row {0} removed", AnyNumber),
        };
        root.Value("words", words).Value("deepest", RepeaterRows.DeepestNesting);

        // Inside the fieldset, so that they are disabled along with the rows.
        _markup.PostsText = false;
        root.Append(fieldset.Element("fieldset", _markup.Legend(), list, AddButton(addId), Markers()));
        root.Append(Template(root), this.Part(Part.Status).Set("role", "status").Target("status").Element("p"));
        root.Append(_markup.Notes(addId));
    }

    private Button AddButton(string id)
    {
        var label = this.Part(Part.Icon).Class("items-center gap-1.5");
        return new()
        {
            Color = ButtonColor.Light,
            Border = true,
            Size = ButtonSize.Small,
            Class = "noscript:hidden",
            Attributes = _markup.Describe(this.Wire(), marksRequired: false)
                .Set("id", id)
                .Target("add")
                .Action(On.Click, "add"),
            Content = new(label.Element("span", Icons.Plus, AddText ?? this.Localize("Add"))),
        };
    }

    private UiElement? Template(UiElement root)
    {
        if (_blank is null)
        {
            root.Value("lender", Rows!.LevelsToLender);
            return null;
        }

        var own = BlankItems.OwnValues(Rows!.Item, _blankItem, $"{_markup.Name}[{Rows.BlankKey}]")
            .ToDictionary(each => each.Name, each => each.Value is Guid or string ? $"{each.Value}" : "");
        root.Value("blankKey", Rows.BlankKey).Value("own", own.Count == 0 ? null : own);
        return this.Wire().Target("template").Element("template", _blank);
    }

    private object?[] Markers()
    {
        var kind = ValueTypes.IsPair(Rows!.Item) ? Marker.Pairs : Marker.Rows;
        var rows = Collected(new(kind, Marker.Join(Rows.Items.Select(row => row.Key)), _markup.Name));
        var isOutermost = _markup.State.Repeater is null;
        var pack = isOutermost ? Rows.Markers.As(_markup.Post.Hidden(null, null).Target("pack")) : null;
        return [rows.Set("data-ui-lists-rows", true).Element("input"), pack];
    }

    /// <summary>Adds a marker to the pack, and returns the copy from which the controller packs them again.</summary>
    private UiAttributes Collected(Marker marker)
    {
        if (!_markup.IsDisabled) Rows!.Collect(marker);
        return _markup.Post.Hidden(null, null).Set("data-ui-marker", $"{marker}");
    }

    private string RemoveLabel(object? number) => number is null
        ? this.Localize("Remove row")
        : this.Localize("Remove row {0} of {1}", number, _markup.LabelText);

    private async Task<UiElement> RowAsync(string key, object? item, int? number)
    {
        var (content, seal) = await Rows!.ContentAsync(key, item);
        var name = Rows.NameOfRow(key);
        var remove = this.Part(Part.Button)
            .Set("type", "button")
            .Set("aria-label", RemoveLabel(name is null ? null : number))
            .Action(On.Click, "remove");
        var fields = this.Part(Part.Holder).Set("role", "group").Set("aria-label", name).Element("div", content);
        var carried = seal is null ? null : Collected(seal).Element("input");
        return this.Part(Part.Option)
            .Set("data-ui-row", key)
            .Element("li", fields, remove.Element("button", Icons.Trash2), carried);
    }
}
