using System.Text.RegularExpressions;

namespace UiKit.Controls;

/// <summary>Puts a bound field's messages in the page's terms: its label, and the user's language.</summary>
/// <param name="owner">The field.</param>
/// <param name="name">What MVC calls the property.</param>
/// <param name="label">What the page calls it.</param>
internal sealed partial class FieldMessages(FieldComponent owner, string name, string label)
{
    public const string Required = "The {0} field is required.";

    private const string ValueStart = "The value '";

    /// <summary>MVC says these with no annotation that an app could translate.</summary>
    private static readonly string[] AboutTheField =
        [Required, "The field {0} must be a number.", "The supplied value is invalid for {0}."];

    private static readonly string[] AboutTheValue =
        ["The value '{0}' is not valid for {1}.", "The value '{0}' is not valid.", "The value '{0}' is invalid."];

    /// <param name="message">As MVC or a validator has it.</param>
    /// <param name="posted">What the user sent, which a message may quote.</param>
    public string Localize(string message, IReadOnlyList<string>? posted = null)
    {
        if (Translate(message) is { } translated) return translated;
        if (name == label || name.Length == 0 || label.Length == 0) return message;

        // FluentValidation writes DepartmentID as "Department ID".
        var spellings = new[] { name, WordStart().Replace(name, " ") };
        var used = Array.Find(spellings, spelling => IndexOfWord(message, spelling) >= 0);
        if (used is null || posted?.Any(text => IndexOfWord(text, used) >= 0) == true) return message;
        if (label.Length > used.Length && IndexOfWord(message, label) >= 0) return message;
        var at = IndexOfWord(message, used);
        return message[..at] + label + message[(at + used.Length)..];
    }

    private static int IndexOfWord(string text, string word)
    {
        for (var at = 0; (at = text.IndexOf(word, at, StringComparison.Ordinal)) >= 0; at++)
        {
            var end = at + word.Length;
            var isJoined = (at > 0 && char.IsLetterOrDigit(text[at - 1]))
                || (end < text.Length && char.IsLetterOrDigit(text[end]));
            if (!isJoined) return at;
        }

        return -1;
    }

    /// <summary>What stands in the message where the pattern has {0}; null if it does not fit.</summary>
    private static string? Filling(string message, string pattern)
    {
        var at = pattern.IndexOf("{0}", StringComparison.Ordinal);
        var after = pattern.AsSpan(at + "{0}".Length);
        var fits = message.Length >= at + after.Length
            && message.AsSpan().StartsWith(pattern.AsSpan(0, at), StringComparison.Ordinal)
            && message.AsSpan().EndsWith(after, StringComparison.Ordinal);
        return fits ? message[at..^after.Length] : null;
    }

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})")]
    private static partial Regex WordStart();

    private string? Translate(string message)
    {
        foreach (var pattern in AboutTheField)
        {
            if (Filling(message, pattern) == name) return owner.Localize(pattern, label);
        }

        if (!message.StartsWith(ValueStart, StringComparison.Ordinal)) return null;
        foreach (var pattern in AboutTheValue)
        {
            var named = pattern.Replace("{1}", name, StringComparison.Ordinal);
            if (Filling(message, named) is { } value) return owner.Localize(pattern, value, label);
        }

        return null;
    }
}
