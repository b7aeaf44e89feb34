using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Benchmarks;

/// <summary>The kit's classes as ready HTML, so that the baselines write the same bytes and pay nothing to choose or encode them.</summary>
public static class StockClasses
{
    public static readonly string Label = "Save";
    public static readonly HtmlString Button = new(UiKit.Button.Variants.Render(new() { Color = ButtonColor.Dark }));
    public static readonly HtmlString Card = Of(UiKit.Card.Part.Base);
    public static readonly HtmlString Header = Of(UiKit.Card.Part.Header);
    public static readonly HtmlString Body = Of(UiKit.Card.Part.Body);
    public static readonly HtmlString Footer = Of(UiKit.Card.Part.Footer);

    private static HtmlString Of(Card.Part part) => new(UiKit.Card.Variants.Render(new(), part));
}

public sealed record StockCard(string Header, string Body, string Footer);

public sealed class StockButtonViewComponent : ViewComponent
{
    public IViewComponentResult Invoke(string text, ButtonColor color) => View<string>(color == ButtonColor.Dark ? text : "");
}

public sealed class BareButtonTagHelper : TagHelper
{
    public ButtonColor Color { get; set; }

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = "button";
        output.Attributes.SetAttribute("class", StockClasses.Button);
        output.Attributes.SetAttribute("type", "button");
    }
}
