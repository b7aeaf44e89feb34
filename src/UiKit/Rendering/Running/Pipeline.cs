using System.Diagnostics;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Rendering;

/// <summary>The one path of every render: bind, validate, resolve classes, write.</summary>
internal static class Pipeline
{
    private static readonly ActivitySource Activities =
        new("UiKit", typeof(Pipeline).Assembly.GetName().Version?.ToString(3));

    public static ValueTask<Fragment> RenderArgumentsAsync(
        ComponentType type, object? arguments, RenderScope scope, ViewContext view)
    {
        if (arguments is UiComponent given && type.ClrType.IsInstanceOfType(given))
        {
            return RenderCopyAsync(given, scope, view);
        }

        var component = (UiComponent)type.Create(scope.Http);
        type.Binder.BindArguments(component, arguments, scope);
        return RenderAsync(component, type, scope, view);
    }

    /// <summary>Renders a copy, so that a caller's instance can be shared and used again.</summary>
    public static ValueTask<Fragment> RenderCopyAsync(UiComponent component, RenderScope scope, ViewContext view) =>
        RenderAsync(component.Copy(), scope.Host.Describe(component.GetType()), scope, view);

    /// <summary>Markup in code waits for nothing, and gets through here without an async method's overhead.</summary>
    public static ValueTask<Fragment> RenderAsync(
        UiComponent component, ComponentType type, RenderScope scope, ViewContext view)
    {
        component.ViewContext = view;
        var render = new ComponentRender(component, type, Nesting.Current(scope));
        var mayWait = type.MayWait || !type.SlotsAreReady(component);
        if (mayWait || Activities.HasListeners()) return PrepareAndWriteAsync(render);

        type.Validator.Validate(component, scope);
        lock (render.Around.Turn)
        {
            if (!render.Build()) return new(Fragment.Empty);
            return render.Root.HoldsComponents ? WriteAroundComponentsAsync(render) : new(render.WriteChildren());
        }
    }

    private static async ValueTask<Fragment> WriteAroundComponentsAsync(ComponentRender render)
    {
        var inside = render.Open();
        try
        {
            return await render.WriteAsync();
        }
        finally
        {
            inside.Close();
        }
    }

    private static async ValueTask<Fragment> PrepareAndWriteAsync(ComponentRender render)
    {
        var (component, type, scope) = (render.Component, render.Type, render.Scope);
        using var activity = Activities.StartActivity("UiKit.Render");
        if (activity is not null)
        {
            activity.SetTag("uikit.component", type.ClrType.FullName).DisplayName = $"Render {type.Name}";
        }

        using var entered = component.Enter();
        var inside = render.Open();
        try
        {
            type.Validator.Validate(component, scope);
            if (!type.SlotsAreReady(component)) await SlotContent.ResolveAsync(component, type.Props, scope);
            return type.Caching is null
                ? await LoadAndWriteAsync(render)
                : await FragmentCache.GetAsync(render, LoadAndWriteAsync);
        }
        catch (Exception error) when (Record(activity, error))
        {
            throw new UnreachableException();
        }
        finally
        {
            inside.Close();
        }
    }

    // A filter, because catching and rethrowing at every level of a deep tree would itself exhaust the stack.
    private static bool Record(Activity? activity, Exception error)
    {
        activity?.SetStatus(ActivityStatusCode.Error, error.Message);
        return false;
    }

    private static async ValueTask<Fragment> LoadAndWriteAsync(ComponentRender render)
    {
        await render.Component.RunBeforeRenderAsync();
        ValueTask<Fragment> writing;
        lock (render.Around.Turn) writing = render.Build() ? render.WriteAsync() : new(Fragment.Empty);
        return await writing;
    }
}
