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

    private readonly int _endOfForm;
    private string? _firstRead;

    public RequestWatch(UiComponent component, CacheFragmentAttribute settings)
    {
        Settings = settings;
        View = Watched(component.ViewContext, component);
        _endOfForm = EndOfFormCount;
    }

    public CacheFragmentAttribute Settings { get; }

    /// <summary>The view to render in.</summary>
    public ViewContext View { get; }

    private int EndOfFormCount =>
        View.FormContext is { HasEndOfFormContent: true } form ? form.EndOfFormContent.Count : 0;

    public void Note(string read) => _firstRead ??= read;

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

        return _firstRead is null
            ? null
            : $"it reads {_firstRead}, which is not in its key. Pass what it needs as a prop.";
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
