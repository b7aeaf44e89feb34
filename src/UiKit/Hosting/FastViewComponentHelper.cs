using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>The <c>Component</c> of a view. It renders a <see cref="UiComponent"/> directly, and hands every other view component to MVC untouched.</summary>
internal sealed class FastViewComponentHelper(ComponentNames names, IServiceProvider services, Func<IServiceProvider, object> createStock)
    : IViewComponentHelper, IViewContextAware
{
    private ViewContext? _view;
    private RenderScope? _scope;
    private IViewComponentHelper? _stock;

    private ViewContext View => _view ?? throw new UiKitException("This IViewComponentHelper has no view. Call Contextualize on it first, or use UiRenderer outside a view.");

    private RenderScope Scope => _scope ??= RenderScope.Of(View.HttpContext);

    private IViewComponentHelper Stock
    {
        get
        {
            _stock ??= (IViewComponentHelper)createStock(services);
            (_stock as IViewContextAware)?.Contextualize(View);
            return _stock;
        }
    }

    public void Contextualize(ViewContext viewContext) => (_view, _scope) = (viewContext, null);

    public Task<IHtmlContent> InvokeAsync(string name, object? arguments)
    {
        ArgumentNullException.ThrowIfNull(name);
        return names.Find(name) is { } type ? Render(type, arguments) : Stock.InvokeAsync(name, arguments);
    }

    public Task<IHtmlContent> InvokeAsync(Type componentType, object? arguments)
    {
        ArgumentNullException.ThrowIfNull(componentType);
        return componentType.IsSubclassOf(typeof(UiComponent)) ? Render(componentType, arguments) : Stock.InvokeAsync(componentType, arguments);
    }

    private static async Task<IHtmlContent> AwaitAsync(ValueTask<Fragment> rendering) => await rendering;

    private Task<IHtmlContent> Render(Type type, object? arguments)
    {
        var scope = Scope;
        var rendering = Pipeline.RenderArgumentsAsync(scope.Host.Describe(type), arguments, scope, View);
        return rendering.IsCompletedSuccessfully ? Task.FromResult<IHtmlContent>(rendering.Result) : AwaitAsync(rendering);
    }
}
