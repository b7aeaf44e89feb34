using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;

namespace UiKit.Controls;

/// <summary>What the first POST form of a response is to start with.</summary>
internal sealed class PrependedContent(IHtmlContent content)
{
    private IHtmlContent? _content = content;

    /// <summary>Null for every form but the first.</summary>
    public static IHtmlContent? Take(HttpContext http) =>
        http.Features.Get<PrependedContent>() is { } waiting ? Interlocked.Exchange(ref waiting._content, null) : null;
}
