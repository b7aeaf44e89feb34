using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace UiKit.Components;

/// <summary>
/// Keeps a button that an app has given another background from turning the kit's color under the pointer.
/// </summary>
internal static partial class ButtonHover
{
    /// <summary>A thin coat of dark gray, which shows on any fill, black and transparent included.</summary>
    private const string Shade = "hover:inset-shadow-[0_0_0_100vmax_#4646462e]";

    // An entry lasts as long as its key, which the merger's own bounded cache holds.
    private static readonly ConditionalWeakTable<string, string> Fitted = [];

    public static string Fit(Button button, string classes)
    {
        if (button.Class?.Contains("hover:bg-", StringComparison.Ordinal) == true) return classes;
        if (Fitted.TryGetValue(classes, out var known)) return known;

        var fitted = Fit(Button.Variants.Render(button).Split(' '), classes);
        Fitted.TryAdd(classes, fitted);
        return fitted;
    }

    private static string Fit(string[] kit, string classes)
    {
        var all = classes.Split(' ');
        var hovers = kit.Where(name => name.Contains("hover:bg-", StringComparison.Ordinal)).ToArray();
        var hasOwnHover = !all.Contains(hovers[0]);
        var hasOwnFill = kit.Except(all).Any(IsFill) || all.Except(kit).Any(IsFill);
        return hasOwnFill && !hasOwnHover ? string.Join(' ', [.. all.Except(hovers), Shade]) : classes;
    }

    /// <summary>A background color at rest: always, in the dark, or at some widths.</summary>
    private static bool IsFill(string name)
    {
        if (Background().Match(name) is not { Success: true } match) return false;
        var utility = match.Groups["utility"].Value;
        return ClassMerger.Default.Merge("bg-black", utility) == utility;
    }

    [GeneratedRegex(@"^((dark|sm|md|lg|2?xl|(min-|max-|@)[^:]+):)*(?<utility>bg-.+?)!?$")]
    private static partial Regex Background();
}
