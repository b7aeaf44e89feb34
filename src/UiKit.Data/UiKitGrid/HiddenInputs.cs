using Microsoft.AspNetCore.Html;
using UiKit.Controls;

namespace UiKit.Data;

internal static class HiddenInputs
{
    public static IHtmlContent For(IEnumerable<KeyValuePair<string, string?>> values)
    {
        var inputs = new HtmlContentBuilder();
        foreach (var (name, value) in values)
        {
            inputs.AppendHtml("<input type=\"hidden\" name=\"").Append(name);
            inputs.AppendHtml("\" value=\"").Append(value ?? "").AppendHtml("\">");
        }

        return inputs;
    }

    /// <summary>Has a GET form keep all of the URL but for its own fields.</summary>
    public static IHtmlContent InputsExcept(this TableUrl url, params IEnumerable<string> fields) =>
        For(url.Except(fields));
}
