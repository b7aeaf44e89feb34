using System.ComponentModel;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Hosting;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.TagHelpers;

/// <summary>
/// Throws an exception for <c>&lt;vc:button&gt;</c> that names <c>&lt;ui-button&gt;</c>, unless the app has a view
/// component of that name.
/// </summary>
[HtmlTargetElement("vc:adaptive-chart")]
[HtmlTargetElement("vc:alert")]
[HtmlTargetElement("vc:audio-player")]
[HtmlTargetElement("vc:avatar")]
[HtmlTargetElement("vc:badge")]
[HtmlTargetElement("vc:button")]
[HtmlTargetElement("vc:card")]
[HtmlTargetElement("vc:greeter")]
[HtmlTargetElement("vc:modal")]
[HtmlTargetElement("vc:pricing-card")]
[HtmlTargetElement("vc:toast")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ViewComponentTagGuard : UiTagHelper
{
    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var name = string.Concat(context.TagName["vc:".Length..].Split('-').Select(Names.Sentence));
        if (Scope.Host.Services.GetRequiredService<ComponentNames>().Find(name) is { } type)
        {
            throw new UiKitException(
                $"<{context.TagName}> cannot pass attributes to {type.Name}. "
                + $"Write <{ComponentType.TagOf(type)}> instead.");
        }
    }
}
