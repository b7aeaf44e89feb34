using System.Globalization;
using System.Text.Json;

namespace UiKit.Variants;

/// <summary>JSON read the way JavaScript would see it, with errors that say where a recipe is wrong.</summary>
internal static class RecipeJson
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.RecipeDepth,
    };

    public static JsonDocument Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        if (json.Length > Limits.RecipeLength)
        {
            throw new VariantException(
                $"The recipe has {json.Length} characters, over the limit of {Limits.RecipeLength}. "
                + "Split it into one recipe per component.");
        }

        try
        {
            var document = JsonDocument.Parse(json.TrimStart('\uFEFF'), Lenient);
            if (document.RootElement.ValueKind == JsonValueKind.Object) return document;
            using (document) throw WrongShape(document.RootElement, "the top level", "an object");
        }
        catch (JsonException error)
        {
            var cause = error.Message.Split(" LineNumber:")[0];
            throw new VariantException(
                $"The recipe is not valid JSON at line {error.LineNumber + 1}, "
                + $"column {error.BytePositionInLine + 1}: {cause} "
                + "If it was pasted from JavaScript, put every key and string in double quotes.",
                error);
        }
    }

    /// <summary>
    /// An object's members in JavaScript's order: integer keys first,
    /// and a repeated key's last value in its first place.
    /// </summary>
    public static OrderedDictionary<string, JsonElement> Members(JsonElement json, string path)
    {
        var members = new OrderedDictionary<string, JsonElement>();
        if (json.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null) return members;
        if (json.ValueKind != JsonValueKind.Object) throw WrongShape(json, path, "an object");
        var inOrder = json.EnumerateObject().OrderBy(member => IntegerOf(member.Name) ?? long.MaxValue);
        foreach (var member in inOrder) members[member.Name] = member.Value;
        return members;
    }

    public static IEnumerable<JsonElement> Items(JsonElement json, string path) => json.ValueKind switch
    {
        JsonValueKind.Undefined or JsonValueKind.Null => [],
        JsonValueKind.Array => json.EnumerateArray(),
        _ => throw WrongShape(json, path, "an array"),
    };

    public static JsonElement Take(OrderedDictionary<string, JsonElement> members, string name) =>
        members.Remove(name, out var value) ? value : default;

    /// <summary>Flattens strings, nested arrays and <c>{ "class": true }</c> objects.</summary>
    public static string ClassesOf(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.String => json.GetString()!,
        JsonValueKind.Number => json.GetRawText(),
        JsonValueKind.Array => string.Join(' ', json.EnumerateArray().Select(ClassesOf)),
        JsonValueKind.Object => string.Join(' ', TruthyKeys(json)),
        _ => "",
    };

    private static IEnumerable<string> TruthyKeys(JsonElement json) =>
        from member in Members(json, "classes")
        where DataAxes.KeyOf(member.Value) is not (DataAxes.Unset or "0")
        select member.Key;

    private static long? IntegerOf(string key)
    {
        if (key is ['0', _, ..]) return null;
        return uint.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    private static VariantException WrongShape(JsonElement json, string path, string expected) =>
        new($"In the recipe, {path} must be {expected}, not {Text.Hints.Quote(json.GetRawText())}.");
}
