using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.AspNetCore.Routing;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>
/// A button of a <see cref="Grid"/> that posts the selected rows, or all matching rows.
/// Its handler gets them from <see cref="Grid{T}.SelectedAsync"/>.
/// With <c>ui-dialog</c>, it first shows its URL's view, whose form then posts the selection too.
/// </summary>
[HtmlTargetElement("ui-bulk-action")]
[ChildTag]
public class BulkAction : LinkComponent
{
    /// <summary>The Tailwind classes of the root element.</summary>
    public static readonly ClassVariants<BulkAction> Variants = new(v => v.Base("inline-flex has-aria-busy:opacity-60"));

    /// <summary>What <c>ui-dialog</c> becomes.</summary>
    internal const string DialogAttribute = "data-ui-dialog";

    private string? _form;
    private string? _url;
    private string? _allSelected;
    private object? _dialog;

    /// <summary>The name of an icon to show before the text.</summary>
    public string? Icon { get; set; }

    /// <summary>A question to ask in a confirmation dialog before posting.</summary>
    public string? Confirm { get; set; }

    /// <summary>Explanatory text under the confirmation question.</summary>
    public string? ConfirmDetail { get; set; }

    /// <summary>Styles the button as a destructive action.</summary>
    public bool Danger { get; set; }

    /// <summary>A copy that sends this form.</summary>
    /// <param name="form">The form's id.</param>
    /// <param name="url">The view's.</param>
    /// <param name="allSelected">How many are selected, if that is all that match.</param>
    internal BulkAction For(string form, IUrlHelper url, string? allSelected)
    {
        var (copy, values) = ((BulkAction)MemberwiseClone(), new RouteValueDictionary((object)AspRouteValues));
        if (AspArea is not null) values["area"] = AspArea;
        var target = Target.Of(this);
        copy._url = string.IsNullOrEmpty(Href)
            ? url.WithExactValues(target.UrlFor(values, url)) ?? throw target.Unmatched(values.Keys)
            : url.Content(Href);
        (copy._form, copy._allSelected, copy._dialog) = (form, allSelected, Attributes[DialogAttribute]);
        copy.Attributes = new();
        foreach (var (name, value) in Attributes.Where(each => each.Key != DialogAttribute))
        {
            copy.Attributes.Set(name, value);
        }

        return copy;
    }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        if (_form is null) throw new PropException("A BulkAction renders only as one of the bulk actions of a Grid.");
        var icon = string.IsNullOrEmpty(Icon) ? null : new Icon { Name = Icon };
        var button = new Button
        {
            Size = ButtonSize.Small,
            Color = Danger ? ButtonColor.Danger : ButtonColor.Light,
            Border = true,
            Content = new(this.Wire().Class("inline-flex items-center gap-1.5").Element("span", icon, Content)),
        };
        if (string.IsNullOrEmpty(Confirm) && _dialog is not null)
        {
            // selection.module.js follows the link. It is hidden because a new tab would not have the selection.
            button.Attributes = SelectionHandoff.ButtonFor(_url!, _form).Set("aria-haspopup", "dialog");
            var link = new UiAttributes().Set("href", _url).Set(DialogAttribute, _dialog).Set("hidden", true);
            root.Append(button, link.Element("a"));
            return;
        }

        if (string.IsNullOrEmpty(Confirm))
        {
            (button.Type, button.Href, button.Attributes["form"]) = ("submit", _url, _form);
            root.Append(button);
            return;
        }

        // The table's controller writes the number of checked rows.
        var count = new UiAttributes().Class("block font-medium text-ui-text");
        if (_allSelected is null) count.Set("data-ui-table-target", "count");
        var confirm = Confirmation.Of(Confirm, _url, button, Content, Danger);
        confirm.Form = _form;
        confirm.Content = new(new UiAttributes().Element("p", count.Element("span", _allSelected), ConfirmDetail));
        root.Append(confirm);
    }
}
