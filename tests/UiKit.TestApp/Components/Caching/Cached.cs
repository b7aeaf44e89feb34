using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.TestApp.Components;

[CacheFragment]
public class Invoice(int order) : UiComponent
{
    protected override void Build(UiElement root) => root.Append($"Order {order}");
}

[HtmlTargetElement("test-labels")]
[CacheFragment]
public class Labels : UiComponent
{
    [HtmlAttributeName(DictionaryAttributePrefix = "label-")]
    public IDictionary<string, string> Entries { get; } = new Dictionary<string, string>();

    protected override void Build(UiElement root) => root.Append(Entries.Values);
}

[HtmlTargetElement("test-cached-button")]
[CacheFragment]
public class CachedButton : Button;

/// <summary>Its template shows one part of the request, and how many times it has run.</summary>
[HtmlTargetElement("test-nosy")]
[CacheFragment]
public class Nosy : UiComponent
{
    public string? Reads { get; set; }

    public string? Email { get; set; }

    public bool Agrees { get; set; }
}

[HtmlTargetElement("test-shared-nosy")]
[CacheFragment(SharedByUsers = true)]
public class SharedNosy : Nosy;
