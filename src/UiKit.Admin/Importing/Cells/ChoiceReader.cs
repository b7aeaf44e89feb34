using System.Globalization;

namespace UiKit.Admin;

/// <summary>Reads an enum by name or label, and a boolean by yes or no in any of the kit's languages.</summary>
internal sealed class ChoiceReader(ValueField described, AdminRequest request) : CellReader(described, request)
{
    /// <summary>With what Excel writes in its most used languages.</summary>
    private static readonly string[] True = ["true", "yes", "y", "t", "1", "wahr", "vrai", "verdadero", "vero", "waar"];

    private static readonly string[] False = ["false", "no", "n", "f", "0", "falsch", "faux", "falso", "onwaar"];

    /// <summary>A word that stands for two values stands for neither.</summary>
    private ILookup<string, object> Values =>
        field ??= Choices().Distinct().ToLookup(each => each.Word, each => each.Value, StringComparer.OrdinalIgnoreCase);

    public override object? Parse(string text, int way)
    {
        if (Find(text) is { } value) return value;
        if (!Field.Metadata.Display.IsFlagsEnum) return null;

        object?[] flags = [.. text.Split([',', ';', '|'], StringSplitOptions.TrimEntries).Select(Find)];
        return flags.Contains(null) ? null : Enum.Parse(Type, string.Join(',', flags));
    }

    protected override bool ReadsAsText(object cell) => true;

    protected override string Unreadable(object cell, int way)
    {
        var labels = Type.IsEnum ? Labels().Select(each => each.Word) : [Words.Localize("Yes"), Words.Localize("No")];
        var examples = Graphemes.Shorten(string.Join(", ", labels), 120);
        return $"{Words.Localize("“{0}” is not one of the choices.", CellText.Short(cell))} ({examples})";
    }

    private object? Find(string word) => Values[word].Distinct().ToList() is [var only] ? only : null;

    private IEnumerable<(string Word, object Value)> Labels() =>
        from member in Field.Metadata.Display.EnumGroupedDisplayNamesAndValues ?? []
        select (member.Key.Name, Enum.Parse(Type, member.Value));

    private IEnumerable<(string Word, object Value)> Choices() => Type.IsEnum
        ? Labels().Concat(
            from name in Enum.GetNames(Type)
            from word in new[] { name, Names.InWords(name) }
            select (word, Enum.Parse(Type, name)))
        : True.Concat(InEveryLanguage("Yes")).Select(word => (word, (object)true))
            .Concat(False.Concat(InEveryLanguage("No")).Select(word => (word, (object)false)));

    private List<string> InEveryLanguage(string word)
    {
        var own = CultureInfo.CurrentUICulture;
        try
        {
            return
            [
                .. CultureInfo.GetCultures(CultureTypes.NeutralCultures).Append(own).Select(culture =>
                {
                    CultureInfo.CurrentUICulture = culture;
                    return Words.Localize(word);
                }),
            ];
        }
        finally
        {
            CultureInfo.CurrentUICulture = own;
        }
    }
}
