using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>Only names a controller, which <see cref="FieldPost"/> puts on a field's hidden input.</summary>
[HtmlTargetElement("ui-kept-values")]
internal sealed class KeptValues : UiComponent;
