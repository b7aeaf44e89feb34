using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace UiKit.Controls;

/// <summary>
/// An MVC form that validates in the browser, sums up its errors, and is sent once however often it is pressed.
/// For a rule of your own, listen for <c>ui-form:check</c>.
/// </summary>
/// <remarks>
/// Keys: Enter in a field sends it. If there are errors the summary takes the focus, and Enter follows its links.
/// </remarks>
[HtmlTargetElement("ui-form")]
public class Form : UiFormComponent
{
    /// <summary>The classes of its root.</summary>
    public static readonly ClassVariants<Form> Variants =
        new(v => v.Base("flex min-w-0 flex-col gap-5 *:data-[ui=ui-button]:self-start"));

    private bool? _showsThePost;

    /// <summary>
    /// Leaves out the error summary. A <c>ui-error-summary</c> inside the form replaces it without this.
    /// </summary>
    public bool HideSummary { get; set; }

    /// <summary>Lets it be sent again at once, for a form that is meant to be sent many times.</summary>
    [StimulusValue]
    public bool Resendable { get; set; }

    internal bool IsGet => Method.Equals("get", StringComparison.OrdinalIgnoreCase);

    /// <summary>False if the request came from another form, whose text and errors are not this one's.</summary>
    internal bool ShowsThePost => _showsThePost ??= WasSent();

    /// <summary>The fields that have rendered inside it, in order.</summary>
    internal List<FieldClaim> Claims => field ??= [];

    internal MarkerPack Markers => field ??= new();

    internal bool HasSummary { get; set; }

    /// <summary>
    /// Whether it holds a table's tick boxes, which a browser would restore by position, to other rows.
    /// </summary>
    internal bool HasTickedRows { get; set; }

    private HttpRequest Request => Context.HttpContext.Request;

    private RenderedPage Page => RenderedPage.Of(Context.HttpContext);

    private FormIdentity Identity => field ??= new(
        Attributes["id"] as string,
        new(AspArea, AspController, AspAction, AspPage, AspPageHandler, AspRoute, null, AspRouteValues),
        Action,
        Page);

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        ControlsSetUp.Require(Context.HttpContext.RequestServices);
        base.Build(root);

        // The controller applies the browser's own rules, after the model's and in the same way.
        root.Set("novalidate", true)
            .Set("enctype", !IsGet && FileInputs.AreIn(Content) ? "multipart/form-data" : null)
            .Set("autocomplete", HasTickedRows ? "off" : null);
        root.Append(HideSummary || HasSummary ? null : new ErrorSummary(), Content);
        if (IsGet) return;

        root.Set("data-ui-failed", HasFailed() ? "" : null).Set(PostForm.AgainAttribute, PostForm.AgainWords(this));
        AddLimit(root);
        Markers.Add(Identity.Marker);
        Markers.Add(Page.Address(Request));
        ViewContext.FormContext.EndOfFormContent.Add(Markers.As(this.Wire()));
    }

    private bool WasSent()
    {
        if (PostedForm.Find(Request, Marker.Form) is not { } sender) return true;
        var wasSent = !IsGet && Identity.Sent(sender, Request, Context.Url);
        Page.HasShownThePost = wasSent || Page.HasShownThePost == true;
        return wasSent;
    }

    private bool HasFailed()
    {
        if (HttpMethods.IsGet(Request.Method) || !ShowsThePost) return false;
        var isNamed = PostedForm.Find(Request, Marker.Form) is not null;
        return isNamed ? ViewContext.ModelState.ErrorCount > 0 : Claims.Exists(claim => claim.Error.Length > 0);
    }

    private void AddLimit(UiElement root)
    {
        var services = Context.HttpContext.RequestServices;
        var controller = AspController ?? ViewContext.RouteData.Values["controller"] as string;
        (string, string?)[] destination = AspAction is null ? [] : [("controller", controller), ("action", AspAction)];
        var limit = services.GetRequiredService<FormLimits>().For(destination);

        var message = this.Localize(Refusals.TooLarge);
        if (services.GetService<IWebHostEnvironment>()?.IsDevelopment() == true)
        {
            message += $" FormOptions.ValueCountLimit is {limit}: raise it, or give the action [RequestFormLimits].";
        }

        root.Value("limit", limit).Value("tooLarge", message);
    }
}

/// <summary>A field's word to its form: the name whose errors it shows, and where the summary should link.</summary>
internal sealed record FieldClaim(string Name, string ControlId, string Error, string? Row);
