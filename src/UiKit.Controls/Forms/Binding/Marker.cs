using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;

namespace UiKit.Controls;

/// <summary>
/// A hidden value that says what a control's own cannot, such as that a list was emptied.
/// It is posted as <c>kind|detail|name</c>.
/// It is as much the sender's to forge as any other value, and can set nothing that a plain value could not.
/// </summary>
internal sealed record Marker(string Kind, string Detail, string Name)
{
    public const string FieldName = "__Ui";

    /// <summary>MVC's own marker, for a value that is not in the request's culture.</summary>
    public const string Invariant = "__Invariant";

    /// <summary>Which form was sent.</summary>
    public const string Form = "form";

    /// <summary>
    /// No value means an empty list. The detail is the items in the model's order, if the page has another.
    /// </summary>
    public const string List = "list";

    /// <summary>No value means an empty one.</summary>
    public const string One = "one";

    /// <summary>The values are bits. The detail is those that no checkbox stands for; empty for null.</summary>
    public const string Flags = "flags";

    /// <summary>The detail is the model's exact date or time, of which the control holds a part.</summary>
    public const string Time = "time";

    /// <summary>The model's line breaks are line feeds, though a browser posts two characters for each.</summary>
    public const string LineFeeds = "lf";

    public static IEnumerable<Marker> Parse(IEnumerable<string?> values) =>
        values.Select(value => value?.Split('|', 3))
            .OfType<string[]>()
            .Where(parts => parts.Length == 3)
            .Select(parts => new Marker(parts[0], parts[1], parts[2]));

    /// <summary>What a request sent under a name. A body that nothing has read is left unread.</summary>
    public static StringValues Sent(HttpRequest request, string name) =>
        request.HttpContext.Features.Get<IFormFeature>()?.Form is { } form && form.ContainsKey(name)
            ? form[name]
            : request.Query[name];

    public override string ToString() => $"{Kind}|{Detail}|{Name}";
}
