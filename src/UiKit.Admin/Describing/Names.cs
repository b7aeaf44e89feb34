using System.Text.Json;
using System.Text.RegularExpressions;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>What URLs and labels call the things in a model.</summary>
internal static partial class Names
{
    /// <summary>"invoice-lines" for InvoiceLines or "Invoice lines".</summary>
    public static string InUrl(string words) =>
        Gap().Replace(JsonNamingPolicy.KebabCaseLower.ConvertName(words).ToLowerInvariant(), "-").Trim('-');

    /// <summary>"Support rep" for SupportRep, and "Reports to" for the scaffolder's ReportsToNavigation.</summary>
    public static string InWords(string name) => Labels.InWords(ScaffoldedEnding().Replace(name, ""));

    /// <summary>"Customer" for CustomerId.</summary>
    public static string WithoutId(string name) => IdEnding().Replace(name, "");

    /// <summary>"invoice line" for "Invoice line". An acronym keeps its capitals.</summary>
    public static string InSentence(string label) =>
        label is [var first, var second, ..] && !char.IsUpper(second)
            ? char.ToLowerInvariant(first) + label[1..]
            : label;

    public static string Capitalized(string label) => char.ToUpperInvariant(label[0]) + label[1..];

    /// <summary>For an entity type that has no <c>DbSet</c>.</summary>
    public static string PluralOf(string name) => name switch
    {
        [.., not ('a' or 'e' or 'i' or 'o' or 'u'), 'y'] => name[..^1] + "ies",
        [.., 's' or 'x' or 'z'] or [.., 'c' or 's', 'h'] => name + "es",
        _ => name + "s",
    };

    /// <summary>"Address.City" for <c>customer =&gt; customer.Address.City</c>.</summary>
    public static string PathOf(LambdaExpression property)
    {
        ArgumentNullException.ThrowIfNull(property);
        List<string> steps = [];
        var step = property.Body.Unconverted();
        for (; step is MemberExpression { Expression: { } owner } member; step = owner.Unconverted())
        {
            steps.Insert(0, member.Member.Name);
        }

        return step is ParameterExpression && steps.Count > 0
            ? string.Join('.', steps)
            : throw new ArgumentException($"{property} is not a property. For an expression, use Computed.");
    }

    [GeneratedRegex(@"[^\p{Ll}\p{Lo}\p{Lm}\p{M}\p{Nd}]+")]
    private static partial Regex Gap();

    [GeneratedRegex("(?<=.)Navigations?$")]
    private static partial Regex ScaffoldedEnding();

    [GeneratedRegex("(?<=.)(Id|ID|_id)$")]
    private static partial Regex IdEnding();
}
