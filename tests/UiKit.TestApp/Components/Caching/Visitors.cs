using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.TestApp.Components;

/// <summary>A scoped service, which the page fills for its visitor.</summary>
public sealed class Cart
{
    public string? Contents { get; set; }
}

/// <summary>A transient service that is made from a scoped one.</summary>
public sealed record Receipt(Cart Cart);

/// <summary>A singleton that reads whichever request is current.</summary>
public sealed class Welcome(IHttpContextAccessor accessor)
{
    public string? Text => accessor.HttpContext!.Request.Cookies["secret"];
}

[HtmlTargetElement("test-cart")]
public class CartView(Cart cart) : UiComponent
{
    protected override void Build(UiElement root) => root.Append(cart.Contents);
}

[HtmlTargetElement("test-cached-cart")]
[CacheFragment]
public class CachedCartView(Cart cart) : CartView(cart);
