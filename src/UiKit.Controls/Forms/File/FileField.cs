using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>A file upload field with a drop zone. It accepts several files if its property is a list.</summary>
/// <remarks><see cref="UiFileAttribute"/> sets its limits. The form around it becomes multipart.</remarks>
/// <remarks>Keys: Enter or Space opens the browser's own picker. Tab reaches each file's remove button.</remarks>
[HtmlTargetElement("ui-file")]
public class FileField : FieldComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static new readonly ClassVariants<FileField, Part> Variants =
        FieldComponent.Variants.Extend<FileField>(v => v
            .Base(Part.Frame, """
                flex-col justify-center gap-1 border-dashed px-4 py-5 text-center shadow-none
                hover:bg-ui-subtle/50 data-over:border-ui-primary-accent data-over:bg-ui-primary-soft
                """)
            .Base(Part.Control, """
                max-w-full cursor-pointer text-sm text-ui-muted outline-none disabled:cursor-not-allowed
                not-noscript:absolute not-noscript:inset-0 not-noscript:size-full not-noscript:opacity-0
                file:me-3 file:cursor-pointer file:rounded-ui-sm file:border-0 file:bg-ui-subtle file:px-2 file:py-1
                file:text-sm file:font-medium file:text-ui-text file:[font-family:inherit]
                """)
            .Base(Part.Affix, "flex-col gap-2 font-medium text-balance text-ui-text first:ps-0 noscript:hidden")
            .Base(Part.Status, "text-xs wrap-anywhere text-ui-muted data-refused:text-ui-danger-accent")
            .Base(Part.Options, "flex flex-col gap-2 empty:hidden")
            .Base(Part.Option, """
                relative flex items-center gap-3 overflow-hidden rounded-ui border border-ui-border p-2
                has-data-refused:border-ui-danger-accent
                """)
            .Base(Part.Icon, """
                size-10 shrink-0 items-center justify-center overflow-hidden rounded-ui-sm
                bg-ui-subtle text-lg text-ui-muted
                """)
            .Base(Part.Holder, "flex min-w-0 flex-1 flex-col font-medium wrap-anywhere *:last:font-normal")
            .Base(Part.Button, "size-8"));

    /// <summary>The name of the file that is already stored. A new file replaces it.</summary>
    public string? CurrentName { get; set; }

    /// <summary>The URL that opens or downloads the stored file.</summary>
    public string? CurrentUrl { get; set; }

    /// <summary>The URL of an image to show for the stored file.</summary>
    public string? CurrentThumbnail { get; set; }

    /// <summary>A <c>bool</c> property, which is bound to a checkbox that removes the stored file.</summary>
    public ModelExpression? RemoveFor { get; set; }

    private bool HasCurrent => !string.IsNullOrEmpty(CurrentName);

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = BeginField();
        markup.PostsText = false;
        if (markup.State.Metadata is { } metadata && !ValueTypes.IsFile(metadata))
        {
            throw markup.Unsupported("Use IFormFile, or a list of them.");
        }

        var rules = FileRules.Of(this, markup.Metadata);
        AddLimits(root, rules, markup);

        // An update leaves the list alone, since only the browser knows the files.
        var list = this.Part(Part.Options).Set("data-ui-permanent", true).Target("list").Element("ul");
        var template = this.Wire().Target("template").Element("template", Item());
        var status = this.Wire().Class("sr-only").Set("role", "status").Target("status").Element("p");
        root.Append(markup.Label(), Current(markup), Zone(markup, rules), list, template, status, markup.Notes());
    }

    /// <summary>Its name is struck out once the form would replace or remove it.</summary>
    private UiElement? Current(UiFieldMarkup markup)
    {
        if (!HasCurrent) return null;

        string? Resolve(string? url) => string.IsNullOrEmpty(url) ? null : Context.Url.Content(url);
        var thumbnail = Resolve(CurrentThumbnail) is { } source
            ? this.Wire().Class("size-full object-cover").Set("src", source).Set("alt", "").Element("img")
            : null;
        var name = this.Wire().Element("bdi", CurrentName);
        var link = this.Wire().Set("href", Resolve(CurrentUrl)).Set("target", "_blank")
            .Class($"rounded-ui-xs font-medium text-ui-primary-accent underline underline-offset-4 {Looks.Focus}");
        var remove = RemoveFor is null || markup.IsDisabled ? null : new Checkbox
        {
            For = RemoveFor,
            Label = this.Localize("Remove"),
            Class = "shrink-0 ps-0! pe-1",
            Attributes = { ["aria-label"] = this.Localize("Remove {0}", CurrentName!), ["form"] = Attributes["form"] },
        };
        return this.Part(Part.Option)
            .Class("has-checked:[&_bdi]:line-through has-[~ul>li]:[&_bdi]:line-through")
            .Element(
                "div",
                this.Part(Part.Icon).Class(thumbnail is null ? null : "size-16")
                    .Element("span", thumbnail ?? (object)Icons.File),
                this.Part(Part.Holder).Class("items-start")
                    .Element("div", link["href"] is null ? name : link.Element("a", name)),
                remove);
    }

    private UiElement Zone(UiFieldMarkup markup, FileRules rules)
    {
        var takesMany = markup.State.IsList || Attributes["multiple"] is not null;
        var limitsId = rules.Summary.Length == 0 ? null : this.ElementId("limits");
        var control = markup.Control()
            .Set("type", "file")
            .Set("multiple", takesMany)
            .Set("accept", rules.Types.Length == 0 ? null : string.Join(',', rules.Types))
            .Set("aria-describedby", limitsId)
            .Target("input");
        var words = takesMany ? this.Localize("Drop files here, or choose them")
            : HasCurrent ? this.Localize("To replace it, drop a file here or choose one")
            : this.Localize("Drop a file here, or choose one");
        var icon = this.Wire().Class("flex text-xl text-ui-muted").Element("span", Icons.Upload);
        return this.Part(Part.Frame).Target("zone").Element(
            "div",
            this.Part(Part.Affix).Set("aria-hidden", true).Element("span", icon, words),
            control.Element("input"),
            limitsId is null ? null : this.Part(Part.Status).Set("id", limitsId).Element("p", rules.Summary));
    }

    private UiElement Item()
    {
        var name = this.Wire().Element("span", this.Wire().Element("bdi"));
        var progress = this.Wire().Set("hidden", true).Class("""
            absolute inset-x-0 bottom-0 h-1 w-full appearance-none bg-ui-primary-tint text-ui-primary-accent
            [&::-moz-progress-bar]:bg-current
            [&::-webkit-progress-bar]:bg-transparent [&::-webkit-progress-value]:bg-current
            """);
        return this.Part(Part.Option).Element(
            "li",
            this.Part(Part.Icon).Element("span", Icons.File),
            this.Part(Part.Holder).Element("div", name, this.Part(Part.Status).Element("p")),
            this.Part(Part.Button).Set("type", "button").Action(On.Click, "remove").Element("button", Icons.X),
            progress.Element("progress"));
    }

    private void AddLimits(UiElement root, FileRules rules, UiFieldMarkup markup)
    {
        var (http, limits) = (Context.HttpContext, rules.Limits);
        var server = http.RequestServices.GetRequiredService<FormLimits>();

        // The second is for a form with a button that sends it elsewhere, which may be written after this.
        long[] rooms = [server.BytesFor(markup.State.Form?.Handler ?? [], http), server.BytesFor([], http)];
        var own = (limits.ErrorMessage ?? limits.ErrorMessageResourceName) is null
            ? null
            : limits.FormatErrorMessage(markup.LabelText);
        var words = new
        {
            WrongType = own ?? rules.WrongType,
            TooLarge = own ?? rules.TooLarge,
            TooMany = own ?? rules.TooMany,
            NoRoom = Array.ConvertAll(rooms, NoRoom),
            Remove = this.Localize("Remove {0}", "{0}"),
            Removed = this.Localize("{0} removed", "{0}"),
        };
        root.Value("words", words)
            .Value("limits", new { rules.Types, Bytes = limits.MaxBytes, Count = limits.MaxCount, Rooms = rooms });
    }

    private string NoRoom(long bytes) =>
        this.Localize("This is more than the server takes at once, which is {0}.", FileRules.SizeOf(bytes));
}
