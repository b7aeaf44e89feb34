using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Rendering;

/// <summary>Runs a tag's children, then renders its component in their place. It enters an async method only if a step has to wait.</summary>
internal readonly struct TagRender(UiComponent component, ComponentType type, RenderScope scope, OpenTag? tag, TagHelperOutput output)
{
    public Task RunAsync()
    {
        if (output.TagMode != TagMode.StartTagAndEndTag) return RenderAsync(null);
        var children = output.GetChildContentAsync();
        return children.IsCompletedSuccessfully ? RenderAsync(children.Result) : RenderAfterAsync(children);
    }

    private static async Task ShowAfterAsync(ValueTask<Fragment> rendering, TagHelperContent content) => content.SetHtmlContent(await rendering);

    private async Task RenderAfterAsync(Task<TagHelperContent> children) => await RenderAsync(await children);

    private Task RenderAsync(TagHelperContent? children)
    {
        if (OpenTag.ContentOf(children, scope) is { } content) component.Content = new Slot(content);
        tag?.Fill(component);
        output.TagName = null;
        if (children is not null) output.Content = children;

        var rendering = Pipeline.RenderAsync(component, type, scope, component.ViewContext);
        if (!rendering.IsCompletedSuccessfully) return ShowAfterAsync(rendering, output.Content);
        output.Content.SetHtmlContent(rendering.Result);
        return Task.CompletedTask;
    }
}
