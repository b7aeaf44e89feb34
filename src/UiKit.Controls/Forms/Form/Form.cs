using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace UiKit.Controls;

/// <summary>
/// An MVC form with client-side validation, an error summary, and protection against double submission.
/// </summary>
/// <remarks>
/// Keys: Enter in a field submits the form.
/// If there are errors, the summary takes the focus, and Enter follows its links.
/// </remarks>
/// <remarks>
/// Events: check is raised for each custom validation rule, with its settings and the value: cancel it to reject the
/// value. invalid is raised with a message when validation stops the form: cancel it to show the errors yourself.
/// progress is raised during an upload in a region or a dialog, with the fraction that has been sent.
/// saved is raised in a region or a dialog when the form's handler has responded with a redirect.
/// </remarks>
[HtmlTargetElement("ui-form")]
public class Form : UiFormComponent
{
    /// <summary>The Tailwind classes of the root element.</summary>
    public static readonly ClassVariants<Form> Variants =
        new(v => v.Base("flex min-w-0 flex-col gap-5 *:data-[ui=ui-button]:self-start"));

    private bool? _showsThePost;

    /// <summary>
    /// Omits the error summary. To move the summary instead, put a <c>ui-error-summary</c> inside the form.
    /// </summary>
    public bool HideSummary { get; set; }

    /// <summary>
    /// Turns off the protection against double submission, for a form that is meant to be submitted repeatedly.
    /// </summary>
    [StimulusValue]
    public bool Resendable { get; set; }

    /// <summary>
    /// The list that a GET form filters.
    /// Submitting the form then preserves the list's sort and page size, and returns to its first page.
    /// </summary>
    public TablePage? KeepList { get; set; }

    /// <summary>The names of other query string parameters that a GET form preserves, separated by spaces.</summary>
    public string? KeepQuery { get; set; }

    /// <summary>Puts each label beside its field, where the form is wide enough.</summary>
    public bool SideLabels { get; set; }

    /// <summary>The form's buttons, shown in a row at its end.</summary>
    [HtmlAttributeNotBound]
    public Slot? Actions { get; set; }

    /// <summary>Keeps the <c>actions</c> slot in view while a long form scrolls.</summary>
    public bool StickyActions { get; set; }

    internal bool IsGet => Method.Equals("get", StringComparison.OrdinalIgnoreCase);

    /// <summary>False if the request came from another form, whose text and errors are not this one's.</summary>
    internal bool ShowsThePost => _showsThePost ??= WasSent();

    /// <summary>The fields that have rendered inside it, in order.</summary>
    internal List<FieldClaim> Claims => field ??= [];

    internal MarkerPack Markers => field ??= new();

    internal bool HasSummary { get; set; }

    /// <summary>
    /// Whether it holds a table's checkboxes, which a browser would restore by position, to other rows.
    /// </summary>
    internal bool HasSelectedRows { get; set; }

    /// <summary>The route values of the action that takes it; none if that is not known.</summary>
    internal (string, string?)[] Handler => (AspAction, AspPage ?? AspRoute ?? AspController ?? Action) switch
    {
        (not null, _) => [("controller", AspController ?? RouteValue("controller")), ("action", AspAction)],
        (_, not null) => [],
        _ when RouteValue("page") is { } page => [("page", page)],
        _ => [("controller", RouteValue("controller")), ("action", RouteValue("action"))],
    };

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
        if (Action is null && root["action"] is string routed) KeepExact(root, routed);
        var content = IsGet ? default : FormContent.Of(Content);
        var hasOtherAction = content.HasOtherAction || FormContent.Of(Actions).HasOtherAction;

        // The controller applies the browser's own rules, after the model's and in the same way.
        root.Set("novalidate", true)
            .Set("enctype", content.HasFileInput ? "multipart/form-data" : null)
            .Set("autocomplete", HasSelectedRows ? "off" : null);
        root.Append(IsGet ? null : PrependedContent.Take(Context.HttpContext));
        root.Append(HideSummary || HasSummary ? null : new ErrorSummary(), Content, ActionBar(), KeptInputs());
        if (SideLabels) root.Class(FormLayout.WithSideLabels);
        if (StickyActions) root.Class(FormLayout.WithStickyActions);
        if (IsGet) return;

        root.Set("data-ui-failed", HasFailed() ? "" : null);
        AddLimit(root, hasOtherAction ? [] : Handler);
        Markers.Add(Identity.Marker);
        Markers.Add(Page.UrlMarker(Request));

        // A page with a token forbids caching, so nobody else sees where this visitor came from.
        if (AspAntiforgery ?? Action is null) Markers.Add(Origins.MarkerFor(Request));
        ViewContext.FormContext.EndOfFormContent.Add(Markers.As(this.Wire()));
    }

    /// <summary>A GET form would drop the signature, along with the rest of its action's query string.</summary>
    private void KeepExact(UiElement root, string routed)
    {
        var exact = IsGet ? routed : ExactRouteValues.Protect(routed, Context.HttpContext);
        if (exact != routed) root.Set("action", exact);
    }

    private UiElement? ActionBar() => Actions is null
        ? null
        : this.Wire()
            .Set("data-slot", "actions")
            .Class(FormLayout.Actions)
            .Class(!StickyActions ? null : Request.IsDialog() ? FormLayout.DialogActions : FormLayout.StickyActions)
            .Class(Actions.Class)
            .Element("div", Actions);

    private IEnumerable<UiElement>? KeptInputs()
    {
        if (KeepList is null && KeepQuery is null) return null;
        if (!IsGet) throw new PropException("'keep-list' and 'keep-query' are for a form with method=\"get\".");

        var query = TableUrl.Shown(Request, KeepList);
        string[] others = KeepQuery?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];
        return
            from name in others.Concat(KeepList is null ? [] : [query.KeyOf("sort"), query.KeyOf("size")]).Distinct()
            where !Claims.Exists(claim => claim.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            from value in query.ValuesAt(name)
            select this.Wire().Set("type", "hidden").Set("name", name).Set("value", value).Element("input");
    }

    private string? RouteValue(string name) => ViewContext.RouteData.Values[name] as string;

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

    private void AddLimit(UiElement root, (string, string?)[] handler)
    {
        var services = Context.HttpContext.RequestServices;
        var limit = services.GetRequiredService<FormLimits>().ValuesFor(handler);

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
