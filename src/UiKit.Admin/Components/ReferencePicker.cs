using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>
/// A combobox of records, with a button that creates one and then chooses it.
/// Without JavaScript, a search box fills the list.
/// </summary>
[HtmlTargetElement("ui-admin-picker")]
internal sealed class ReferencePicker : UiComponent
{
    public static readonly ClassVariants<ReferencePicker, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-wrap items-start gap-2 in-data-ui-row:col-span-full sm:in-data-ui-row:col-span-2")
        .Base(Part.Search, "flex w-full items-start gap-2"));

    public enum Part
    {
        Base,
        Search,
    }

    internal Combobox Field { get; init; } = null!;

    /// <summary>The name that the combobox posts.</summary>
    internal string Name { get; init; } = "";

    /// <summary>Null if the user may not create one.</summary>
    internal string? CreateUrl { get; init; }

    internal string? CreateLabel { get; init; }

    protected override void Build(UiElement root)
    {
        Field.Class = "w-0 grow";
        root.Append(
            Field,
            CreateUrl is null ? null : CreateButton(),
            this.Wire().Class("w-full not-noscript:hidden").Element("noscript", Search()));
        if (CreateUrl is null) root.WithoutController();
        else root.Value("url", Field.Url).Action(On.Event("ui-dialog:added"), "watch");
    }

    private Button CreateButton() => new()
    {
        Href = CreateUrl,
        Color = ButtonColor.Light,
        Border = true,
        Class = "mt-[var(--ui-label-height,--spacing(7))] size-9.5 p-0 noscript:hidden pointer-coarse:size-11.5",
        Content = new Icon { Name = "plus" },
        Attributes = { ["aria-label"] = CreateLabel, ["title"] = CreateLabel, ["data-ui-dialog"] = "large" },
    };

    private UiElement Search()
    {
        var (request, label) = (Context.HttpContext.Request, this.Localize("Search {0}", Field.Label!));
        var input = new Input
        {
            Name = Name + FormSteps.Search,
            Value = request.HasFormContentType ? request.Form[Name + FormSteps.Search] : (string?)null,
            Type = "search",
            Label = label,
            HideLabel = true,
            Class = "w-0 grow",
            Attributes = { ["placeholder"] = label },
        };
        var button = new Button
        {
            Type = "submit",
            Text = this.Localize("Search"),
            Color = ButtonColor.Light,
            Border = true,
            Attributes = { ["name"] = FormSteps.Button, ["value"] = FormSteps.Find + Name },
        };
        return this.Part(Part.Search).Element("div", input, button);
    }
}
