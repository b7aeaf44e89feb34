using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace UiKit.Rendering;

/// <summary>A rendered component. The head, with its long class list, is shared between renders; only the tail is new.</summary>
internal sealed class Fragment(string head, string tail) : IHtmlContentContainer
{
    public static readonly Fragment Empty = new("", "");

    public bool IsEmpty => head.Length + tail.Length == 0;

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        writer.Write(head);
        writer.Write(tail);
    }

    // As a container it enters a view's buffer as plain strings, which spares MVC a flush per component.
    public void CopyTo(IHtmlContentBuilder builder) => builder.AppendHtml(head).AppendHtml(tail);

    public void MoveTo(IHtmlContentBuilder builder) => CopyTo(builder);

    public override string ToString() => head + tail;
}
