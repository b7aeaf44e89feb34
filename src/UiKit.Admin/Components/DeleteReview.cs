using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Admin;

/// <summary>The button that fetches what a bulk delete would do. In a dialog it presses itself.</summary>
[HtmlTargetElement("ui-admin-review")]
internal sealed class DeleteReview : UiComponent
{
    protected override void Build(UiElement root) => root.Append(new Button
    {
        Type = "submit",
        Text = this.Localize("Continue"),
        Attributes = { ["name"] = DeletePage.Review, ["value"] = "true" },
    });
}
