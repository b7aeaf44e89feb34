using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace UiKit.Rendering;

/// <summary>
/// Watches one render of a cached component. HTML that was made only from what is in its key is right for every request
/// with that key; once anything else of the request is read, it is not.
/// </summary>
internal sealed class RequestWatch
{
    /// <summary>
    /// How everything that ASP.NET Core's data protection writes begins, antiforgery tokens included.
    /// </summary>
    private const string ProtectedPayload = "CfDJ8";

    private static readonly AsyncLocal<RequestWatch?> Ambient = new();

    private readonly RequestWatch? _outer = Ambient.Value;
    private readonly int _endOfForm;

    /// <summary>
    /// Null if the key tells this visitor from all others, or if the component says that it need not.
    /// </summary>
    private readonly VisitorServices? _visitorServices;

    private string? _firstRead;
    private Type? _firstService;

    /// <summary>It watches until the calling async method returns.</summary>
    public RequestWatch(UiComponent component, CacheFragmentAttribute settings)
    {
        var http = component.CurrentRender!.Scope.Http;
        var isKnown = settings.SharedByUsers || http.User.Identities.Any(identity => identity.IsAuthenticated);
        _visitorServices = isKnown ? null : http.RequestServices.GetRequiredService<VisitorServices>();
        Settings = settings;
        View = Watched(component.ViewContext, component);
        _endOfForm = EndOfFormCount;

        Ambient.Value = this;
        NoteConstructorOf(component.GetType(), http.RequestServices);
        if (!AmbientRequest.TryReplace(View.HttpContext)) Note("what IHttpContextAccessor gives");
    }

    public CacheFragmentAttribute Settings { get; }

    /// <summary>The view to render in.</summary>
    public ViewContext View { get; }

    private int EndOfFormCount =>
        View.FormContext is { HasEndOfFormContent: true } form ? form.EndOfFormContent.Count : 0;

    /// <summary>For a class that is given its services from the real request, inside a watched render.</summary>
    public static void NoteConstructorOf(Type type, IServiceProvider services)
    {
        if (Ambient.Value is not { } watch) return;
        var container = services.GetService<IServiceProviderIsService>();
        var parameters = type.GetConstructors().SelectMany(constructor => constructor.GetParameters());
        foreach (var parameter in parameters)
        {
            var isKeyed = parameter.IsDefined(typeof(FromKeyedServicesAttribute), inherit: false);
            if (isKeyed || container?.IsService(parameter.ParameterType) != false)
            {
                watch.NoteService(parameter.ParameterType);
            }
        }
    }

    public void Note(string read) => _firstRead ??= read;

    public void NoteService(Type service)
    {
        if (_visitorServices?.MayHoldAVisitor(service) == true) _firstService ??= service;
        _outer?.NoteService(service);
    }

    public T Read<T>(string name, T value)
    {
        Note(name);
        return value;
    }

    /// <summary>Why the HTML must not be kept, or null if it may be.</summary>
    public string? ObjectionTo(string html)
    {
        var antiforgery = View.HttpContext.RequestServices.GetRequiredService<IOptions<AntiforgeryOptions>>();
        var field = antiforgery.Value.FormFieldName;
        if (html.Contains(ProtectedPayload, StringComparison.Ordinal) || html.Contains(field, StringComparison.Ordinal))
        {
            return "it holds an antiforgery token. Keep the form outside the cached component.";
        }

        if (html.Contains(" nonce=", StringComparison.Ordinal))
        {
            return "it holds a nonce. Keep that element outside the cached component.";
        }

        if (EndOfFormCount != _endOfForm)
        {
            return "it adds a hidden field to the form around it. Keep the field outside the cached component.";
        }

        if (_firstRead is not null)
        {
            return $"it reads {_firstRead}, which is not in its key. Pass what it needs as a prop.";
        }

        return _firstService is null
            ? null
            : $"it takes the service {_firstService.Name}, which may hold one user's data, "
                + "and this user is not signed in. If its HTML is the same for everyone, set SharedByUsers.";
    }

    /// <summary>
    /// No read of view data, model state or route data can be noticed, so whatever of those is not keyed is hidden.
    /// </summary>
    private ViewContext Watched(ViewContext real, UiComponent component)
    {
        var (data, route) = (new ViewDataDictionary<object>(real.ViewData, component), real.RouteData);
        if (Settings.SharedByPages)
        {
            var metadata = real.HttpContext.RequestServices.GetRequiredService<IModelMetadataProvider>();
            data = new(metadata, new ModelStateDictionary());
            data.TemplateInfo.HtmlFieldPrefix = real.ViewData.TemplateInfo.HtmlFieldPrefix;
            route = new RouteData(new RouteValueDictionary(CacheKey.SiteRouteValues(route.Values)));
        }

        var watched = new WatchedHttpContext(real.HttpContext, this);
        var action = new ActionContext(watched, route, real.ActionDescriptor, data.ModelState);
        var tempData = WatchedCalls.Of(real.TempData, _ => Note("TempData"));
        return new ViewContext(action, real.View, data, tempData, real.Writer, new HtmlHelperOptions())
        {
            ExecutingFilePath = real.ExecutingFilePath,
            FormContext = real.FormContext,
            ClientValidationEnabled = real.ClientValidationEnabled,
            Html5DateRenderingMode = real.Html5DateRenderingMode,
            CheckBoxHiddenInputRenderMode = real.CheckBoxHiddenInputRenderMode,
            ValidationMessageElement = real.ValidationMessageElement,
            ValidationSummaryMessageElement = real.ValidationSummaryMessageElement,
        };
    }
}
