using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>
/// An item in each row's menu of a <see cref="Grid"/>. Its URL gets the row's key as the route value <c>id</c>.
/// It is a link, or a POST request if it has <c>post</c> or <c>confirm</c>.
/// </summary>
[HtmlTargetElement("ui-row-action")]
[ChildTag]
public class RowAction : MenuItem
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static new readonly ClassVariants<RowAction> Variants = MenuItem.Variants.Extend<RowAction>(_ => { });

    /// <summary>
    /// A question to ask in a confirmation dialog before posting. <c>{row}</c> is replaced by the row's first column.
    /// </summary>
    public string? Confirm { get; set; }

    /// <summary>Explanatory text under the confirmation question.</summary>
    public string? ConfirmDetail { get; set; }

    /// <summary>
    /// The name of a boolean <c>RowValue</c> of the grid. The action is shown only in rows where it is true.
    /// </summary>
    public string? When { get; set; }

    /// <summary>What stands in a menu for it.</summary>
    internal UiComponent At(string url, string rowName)
    {
        var item = (RowAction)MemberwiseClone();
        (item.AspAction, item.AspController, item.AspArea, item.AspRoute) = (null, null, null, null);
        (item.AspPage, item.AspPageHandler, item.AspFragment, item.AspRouteValues) = (null, null, null, null!);
        if (string.IsNullOrEmpty(Confirm) || Disabled)
        {
            item.Href = url;
            return item;
        }

        (item.Href, item.Post) = (null, false);
        var question = Confirm.Replace("{row}", rowName, StringComparison.Ordinal);
        var confirm = Confirmation.Of(question, url, item, Content, Danger);
        confirm.Content = string.IsNullOrEmpty(ConfirmDetail) ? null : ConfirmDetail;
        return confirm;
    }
}
