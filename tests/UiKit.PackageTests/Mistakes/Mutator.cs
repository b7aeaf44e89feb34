using System.Text.RegularExpressions;

namespace UiKit.PackageTests;

/// <summary>A view with one change, which may or may not be a mistake.</summary>
/// <param name="Change">What was changed. The app logs the same mistake only once, so no two mutants share this.</param>
/// <param name="Text">It calls Harness.Reach where the change is run.</param>
public sealed record Mutant(string Change, string Text);

/// <summary>Changes views as a hurried person might. It knows nothing of what is right.</summary>
public sealed partial class Mutator(Random random)
{
    private const string Reach = " data-reached=\"@Harness.Reach(1)\"";

    /// <summary>Null if the change that came up does not apply to this view.</summary>
    public Mutant? Change(string view)
    {
        var tags = Tag().Matches(view);
        if (tags.Count == 0) return null;
        var tag = tags[random.Next(tags.Count)];
        return random.Next(3) == 0 ? AddCall(view, tag) : ChangeTag(view, tag);
    }

    private static string Splice(string view, Capture part, string text) => view[..part.Index] + text + view[(part.Index + part.Length)..];

    private static string Pascal(string kebab) => string.Concat(kebab.Split('-').Select(word => word.Length == 0 ? "" : char.ToUpperInvariant(word[0]) + word[1..]));

    private Mutant? ChangeTag(string view, Match tag)
    {
        var name = tag.Groups["tag"];
        var attributes = Attribute().Matches(tag.Groups["attributes"].Value);
        var attribute = attributes.Count == 0 ? null : attributes[random.Next(attributes.Count)];
        var (key, value) = (attribute?.Groups["name"].Value, attribute?.Groups["value"].Value);
        Mutant With(string change, string newAttributes) => new($"{name} {change}", Splice(view, tag.Groups["attributes"], newAttributes + Reach));
        Mutant Replacing(string change, string text) => With(change, Splice(tag.Groups["attributes"].Value, attribute!, text));

        var isLeaf = tag.Value.EndsWith("/>", StringComparison.Ordinal);
        var marked = Splice(view, tag.Groups["attributes"], tag.Groups["attributes"].Value + Reach);
        switch (random.Next(9))
        {
            case 0 when isLeaf:
                var typo = Slip(name.Value);
                return new(typo, Splice(marked, name, typo));
            case 1 when key is not null:
                var misspelt = Slip(key);
                return Replacing(misspelt, $" {misspelt}=\"a\"");
            case 2 when key is not null:
                return Replacing($"without {key}", "");
            case 3 or 4 when value is { Length: > 2 } && !value.Contains('@') && (key == "icon" || (key == "name" && name.Value is "ui-slot" or "ui-icon")):
                var other = random.OneOf(Slip(value), Slip(value), "footer", "truck");
                return Replacing($"{key}={other}", $" {key}=\"{other}\"");
            case 5:
                var added = random.OneOf("hx-get", "x-show", "data-a", "aria-busy", "translate", "colour", "variant", "close-on-click", "asp-acton", "tabindx");
                return With(added, $"{tag.Groups["attributes"]} {added}=\"a\"");
            case 6:
                var part = random.OneOf("class-base", "class-title", "class-label", "class-icon", "class-titel", "clas-title", "class-content");
                return With(part, $"{tag.Groups["attributes"]} {part}=\"a\"");
            case 7:
                var child = random.OneOf("<ui-tab title=\"a\"", "<ui-breadcrumb href=\"/\"", "<ui-column", "<ui-slot name=\"trigger\"", "<ui-slot name=\"actions\"");
                return new($"{child} before {name} {tag.Index}", view.Insert(tag.Index, $"{child}{Reach} />"));
            case 8:
                var assembly = random.OneOf("UiKit.Data", "UiKit.Controls");
                return tag.Index < 400 && view.Length < 900 ? new($"without {assembly} {view.Length}", $"@removeTagHelper *, {assembly}\n{marked}") : null;
            default:
                return null;
        }
    }

    /// <summary>Calls a tag's component by name, with the tag's plain attributes as arguments.</summary>
    private Mutant? AddCall(string view, Match tag)
    {
        var name = Pascal(tag.Groups["tag"].Value["ui-".Length..]);
        if (name is not ("Button" or "Badge" or "Alert" or "Stat" or "Icon" or "PageHeader" or "Progress" or "Avatar" or "PricingCard" or "EmptyState")) return null;
        var arguments = (
            from attribute in Attribute().Matches(tag.Groups["attributes"].Value)
            let value = attribute.Groups["value"]
            where !value.Value.Contains('@') && !attribute.Groups["name"].Value.Contains('-')
            select (Name: attribute.Groups["name"].Value, Value: value.Success ? $"\"{value}\"" : "true")).ToList();
        var place = random.Next(arguments.Count);
        switch (arguments.Count == 0 ? 0 : random.Next(6))
        {
            case 0: name = random.OneOf(Slip(name), name.ToUpperInvariant()); break;
            case 1: arguments[place] = (Slip(arguments[place].Name), arguments[place].Value); break;
            case 2: arguments[place] = (arguments[place].Name, random.OneOf("1", "2.5", "true", "'a'", "null", "\"12\"", "DayOfWeek.Monday")); break;
            case 3 when arguments[place].Value is ['"', .. var text, '"']: arguments[place] = (arguments[place].Name, $"\"{Slip(text)}\""); break;
            case 4: arguments.RemoveAt(place); break;
            default: arguments[place] = (arguments[place].Name.ToUpperInvariant(), arguments[place].Value.Replace("Small", "small")); break;
        }

        var call = $"InvokeAsync(\"{name}\", new {{ {string.Join(", ", arguments.Select(each => $"@{each.Name} = {(each.Value == "null" ? "(string?)null" : each.Value)}"))} }})";
        return new(call, view.Insert(tag.Index, $"<i>@await Harness.Reach(Component).{call}</i>"));
    }

    /// <summary>Drops, doubles or swaps a letter.</summary>
    private string Slip(string word)
    {
        var places = Enumerable.Range(1, Math.Max(0, word.Length - 1)).Where(at => char.IsAsciiLetter(word[at]) && char.IsAsciiLetter(word[at - 1])).ToArray();
        if (places.Length == 0) return word + "x";
        var at = random.OneOf(places);
        return random.OneOf(word.Remove(at, 1), word.Insert(at, word[at..(at + 1)]), $"{word[..(at - 1)]}{word[at]}{word[at - 1]}{word[(at + 1)..]}");
    }

    // A tag that starts its line, and has no quotes inside its attributes' values.
    [GeneratedRegex("""(?<=^\s*)<(?<tag>ui-[a-z-]+)(?<attributes>(\s+[\w-]+(="[^"]*")?)*)\s*/?>""", RegexOptions.Multiline)]
    private static partial Regex Tag();

    [GeneratedRegex("""\s+(?<name>[\w-]+)(="(?<value>[^"]*)")?""")]
    private static partial Regex Attribute();
}
