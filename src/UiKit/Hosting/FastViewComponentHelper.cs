using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>
/// The <c>Component</c> of a view.
/// It renders a <see cref="UiComponent"/> directly, and hands every other view component to MVC untouched.
/// </summary>
internal sealed class FastViewComponentHelper(
    IServiceProvider services, Func<IServiceProvider, IViewComponentHelper> createStock)
    : IViewComponentHelper, IViewContextAware
{
    private ViewContext? _view;
    private RenderScope? _scope;
    private IViewComponentHelper? _stock;

    private ViewContext View => _view ?? throw new UiKitException(
        "This IViewComponentHelper has no view. Call Contextualize on it first, or use UiRenderer outside a view.");

    private ComponentNames Names => field ??= services.GetRequiredService<ComponentNames>();

    private RenderScope Scope => _scope ??= RenderScope.Of(View.HttpContext);

    /// <summary>
    /// True for a <see cref="ViewComponentResult"/>, where there is a response to write to but no Razor file.
    /// </summary>
    private bool IsWholeResponse => View.ExecutingFilePath is null && View.Writer != TextWriter.Null;

    private IViewComponentHelper Stock
    {
        get
        {
            _stock ??= createStock(services);
            (_stock as IViewContextAware)?.Contextualize(View);
            return _stock;
        }
    }

    public void Contextualize(ViewContext viewContext) => (_view, _scope) = (viewContext, null);

    public Task<IHtmlContent> InvokeAsync(string name, object? arguments)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Names.Find(name) is { } type ? Render(type, arguments) : Stock.InvokeAsync(name, arguments);
    }

    public Task<IHtmlContent> InvokeAsync(Type componentType, object? arguments)
    {
        ArgumentNullException.ThrowIfNull(componentType);
        return componentType.IsSubclassOf(typeof(UiComponent))
            ? Render(componentType, arguments)
            : Stock.InvokeAsync(componentType, arguments);
    }

    private static async Task<IHtmlContent> AwaitAsync(ValueTask<Fragment> rendering) => await rendering;

    /// <summary>
    /// MVC sends a buffer of its own straight out, but spools any other large result through a temporary file.
    /// </summary>
    private static async Task<IHtmlContent> BufferAsync(ValueTask<Fragment> rendering, RenderScope scope)
    {
        var html = (await rendering).ToString();
        return await scope.Partials.BufferAsync(writer => writer.WriteAsync(html));
    }

    private Task<IHtmlContent> Render(Type type, object? arguments)
    {
        var scope = Scope;
        var rendering = Pipeline.RenderArgumentsAsync(scope.Host.Describe(type), arguments, scope, View);
        if (IsWholeResponse) return BufferAsync(rendering, scope);
        return rendering.IsCompletedSuccessfully
            ? Task.FromResult<IHtmlContent>(rendering.Result)
            : AwaitAsync(rendering);
    }
}
