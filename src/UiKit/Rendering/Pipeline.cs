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

    public static Task RenderTagAsync(UiComponent component, TagHelperContext context, TagHelperOutput output)
    {
        var scope = RenderScope.Of(component.ViewContext.HttpContext);
        var type = scope.Host.Describe(component.GetType());
        if (type.CapturesHtmlElement)
        {
            throw new UiKitException($"By its name, {type.Name} has taken over every <{type.Tag}> element. Give it a tag of its own: [HtmlTargetElement(\"ui-{type.Tag}\")].");
        }

        type.Binder.BindTag(component, context, output, scope);
        return new TagRender(component, type, scope, OpenTag.Begin(context, type), output).RunAsync();
    }

    /// <summary>Most renders wait for nothing, and get through here without an async method's overhead.</summary>
    public static ValueTask<Fragment> RenderAsync(UiComponent component, ComponentType type, RenderScope scope, ViewContext view)
    {
        component.ViewContext = view;
        if (type.Prepares || !type.SlotsAreReady(component) || Activities.HasListeners()) return PrepareAndWriteAsync(component, type, scope);

        type.Validator.Validate(component, scope);
        var rendition = scope.Enter(component, type);
        var waiting = false;
        try
        {
            var writing = WriteAsync(component, rendition);
            waiting = !writing.IsCompleted;
            return waiting ? LeaveAfterAsync(writing, rendition) : writing;
        }
        finally
        {
            if (!waiting) scope.Leave(rendition);
        }
    }

    private static async ValueTask<Fragment> PrepareAndWriteAsync(UiComponent component, ComponentType type, RenderScope scope)
    {
        using var activity = Activities.StartActivity("UiKit.Render");
        if (activity is not null) activity.SetTag("uikit.component", type.ClrType.FullName).DisplayName = $"Render {type.Name}";
        var rendition = scope.Enter(component, type);
        try
        {
            type.Validator.Validate(component, scope);
            await SlotContent.ResolveAsync(component, type.Props, scope, component.ViewContext);
            return type.Caching is null ? await LoadAndWriteAsync(component, rendition) : await WriteCachedAsync(component, rendition);
        }
        catch (Exception error) when (Record(activity, error))
        {
            throw new UnreachableException();
        }
        finally
        {
            scope.Leave(rendition);
        }
    }

    // A filter, because catching and rethrowing at every level of a deep tree would itself exhaust the stack.
    private static bool Record(Activity? activity, Exception error)
    {
        activity?.SetStatus(ActivityStatusCode.Error, error.Message);
        return false;
    }

    private static ValueTask<Fragment> WriteCachedAsync(UiComponent component, Rendition rendition) =>
        FragmentCache.GetAsync(component, rendition.Type, rendition.Scope, () => LoadAndWriteAsync(component, rendition));

    private static async ValueTask<Fragment> LoadAndWriteAsync(UiComponent component, Rendition rendition)
    {
        if (component.RunBeforeRenderAsync() is { IsCompletedSuccessfully: false } loading) await rendition.Scope.WaitAsync(loading);
        return await WriteAsync(component, rendition);
    }

    private static ValueTask<Fragment> WriteAsync(UiComponent component, Rendition rendition)
    {
        if (!component.RunShouldRender()) return new(Fragment.Empty);
        rendition.BuildRoot();
        return rendition.WriteAsync();
    }

    private static async ValueTask<Fragment> LeaveAfterAsync(ValueTask<Fragment> writing, Rendition rendition)
    {
        try
        {
            return await writing;
        }
        finally
        {
            rendition.Scope.Leave(rendition);
        }
    }
}
