using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>
/// Tells a misspelt name from one that the app means to pass on to the browser. The analyzer compiles this file too.
/// </summary>
internal static class Misspellings
{
    private static readonly string[] MeantPrefixes =
        ["data-", "aria-", "hx-", "x-", "v-", "ng-", "up-", "ws-", "sse-", "on"];

    /// <summary>
    /// The attributes of HTML's elements and the common ones of SVG's, since a root may be either.
    /// The last line has those of single browsers, RDFa and Vue.
    /// </summary>
    private static readonly HashSet<string> Standard = new(
        """
        abbr accept accept-charset accesskey action allow allowfullscreen alpha alt anchor as async autocapitalize
        autocomplete autocorrect autofocus autoplay blocking capture charset checked cite class closedby color
        colorspace cols colspan command commandfor content contenteditable controls controlslist coords crossorigin
        data datetime decoding default defer dir dirname disabled download draggable enctype enterkeyhint exportparts
        fetchpriority for form formaction formenctype formmethod formnovalidate formtarget headers height hidden high
        href hreflang http-equiv id inert inputmode integrity interestfor is ismap itemid itemprop itemref itemscope
        itemtype kind label lang list loading loop low max maxlength media method min minlength multiple muted name
        nomodule nonce novalidate open optimum part pattern ping placeholder playsinline popover popovertarget
        popovertargetaction poster preload property readonly referrerpolicy rel required reversed role rows rowspan
        sandbox scope selected shape size sizes slot span spellcheck src srcdoc srclang srcset start step style
        tabindex target title translate type typeof usemap value vocab width wrap
        writingsuggestions
        cx cy d fill focusable opacity points preserveaspectratio r rx ry stroke transform viewbox x xmlns y
        about elementtiming focusgroup key orient passwordrules ref resource switch webkitdirectory
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
        StringComparer.OrdinalIgnoreCase);

    /// <summary>What to say of an attribute that is no prop, or null if it is probably meant.</summary>
    public static string? OfAttribute(string name, IEnumerable<string> props, IEnumerable<string> styleSlots)
    {
        var isMvc = name.StartsWith("asp-", StringComparison.OrdinalIgnoreCase);
        if (Standard.Contains(name)) return null;
        if (MeantPrefixes.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))) return null;

        var names = props.Except(["attributes", "classes"]).ToList();
        if (isMvc) return Hints.Choices("props", names, name);

        // Libraries' attributes have a hyphen, a colon or the like. A plain word can only be meant as a prop.
        if (name.All(IsLetter)) return Hints.Choices("props", names, name, orElse: Standard);
        if (!name.All(letter => IsLetter(letter) || letter == '-')) return null;

        var (first, rest) = Cut(name);
        if (first == "class") return "Only 'class' is taken here.";
        if (Hints.Nearest(first, ["class"]) is not null && styleSlots.Contains(rest, LooseNames.Comparer))
        {
            return $"Did you mean 'class-{rest}'?";
        }

        // A library's prefix before a prop's whole name, as in bs-placement, is no slip.
        var nearest = Hints.Nearest(name, names);
        return nearest is null || nearest == rest ? null : Hints.Choices("props", names, name);
    }

    /// <summary>The tag that an unknown one is a slip for. One with another prefix is another library's.</summary>
    public static string? OfTag(string tag, IEnumerable<string> known)
    {
        var (prefix, rest) = Cut(tag);
        var siblings = known.Where(other => other.StartsWith(prefix + "-", StringComparison.Ordinal));
        return rest.Length == 0 ? null : Hints.Nearest(tag, siblings, mostEdits: rest.Length < 9 ? 1 : 2);
    }

    private static bool IsLetter(char letter) => letter is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    private static (string First, string Others) Cut(string name) =>
        name.Split(['-'], 2) is [var first, var rest] ? (first, rest) : (name, "");
}
