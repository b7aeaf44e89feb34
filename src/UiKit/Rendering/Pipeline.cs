using System.Diagnostics;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Rendering;

/// <summary>The one path of every render: bind, validate, resolve classes, write.</summary>
internal static class Pipeline
{
    private static readonly ActivitySource Activities = new("UiKit", typeof(Pipeline).Assembly.GetName().Version?.ToString(3));

    public static ValueTask<Fragment> RenderArgumentsAsync(ComponentType type, object? arguments, RenderScope scope, ViewContext view)
    {
        if (arguments is UiComponent given && type.ClrType.IsInstanceOfType(given)) return RenderCopyAsync(given, scope, view);
        var component = (UiComponent)type.Create(scope.Http);
        type.Binder.BindArguments(component, arguments, scope);
        return RenderAsync(component, type, scope, view);
    }

    /// <summary>Renders a copy, so that a caller's instance can be shared and used again.</summary>
    public static ValueTask<Fragment> RenderCopyAsync(UiComponent component, RenderScope scope, ViewContext view) =>
        RenderAsync(component.Copy(), scope.Host.Describe(component.GetType()), scope, view);

    public static async Task RenderTagAsync(UiComponent component, TagHelperContext context, TagHelperOutput output)
    {
        var scope = RenderScope.Of(component.ViewContext.HttpContext);
        var type = scope.Host.Describe(component.GetType());
        type.Binder.BindTag(component, context, output, scope);

        var tag = new OpenTag(type);
        if (await OpenTag.ReadChildrenAsync(output, scope, tag) is { } content) component.Content = new Slot(content);
        tag.Fill(component);
        output.TagName = null;
        output.Content.SetHtmlContent(await RenderAsync(component, type, scope, component.ViewContext));
    }

    public static ValueTask<Fragment> RenderAsync(UiComponent component, ComponentType type, RenderScope scope, ViewContext view)
    {
        component.ViewContext = view;
        if (!type.IsSynchronous || component.Content is { IsReady: false } || Activities.HasListeners()) return RenderFullyAsync(component, type, scope);

        // The same steps as below, for a component with nothing to await.
        type.Validator.Validate(component, scope);
        var rendition = scope.Enter(component, type);
        var handedOver = false;
        try
        {
            if (!component.RunShouldRender()) return new(Fragment.Empty);
            rendition.BuildRoot();
            if (rendition.Root.HoldsComponents)
            {
                handedOver = true;
                return WriteAndLeaveAsync(rendition);
            }

            var writer = rendition.Open();
            rendition.Root.WriteChildren(writer, scope.Host.Encoder);
            return new(rendition.Close(writer));
        }
        finally
        {
            if (!handedOver) scope.Leave(rendition);
        }
    }

    private static async ValueTask<Fragment> RenderFullyAsync(UiComponent component, ComponentType type, RenderScope scope)
    {
        using var activity = Activities.StartActivity("UiKit.Render");
        if (activity is not null) activity.SetTag("uikit.component", type.ClrType.FullName).DisplayName = $"Render {type.Name}";
        var rendition = scope.Enter(component, type);
        var outerTag = scope.OpenTag;
        scope.OpenTag = null;
        try
        {
            type.Validator.Validate(component, scope);
            await SlotContent.ResolveAsync(component, type.Props, scope, component.ViewContext);
            return type.Caching is null ? await RunAsync(component, rendition) : await RunCachedAsync(component, rendition);
        }
        catch (Exception error) when (Record(activity, error))
        {
            throw new UnreachableException();
        }
        finally
        {
            scope.OpenTag = outerTag;
            scope.Leave(rendition);
        }
    }

    // A filter, because catching and rethrowing at every level of a deep tree would itself exhaust the stack.
    private static bool Record(Activity? activity, Exception error)
    {
        activity?.SetStatus(ActivityStatusCode.Error, error.Message);
        return false;
    }

    private static ValueTask<Fragment> RunCachedAsync(UiComponent component, Rendition rendition) =>
        FragmentCache.GetAsync(component, rendition.Type, rendition.Scope, () => RunAsync(component, rendition));

    private static async ValueTask<Fragment> RunAsync(UiComponent component, Rendition rendition)
    {
        if (component.RunBeforeRenderAsync() is { IsCompletedSuccessfully: false } loading) await rendition.Scope.WaitAsync(loading);
        if (!component.RunShouldRender()) return Fragment.Empty;
        rendition.BuildRoot();
        return await WriteAsync(rendition);
    }

    private static async ValueTask<Fragment> WriteAsync(Rendition rendition)
    {
        var writer = rendition.Open();
        if (!await rendition.TryRunTemplateAsync(writer)) await rendition.WriteChildrenAsync(writer);
        return rendition.Close(writer);
    }

    private static async ValueTask<Fragment> WriteAndLeaveAsync(Rendition rendition)
    {
        try
        {
            return await WriteAsync(rendition);
        }
        finally
        {
            rendition.Scope.Leave(rendition);
        }
    }
}
