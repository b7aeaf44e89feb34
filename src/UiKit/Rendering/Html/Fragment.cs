using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace UiKit.Rendering;

/// <summary>Finished HTML, as of a rendered component. Its start tag and end tag are shared between renders.</summary>
internal sealed class Fragment(string head, Pieces body, string end = "") : IHtmlContentContainer
{
    public static readonly Fragment Empty = new("", "");

    public bool IsEmpty => head.Length == 0 && body.IsEmpty;

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        writer.Write(head);
        body.WriteTo(writer);
        writer.Write(end);
    }

    // As a container it enters a view's buffer as plain strings, which spares MVC a flush per component.
    public void CopyTo(IHtmlContentBuilder builder)
    {
        builder.AppendHtml(head);
        body.CopyTo(builder);
        if (end.Length > 0) builder.AppendHtml(end);
    }

    public void MoveTo(IHtmlContentBuilder builder) => CopyTo(builder);

    public void AddTo(ref HtmlBuilder html)
    {
        html.Add(head);
        html.Add(body);
        html.Add(end);
    }

    public override string ToString() => head + body.ToString() + end;
}
