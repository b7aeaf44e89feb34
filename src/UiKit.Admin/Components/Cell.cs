using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Admin;

/// <summary>Renders content that holds components, which a view cannot write by itself.</summary>
[HtmlTargetElement("ui-admin-cell")]
internal sealed class Cell : UiComponent;
