using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace UiKit.Rendering;

/// <summary>
/// A rendered component. The start tag, with its long class list, and the end tag are shared between renders.
/// </summary>
internal sealed class Fragment(string head, string body, string end = "") : IHtmlContentContainer
{
    public static readonly Fragment Empty = new("", "");

    public bool IsEmpty => head.Length + body.Length == 0;

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        writer.Write(head);
        writer.Write(body);
        writer.Write(end);
    }

    // As a container it enters a view's buffer as plain strings, which spares MVC a flush per component.
    public void CopyTo(IHtmlContentBuilder builder)
    {
        builder.AppendHtml(head).AppendHtml(body);
        if (end.Length > 0) builder.AppendHtml(end);
    }

    public void MoveTo(IHtmlContentBuilder builder) => CopyTo(builder);

    public override string ToString() => head + body + end;
}
