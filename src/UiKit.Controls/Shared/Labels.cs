using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>What fields, descriptions and a grid's columns call a property.</summary>
internal static partial class Labels
{
    /// <summary>Its display name, or else its own name in words.</summary>
    public static string Of(ModelMetadata property) =>
        property.DisplayName ?? (property.Name is { } name ? InWords(name) : property.GetDisplayName());

    /// <summary>"Minimum order" for MinimumOrder, and "Supplier VAT number" for SupplierVATNumber.</summary>
    public static string InWords(string name)
    {
        var isOneWord = name is [>= 'A' and <= 'Z', ..] && !name.AsSpan(1).ContainsAnyExceptInRange('a', 'z');
        if (isOneWord) return name;

        var words = WordBreak().Split(name).Where(word => word.Length > 0)
            .Select(word => word.Length > 1 && !word.Any(char.IsLower) ? word : word.ToLowerInvariant());
        return string.Join(' ', words) is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : name;
    }

    [GeneratedRegex(@"_|(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})")]
    private static partial Regex WordBreak();
}
