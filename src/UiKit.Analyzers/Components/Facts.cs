namespace UiKit.Analyzers;

/// <summary>
/// What one assembly's code says that its signatures do not. A reference shows only signatures,
/// so <see cref="FactsGenerator"/> writes these into each assembly as metadata attributes of words.
/// </summary>
internal sealed class Facts(IAssemblySymbol assembly)
{
    /// <summary>Starts each key. Its number is the format's, and keys with another are not read.</summary>
    public const string Prefix = "UiKit.1.";

    /// <summary>Is there whenever the generator ran.</summary>
    public const string Recorded = "Recorded";

    /// <summary>The names given to <c>AddUiKitIcon</c>. UiKit.Controls lists Lucide's under it.</summary>
    public const string Icons = "Icons";

    /// <summary>Is there if the code may bring in view components from assemblies that it does not reference.</summary>
    public const string AddsParts = "AddsParts";

    /// <summary>Before a class's name: the required props that the class may set itself.</summary>
    public const string Preset = "Preset:";

    /// <summary>Before a class's name: the style slots of its <c>Variants</c>, and whose it extends.</summary>
    public const string Styles = "Styles:";

    /// <summary>The word for what cannot be known while building.</summary>
    public const string Unknown = "*";

    /// <summary>Before the name of a class whose style slots are included.</summary>
    public const char Extends = '+';

    private readonly ILookup<string, string> _words = (
        from mark in assembly.Marks("AssemblyMetadata")
        let key = mark.FirstText()
        where key?.StartsWith(Prefix, StringComparison.Ordinal) == true
        from word in (mark.ConstructorArguments.Last().Value as string ?? "").Split(' ')
        select (Key: key[Prefix.Length..], Word: word)).ToLookup(fact => fact.Key, fact => fact.Word);

    public bool IsRecorded => _words.Contains(Recorded);

    public IEnumerable<string> this[string key] => _words[key];

    /// <summary>A class's name as one word.</summary>
    public static string WordFor(ITypeSymbol type) => type.FullName().Replace(" ", "");
}
