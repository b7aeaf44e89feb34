using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>
/// Runs a tag's children, then renders its component in their place.
/// It enters an async method only if a step has to wait.
/// </summary>
internal readonly struct TagRunner(
    UiComponent component, ComponentType type, RenderScope scope, OpenTag? tag, TagHelperOutput output)
{
    private static readonly object OwnerKey = new();

    /// <summary>
    /// Razor runs every component that claims a tag, and the second would get the first one's HTML as its content.
    /// </summary>
    public static void EnsureSoleOwner(UiComponent component, TagHelperContext context)
    {
        if (!RenderScope.Of(component.ViewContext.HttpContext).Host.HasSharedTags) return;

        // Items are inherited from the tags around, so the entry says whose it is.
        context.Items.TryGetValue(OwnerKey, out var entry);
        if (entry is (TagHelperContext tag, Type other) && tag == context)
        {
            Type[] rivals = [other, component.GetType()];
            var both = rivals.OrderBy(type => type.Assembly == typeof(UiComponent).Assembly).ToList();
            throw new UiKitException(
                $"<{context.TagName}> is the tag of both {both[0].FullName} and {both[1].FullName}. "
                + $"Give one a tag of its own, as in [HtmlTargetElement(\"app-{Names.Kebab(both[0].Name)}\")], "
                + "or drop one "
                + $"with '@removeTagHelper {both[1].FullName}, {both[1].Assembly.GetName().Name}'.");
        }

        context.Items[OwnerKey] = (context, component.GetType());
    }

    public static Task StartAsync(UiComponent component, TagHelperContext context, TagHelperOutput output)
    {
        var scope = RenderScope.Of(component.ViewContext.HttpContext);
        var type = scope.Host.Describe(component.GetType());
        if (type.CapturesHtmlElement)
        {
            throw new UiKitException(
                $"By its name, {type.Name} has taken over every <{type.Tag}> element. "
                + $"Give it a tag of its own: [HtmlTargetElement(\"ui-{type.Tag}\")].");
        }

        component.IsActivated = true;
        LiteralText.Decode(component, type.Props, context, scope);
        type.Binder.BindTag(component, context, output, scope);
        var parent = type.IsChildTag ? OpenTag.Around(context) : null;
        var tag = output.TagMode == TagMode.StartTagAndEndTag ? OpenTag.Begin(context, type) : null;
        var runner = new TagRunner(component, type, scope, tag, output);
        if (type.IsChildTag) return runner.JoinAsync(parent);
        return type.IsSeenByChildren ? runner.RunAsParentAsync() : runner.RunAsync();
    }

    private async Task RunAsParentAsync()
    {
        using var entered = component.Enter();
        await RenderAsync(await RunChildrenAsync());
    }

    private async Task JoinAsync(OpenTag? parent)
    {
        var slot = parent?.SlotFor(type) ?? throw new SlotException(
            $"<{type.Tag}> is not directly inside a component that takes it, "
            + $"in {component.ViewContext.ExecutingFilePath}. "
            + $"Move it into the tag of one that has a prop of type {type.Name} or a list of them, "
            + "in that same file and outside any <cache>.");
        TakeChildren(await RunChildrenAsync());
        type.Validator.Validate(component, scope);
        parent.Add(slot, component);
        output.SuppressOutput();
    }

    private async Task<TagHelperContent?> RunChildrenAsync()
    {
        if (output.TagMode != TagMode.StartTagAndEndTag) return null;
        var around = Nesting.Current(scope);
        var inside = around.OpenSection(around.Ids);
        inside.Component = component;
        try
        {
            return await output.GetChildContentAsync();
        }
        finally
        {
            inside.Close();
        }
    }

    private void TakeChildren(TagHelperContent? children)
    {
        object? content = type.IsSeenByChildren
            ? OpenTag.PiecesOf(children, scope)
            : OpenTag.ContentOf(children, scope);
        if (content is not null) component.Content = new Slot(content);
        tag?.Fill(component);
    }

    private Task RunAsync()
    {
        if (output.TagMode != TagMode.StartTagAndEndTag) return RenderAsync(null);
        var children = output.GetChildContentAsync();
        return children.IsCompletedSuccessfully ? RenderAsync(children.Result) : RenderAfterAsync(children);
    }

    private static async Task ShowAfterAsync(ValueTask<Fragment> rendering, TagHelperContent content) =>
        content.SetHtmlContent(await rendering);

    private async Task RenderAfterAsync(Task<TagHelperContent> children) => await RenderAsync(await children);

    private Task RenderAsync(TagHelperContent? children)
    {
        TakeChildren(children);
        output.TagName = null;
        if (children is not null) output.Content = children;

        var rendering = Pipeline.RenderAsync(component, type, scope, component.ViewContext);
        if (!rendering.IsCompletedSuccessfully) return ShowAfterAsync(rendering, output.Content);
        output.Content.SetHtmlContent(rendering.Result);
        return Task.CompletedTask;
    }
}
