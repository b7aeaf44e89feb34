using Microsoft.AspNetCore.Razor.TagHelpers;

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

    /// <summary>Lets it be sent again at once, for a form whose answer is a download.</summary>
    [StimulusValue]
    public bool Resendable { get; set; }

    internal bool IsGet => Method.Equals("get", StringComparison.OrdinalIgnoreCase);

    /// <summary>False if the request came from another form, whose text and errors are not this one's.</summary>
    internal bool ShowsThePost => _showsThePost ??= Marker
        .Parse(Marker.Sent(Context.HttpContext.Request, Marker.FieldName))
        .All(marker => marker.Kind != Marker.Form || marker.Name == Identity);

    /// <summary>The fields that have rendered inside it, in order.</summary>
    internal List<FieldClaim> Claims => field ??= [];

    internal bool HasSummary { get; set; }

    /// <summary>As the view wrote it, since an address can change between a form and its answer.</summary>
    private string Identity => Attributes["id"] as string ?? string.Join('/', Destination.OfType<string>());

    private string?[] Destination =>
        [AspArea, AspController, AspAction, AspPage, AspPageHandler, AspRoute, Action?.Split('?')[0]];

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        ControlsSetUp.Require(Context.HttpContext.RequestServices);
        base.Build(root);

        // The browser's own rules are stricter than the server's, and in other words.
        root.Set("novalidate", true).Set("enctype", !IsGet && FileInputs.AreIn(Content) ? "multipart/form-data" : null);
        var identity = this.Wire()
            .Set("type", "hidden")
            .Set("name", Marker.FieldName)
            .Set("value", new Marker(Marker.Form, "", Identity).ToString());
        var summary = HideSummary || HasSummary ? null : new ErrorSummary();
        root.Append(summary, Content, IsGet ? null : identity.Element("input"));
    }
}

/// <summary>A field's word to its form: the name whose errors it shows, and where the summary should link.</summary>
internal sealed record FieldClaim(string Name, string ControlId, string Error);
