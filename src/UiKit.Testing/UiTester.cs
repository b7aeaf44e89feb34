using System.Globalization;
using System.Reflection;
using System.Security.Claims;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Previewing;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Testing;

/// <summary>Renders components and previews in tests, without a server.</summary>
/// <remarks>It holds only settings, so it is cheap to create.</remarks>
public sealed class UiTester
{
    /// <summary>The culture to render in. The default is en-US, so that results do not depend on the machine.</summary>
    public string Culture { get; init; } = "en-US";

    /// <summary>The request's user. The default is an anonymous user.</summary>
    public ClaimsPrincipal? User { get; init; }

    /// <summary>The request's URL, either absolute or starting with a slash.</summary>
    public string Url { get; init; } = "/";

    /// <summary>
    /// Registers the services that components inject. It can call <c>AddUiKit</c> with the app's options.
    /// </summary>
    public Action<IServiceCollection>? Services { get; init; }

    /// <summary>
    /// The assembly whose routes, template overrides and resources apply. The default is the component's assembly.
    /// </summary>
    public Assembly? App { get; init; }

    /// <summary>
    /// Lists a name for each value of each variant of a component, and for each compound variant.
    /// The names are valid in file names.
    /// </summary>
    public static IReadOnlyList<string> VariantNames<TComponent>()
        where TComponent : UiComponent => [.. Variant.Of(typeof(TComponent)).Select(variant => variant.Name)];

    /// <summary>Lists the names of an assembly's preview scenarios, such as <c>Alert.Dismissible</c>.</summary>
    public static IReadOnlyList<string> PreviewNames(Assembly assembly) =>
        [.. Scenario.In(assembly).Select(scenario => scenario.FullName)];

    /// <summary>Renders a component.</summary>
    public Task<RenderedHtml> RenderAsync(UiComponent component)
    {
        ArgumentNullException.ThrowIfNull(component);
        return RenderAsync(component.GetType(), component);
    }

    /// <summary>
    /// Renders a component from arguments, as <c>Component.InvokeAsync</c> does, and injects its constructor's
    /// services.
    /// </summary>
    public Task<RenderedHtml> RenderAsync<TComponent>(object? arguments)
        where TComponent : UiComponent => RenderAsync(typeof(TComponent), arguments);

    /// <summary>Renders a copy of a component with the props of one of its <see cref="VariantNames"/>.</summary>
    public Task<RenderedHtml> RenderVariantAsync(UiComponent example, string variant)
    {
        ArgumentNullException.ThrowIfNull(example);
        var all = Variant.Of(example.GetType());
        var found = all.FirstOrDefault(candidate => candidate.Name == variant)
            ?? throw new UiKitException(
                $"{example.GetType().Name} has no variant {Hints.Quote(variant)}. "
                + $"{Hints.Choices("variants", all.Select(v => v.Name), variant)}");
        return RenderAsync(found.ApplyTo(example));
    }

    /// <summary>Renders one of an assembly's <see cref="PreviewNames"/>, without its layout.</summary>
    public Task<RenderedHtml> RenderPreviewAsync(Assembly assembly, string name)
    {
        var scenario = Scenario.In(assembly).FirstOrDefault(candidate => candidate.FullName == name)
            ?? throw new UiKitException(
                $"{assembly.GetName().Name} has no preview {Hints.Quote(name)}. "
                + $"{Hints.Choices("previews", PreviewNames(assembly), name)}");
        return RenderAsync(assembly, async view => (await scenario.RenderAsync(view)).Html);
    }

    private Task<RenderedHtml> RenderAsync(Type type, object? arguments) => RenderAsync(type.Assembly, async view =>
    {
        var scope = RenderScope.Of(view.HttpContext);
        return await Pipeline.RenderArgumentsAsync(scope.Host.Describe(type), arguments, scope, view);
    });

    private async Task<RenderedHtml> RenderAsync(Assembly source, Func<ViewContext, Task<IHtmlContent>> render)
    {
        // Set inside an async method, the culture does not outlive it.
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(Culture);
        await using var own = Services is null ? null : TestApps.Create(App ?? source, Services);
        var app = own ?? TestApps.Shared(App ?? source);
        return new RenderedHtml(await app.Services.GetRequiredService<UiRenderer>().RenderAsync(render, Describe));
    }

    private void Describe(HttpContext http)
    {
        var url = new Uri(new Uri("https://localhost"), Url);
        (http.Request.Scheme, http.Request.Host) = (url.Scheme, new HostString(url.Authority));
        http.Request.Path = PathString.FromUriComponent(url);
        http.Request.QueryString = QueryString.FromUriComponent(url);
        if (User is not null) http.User = User;
        http.Items.Remove(PageIds.FragmentMark);
        if (http.RequestServices.GetService<IHttpContextAccessor>() is { } accessor) accessor.HttpContext = http;
    }
}
