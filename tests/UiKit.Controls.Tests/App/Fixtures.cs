using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls.Tests.App;

// An app's own components, on the API that the controls are built with.

[HtmlTargetElement("app-steps")]
[SeenByChildren]
public class Steps : UiComponent
{
    public string? Title { get; set; }

    [HtmlAttributeNotBound]
    public IReadOnlyList<Step> Items { get; set; } = [];

    protected override void Build(UiElement root) => root.Append(Items);
}

[HtmlTargetElement("app-step")]
[ChildTag]
public class Step : UiComponent
{
    public int[] Marks { get; set; } = [];

    protected override void Build(UiElement root) => root.Append(Marks.Sum(), Content);
}

[HtmlTargetElement("app-where")]
public class Where : UiComponent
{
    protected override void Build(UiElement root) => root.Append(this.FindParent<Steps>()?.Title ?? "nowhere");
}

[HtmlTargetElement("app-cached-where")]
[CacheFragment]
public class CachedWhere : Where;

[HtmlTargetElement("app-stock")]
public class Stock : UiComponent
{
    [HtmlAttributeName("asp-for")]
    public ModelExpression? For { get; set; }
}

/// <summary>Has the Stimulus identifier of one of the kit's.</summary>
[HtmlTargetElement("ui-alert")]
internal sealed class OwnAlert : UiComponent;

/// <summary>Has the name of one of the controls.</summary>
[HtmlTargetElement("app-repeater")]
public class Repeater : UiComponent
{
    protected override void Build(UiElement root) => root.Append("The app's own");
}
