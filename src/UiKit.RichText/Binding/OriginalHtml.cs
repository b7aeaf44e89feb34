using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace UiKit.RichText;

/// <summary>
/// Carries a stored value that cleaning would change through a form, so that it can be saved as it was.
/// It is encrypted, because the page must not hold its markup and a client must not be able to supply one.
/// </summary>
internal sealed class OriginalHtml(IDataProtectionProvider protection)
{
    private readonly IDataProtector _protector = protection.CreateProtector("UiKit.RichText.Original.1");

    public static OriginalHtml In(IServiceProvider services) => services.GetService(typeof(OriginalHtml)) as OriginalHtml
        ?? throw new InvalidOperationException(
            "UiKit.RichText is not set up. Add builder.Services.AddUiKitRichText(); to Program.cs.");

    /// <summary>The name of the hidden input, beside that of the field.</summary>
    public static string InputFor(string field) => field + "__UiOriginal";

    /// <summary>
    /// What a textarea gives back of some HTML. It has one kind of line break, and reads a control character that
    /// was written as a reference as another character.
    /// </summary>
    public static string AsPosted(string html) => string.Concat(html
        .Replace("\r\n", "\n", StringComparison.Ordinal)
        .Replace('\r', '\n')
        .Where(letter => letter is not ('\0' or (>= '\x80' and <= '\x9F'))));

    /// <summary>What the field's textarea holds for a stored value.</summary>
    public static string ShownFor(string? original) => AsPosted(RichTextHtml.Clean(original));

    public string Protect(string original) => _protector.Protect(original);

    /// <summary>Null if this app has not written it, or has lost its key.</summary>
    public string? Unprotect(string sent)
    {
        try
        {
            return _protector.Unprotect(sent);
        }
        catch (CryptographicException)
        {
            return null;
        }
    }
}
