using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Rendering;

namespace UiKit;

/// <summary>
/// The base class of components whose root is an MVC form, with routing, an antiforgery token and a form context.
/// </summary>
[SeenByChildren]
public abstract class UiFormComponent : UiComponent
{
    private FormContext? _form;
    private TagHelperContent? _token;

    /// <summary>The HTTP method. The default is <c>post</c>.</summary>
    public string Method { get; set => field = string.IsNullOrEmpty(value) ? "post" : value; } = "post";

    /// <summary>
    /// The URL to submit to, instead of the <c>asp-*</c> attributes.
    /// As in MVC, the form then has no antiforgery token by default.
    /// </summary>
    public string? Action { get; set; }

    /// <summary>The name of the action to submit to.</summary>
    public string? AspAction { get; set; }

    /// <summary>The name of the MVC controller.</summary>
    public string? AspController { get; set; }

    /// <summary>The name of the area.</summary>
    public string? AspArea { get; set; }

    /// <summary>The name of the Razor Page.</summary>
    public string? AspPage { get; set; }

    /// <summary>The name of the page handler.</summary>
    public string? AspPageHandler { get; set; }

    /// <summary>The name of the route.</summary>
    public string? AspRoute { get; set; }

    /// <summary>The URL fragment.</summary>
    public string? AspFragment { get; set; }

    /// <summary>Whether to include an antiforgery token. By default, a POST form has one.</summary>
    public bool? AspAntiforgery { get; set; }

    /// <summary>Additional route values, each written as <c>asp-route-name="…"</c>.</summary>
    [HtmlAttributeName("asp-all-route-data", DictionaryAttributePrefix = "asp-route-")]
    public IDictionary<string, string> AspRouteValues { get; set; } =
        new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);

    internal override IDisposable? Enter()
    {
        // A tag enters before its children run, and its render then finds the context in place.
        if (_form == ViewContext.FormContext) return null;
        var exit = new Exit(ViewContext, ViewContext.FormContext);
        ViewContext.FormContext = _form = new() { CanRenderAtEndOfForm = true };
        return exit;
    }

    internal override string Closing(HtmlEncoder encoder)
    {
        var writer = new MarkupWriter(encoder);
        _token?.WriteTo(writer, encoder);
        foreach (var content in _form!.EndOfFormContent) content.WriteTo(writer, encoder);
        return writer.ToString();
    }

    /// <summary>Makes the root element a form. An override must call this method.</summary>
    protected override void Build(UiElement root)
    {
        ArgumentNullException.ThrowIfNull(root);
        var nothing = Task.FromResult<TagHelperContent>(new DefaultTagHelperContent());
        var output = new TagHelperOutput("form", [], (_, _) => nothing);
        if (Action is not null) output.Attributes.Add("action", Action);
        StockForm()
            .Process(new TagHelperContext([new("method", Method)], new Dictionary<object, object>(), ""), output);

        root.Tag = "form";
        foreach (var attribute in output.Attributes) root.Set(attribute.Name, attribute.Value);
        _token = output.PostContent;
    }

    private FormTagHelper StockForm()
    {
        var form = new FormTagHelper(Context.HttpContext.RequestServices.GetRequiredService<IHtmlGenerator>())
        {
            ViewContext = ViewContext,
            Method = Method,
            Action = AspAction,
            Controller = AspController,
            Area = AspArea,
            Page = AspPage,
            PageHandler = AspPageHandler,
            Route = AspRoute,
            Fragment = AspFragment,
            Antiforgery = AspAntiforgery,
        };
        if (AspRouteValues is { Count: > 0 }) form.RouteValues = AspRouteValues;
        return form;
    }

    private sealed class Exit(ViewContext view, FormContext outer) : IDisposable
    {
        public void Dispose() => view.FormContext = outer;
    }
}
