using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.TestApp.Components;

/// <summary>Its template does what only a whole, fresh partial gets right.</summary>
[HtmlTargetElement("test-awkward")]
public class Awkward : UiComponent
{
    public string? Does { get; set; }

    [System.ComponentModel.DataAnnotations.StringLength(5)]
    public string? Note { get; set; }

    public bool Agrees { get; set; }
}
