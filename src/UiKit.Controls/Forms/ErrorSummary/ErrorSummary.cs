using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A list of a form's validation errors, each linked to its field. Every <c>ui-form</c> includes one by default.
/// </summary>
/// <remarks>It takes the focus when it appears.</remarks>
[HtmlTargetElement("ui-error-summary")]
public class ErrorSummary : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<ErrorSummary, Part> Variants = new(v => v
        .Base("""
            rounded-ui border border-ui-danger-border bg-ui-danger-soft p-4 dark:bg-ui-surface
            text-sm wrap-anywhere text-ui-danger-strong
            -outline-offset-1 outline-ui-danger-accent focus-visible:outline-2
            """)
        .Base(Part.Title, "font-semibold")
        .Base(Part.List, "mt-1 list-disc ps-5")
        .Base(Part.Item, "pt-1 pointer-coarse:pt-0")
        .Base(Part.Link, $"""
            rounded-ui-xs underline-offset-2 [&[href]]:underline {Looks.Focus}
            pointer-coarse:block pointer-coarse:py-3
            """));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The title.</summary>
        Title,

        /// <summary>The list of errors.</summary>
        List,

        /// <summary>One error.</summary>
        Item,

        /// <summary>The text of an error, which links to its field if it has one.</summary>
        Link,
    }

    /// <summary>The heading. The default is "There is a problem".</summary>
    public string? Title { get; set; }

    /// <summary>The errors of a post that no form on the page has shown.</summary>
    internal ModelStateDictionary? StrayErrors { get; init; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var form = this.FindParent<Form>();
        form?.HasSummary = true;
        if (form is null && StrayErrors is null) RenderedPage.Of(Context.HttpContext).HasShownThePost = true;
        var items = Items(form).ToList();
        root.Set("role", "group").Set("aria-labelledby", this.ElementId("title")).Set("tabindex", -1)
            .Set("hidden", items.Count == 0)
            .Set("autofocus", items.Count > 0)
            .Value("fresh", items.Count > 0)
            .Value("stray", StrayErrors is null ? null : true)
            .Action(On.Event<Form>("invalid").Document(), "announce")
            .Action(On.Event<Form>("update").Document(), "update");
        root.Append(
            this.Part(Part.Title)
                .Set("id", this.ElementId("title"))
                .Element("p", Title ?? this.Localize("There is a problem")),
            Content,
            this.Part(Part.List).Target("list").Element("ul", items),
            this.Wire().Target("template").Element("template", Item("", null, null)));
    }

    /// <summary>Those of the fields that have rendered so far, then all others.</summary>
    private IEnumerable<UiElement> Items(Form? form)
    {
        var claims = form?.Claims ?? [];
        foreach (var claim in claims.Where(claim => claim.Error.Length > 0))
        {
            var words = claim.Row is null ? claim.Error : $"{claim.Row}: {claim.Error}";
            yield return Item(claim.Name, claim.ControlId, words);
        }

        if (form?.ShowsThePost == false) yield break;

        var claimed = claims.Select(claim => claim.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var state = StrayErrors ?? ViewContext.ViewData.ModelState;
        foreach (var (name, entry) in state.Where(entry => !claimed.Contains(entry.Key)))
        {
            foreach (var message in entry!.Errors.Select(error => error.ErrorMessage).Distinct())
            {
                var text = message.Length > 0
                    ? Refusals.Translate(this, message)
                    : this.Localize("Something that was sent is not valid.");
                yield return Item(name, null, text);
            }
        }
    }

    private UiElement Item(string name, string? controlId, string? message)
    {
        var link = this.Part(Part.Link)
            .Set("href", controlId is null ? null : "#" + controlId)
            .Set("data-turbo", false)
            .Action(On.Click, "follow");
        return this.Part(Part.Item).Set("data-name", name).Element("li", link.Element("a", message));
    }
}
