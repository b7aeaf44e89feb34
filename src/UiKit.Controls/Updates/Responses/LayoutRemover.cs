using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>
/// Takes the layout from a view or a Razor Page that is shown in a dialog.
/// MVC activates a page after its _ViewStart has run, and a layout once it has been given its body.
/// </summary>
internal sealed class LayoutRemover(IRazorPageActivator inner) : IRazorPageActivator
{
    /// <summary>Not a feature of the request, since a cached component that read one would not be kept.</summary>
    private static readonly AsyncLocal<Update?> Awaited = new();

    /// <summary>Applies to the next view, until the calling async method returns.</summary>
    public static void Expect(Update update) => Awaited.Value = update;

    public static void AddTo(IServiceCollection services)
    {
        var stock = services.Last(service => service.ServiceType == typeof(IRazorPageActivator));
        services[services.IndexOf(stock)] = new(
            stock.ServiceType, provider => new LayoutRemover(Create(stock, provider)), stock.Lifetime);
    }

    public void Activate(IRazorPage page, ViewContext context)
    {
        inner.Activate(page, context);
        if (Awaited.Value is not { } update || (update.View ??= context) != context) return;

        if (page.BodyContent is null)
        {
            page.Layout = null;
        }
        else if (update.ViewHtml is null)
        {
            // The view has named a layout itself, which cannot be stopped. What it writes is dropped.
            update.ViewHtml = page.BodyContent.Finished().Value;
            update.TempData = [.. context.TempData.Keys.Select(key => (key, context.TempData.Peek(key)))];
        }
    }

    private static IRazorPageActivator Create(ServiceDescriptor stock, IServiceProvider provider) =>
        (IRazorPageActivator)(stock.ImplementationInstance
            ?? stock.ImplementationFactory?.Invoke(provider)
            ?? ActivatorUtilities.CreateInstance(provider, stock.ImplementationType!));
}
