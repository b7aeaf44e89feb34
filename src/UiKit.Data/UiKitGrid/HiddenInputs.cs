using Microsoft.AspNetCore.Html;

namespace UiKit.Data;

internal static class HiddenInputs
{
    /// <summary>Has a GET form keep all of the URL but for its own fields.</summary>
    public static IHtmlContent InputsExcept(this GridUrl url, params IEnumerable<string> fields)
    {
        var inputs = new HtmlContentBuilder();
        foreach (var (name, value) in url.Except(fields))
        {
            inputs.AppendFormat("""<input type="hidden" name="{0}" value="{1}">""", name, value ?? "");
        }

        return inputs;
    }
}
