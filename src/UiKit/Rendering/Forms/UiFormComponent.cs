using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Rendering;

namespace UiKit;

/// <summary>
/// The base of a component whose root is an MVC form, with its routing, its antiforgery token and its form context.
/// </summary>
[SeenByChildren]
public abstract class UiFormComponent : UiComponent
{
    private FormContext? _form;
    private TagHelperContent? _token;

    /// <summary>How it is sent: <c>post</c> unless given.</summary>
    public string Method { get; set => field = string.IsNullOrEmpty(value) ? "post" : value; } = "post";

    /// <summary>
    /// An address to send it to, instead of the <c>asp-*</c> props. As in MVC, it then has no token unless asked.
    /// </summary>
    public string? Action { get; set; }

    /// <summary>The action to send it to.</summary>
    public string? AspAction { get; set; }

    /// <summary>The controller to send it to.</summary>
    public string? AspController { get; set; }

    /// <summary>The area to send it to.</summary>
    public string? AspArea { get; set; }

    /// <summary>The Razor Page to send it to.</summary>
    public string? AspPage { get; set; }

    /// <summary>The page handler to send it to.</summary>
    public string? AspPageHandler { get; set; }

    /// <summary>The named route to send it to.</summary>
    public string? AspRoute { get; set; }

    /// <summary>The fragment of its address.</summary>
    public string? AspFragment { get; set; }

    /// <summary>Whether it has an antiforgery token. Unless given, a post has one.</summary>
    public bool? AspAntiforgery { get; set; }

    /// <summary>Route values, each as <c>asp-route-name="…"</c>.</summary>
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

    /// <summary>Makes the root a form. Call it from an override.</summary>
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
