using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.Extensions.Primitives;

namespace UiKit.Rendering;

/// <summary>
/// Finished HTML, as of a rendered component. Its start tag and end tag are shared between renders, and its long
/// pieces with the components inside it, so that a table's rows are not copied again by each component around them.
/// </summary>
internal sealed class Fragment(string head, StringValues body, string end = "") : IHtmlContentContainer
{
    public static readonly Fragment Empty = new("", "");

    public bool IsEmpty => head.Length == 0 && StringValues.IsNullOrEmpty(body);

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        writer.Write(head);
        foreach (var piece in body) writer.Write(piece);
        writer.Write(end);
    }

    // As a container it enters a view's buffer as plain strings, which spares MVC a flush per component.
    public void CopyTo(IHtmlContentBuilder builder)
    {
        builder.AppendHtml(head);
        foreach (var piece in body) builder.AppendHtml(piece!);
        if (end.Length > 0) builder.AppendHtml(end);
    }

    public void MoveTo(IHtmlContentBuilder builder) => CopyTo(builder);

    public void AddTo(ref HtmlBuilder html)
    {
        html.Add(head);
        html.Add(body);
        html.Add(end);
    }

    public override string ToString() => string.Concat([head, .. body, end]);
}
