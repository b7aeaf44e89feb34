using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>
/// An item in the menu of each row of a <see cref="Grid"/>. Its address gets the row's key as the route value
/// <c>id</c>. It is a link, or with <c>post</c> or <c>confirm</c> a post.
/// </summary>
[HtmlTargetElement("ui-row-action")]
[ChildTag]
public class RowAction : MenuItem
{
    /// <summary>The classes of each variant.</summary>
    public static new readonly ClassVariants<RowAction> Variants = MenuItem.Variants.Extend<RowAction>(_ => { });

    /// <summary>A question to ask before it posts. <c>{row}</c> stands for the row's first column.</summary>
    public string? Confirm { get; set; }

    /// <summary>A line under that question.</summary>
    public string? ConfirmDetail { get; set; }

    /// <summary>The name of a <c>RowValue</c> of the grid. Only rows where that is true have this.</summary>
    public string? When { get; set; }

    /// <summary>What stands in a menu for it.</summary>
    internal UiComponent At(string address, string rowName)
    {
        var item = (RowAction)MemberwiseClone();
        (item.AspAction, item.AspController, item.AspArea, item.AspRoute) = (null, null, null, null);
        (item.AspPage, item.AspPageHandler, item.AspFragment, item.AspRouteValues) = (null, null, null, null!);
        if (string.IsNullOrEmpty(Confirm) || Disabled)
        {
            item.Href = address;
            return item;
        }

        (item.Href, item.Post) = (null, false);
        return new Confirm
        {
            Title = Confirm.Replace("{row}", rowName, StringComparison.Ordinal),
            Content = string.IsNullOrEmpty(ConfirmDetail) ? null : ConfirmDetail,
            Href = address,
            Trigger = item,
            Accept = Content,
            Color = Danger ? ButtonColor.Danger : ButtonColor.Primary,
        };
    }
}
