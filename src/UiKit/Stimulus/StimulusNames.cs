using System.Buffers;
using System.Text;
using UiKit.Text;

namespace UiKit.Stimulus;

/// <summary>Checks names and spells them as Stimulus looks them up.</summary>
internal static class StimulusNames
{
    private const string Alphanumeric = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

    private static readonly SearchValues<char> WordCharacters = SearchValues.Create(Alphanumeric + "_$-");
    private static readonly SearchValues<char> EventCharacters = SearchValues.Create(Alphanumeric + "_-:.+/");
    private static readonly string[] Modifiers = ["alt", "ctrl", "meta", "shift"];
    private static readonly string[] Keys =
        ["enter", "tab", "esc", "space", "up", "down", "left", "right", "home", "end", "page_up", "page_down"];

    public static string Word(string name, string kind) => IsMadeOf(name, WordCharacters)
        ? name
        : throw new UiKitException(
            $"{Hints.Quote(name)} cannot name a Stimulus {kind}. Use one word of letters, digits, '-', '_' or '$'.");

    public static string Event(string name) => IsMadeOf(name, EventCharacters)
        ? name
        : throw new UiKitException(
            $"{Hints.Quote(name)} cannot name an event. "
            + "Give the name alone, and add Window(), Prevent() and the like as methods.");

    /// <summary>
    /// A name as JavaScript spells it. The first letter is lowered, so that <c>nameof(Status)</c> will do.
    /// </summary>
    public static string Member(string name, string kind) =>
        char.IsAsciiLetterUpper(Word(name, kind)[0]) ? char.ToLowerInvariant(name[0]) + name[1..] : name;

    /// <summary>
    /// Stimulus puts a hyphen before every capital and none before a digit: <c>image-u-r-l</c>, <c>line1</c>.
    /// </summary>
    public static string Attribute(string controller, string name, string kind)
    {
        var attribute = new StringBuilder("data-", 64).Append(controller).Append('-');
        foreach (var c in Member(name, kind))
        {
            if (char.IsAsciiLetterUpper(c)) attribute.Append('-');
            attribute.Append(char.ToLowerInvariant(c));
        }

        return attribute.Append('-').Append(kind).ToString();
    }

    public static string KeyFilter(string? filter)
    {
        if (filter is null) return "";
        var parts = filter.Split('+');
        var key = parts[^1];
        var known = Keys.Contains(key) || (key is [var c] && (char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c)));
        return known && parts[..^1].All(Modifiers.Contains)
            ? "." + filter
            : throw new UiKitException(
                $"Stimulus has no key filter {Hints.Quote(filter)}. "
                + $"{Hints.Choices("keys", [.. Keys, "a to z", "0 to 9"], key)} "
                + "Put any of alt+, ctrl+, meta+ and shift+ before one.");
    }

    private static bool IsMadeOf(string name, SearchValues<char> characters) =>
        !string.IsNullOrEmpty(name) && !name.AsSpan().ContainsAnyExcept(characters);
}
