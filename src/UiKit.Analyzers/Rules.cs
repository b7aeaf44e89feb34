namespace UiKit.Analyzers;

/// <summary>The warnings. Each has an entry in docs/warnings.md.</summary>
internal static class Rules
{
    public const string Category = "UiKit";

    public static readonly DiagnosticDescriptor UnknownComponent = Rule("UIK001", "Unknown component");
    public static readonly DiagnosticDescriptor UnknownArgument = Rule("UIK002", "Unknown argument");
    public static readonly DiagnosticDescriptor WrongType = Rule("UIK003", "Constant of the wrong type");
    public static readonly DiagnosticDescriptor UnknownEnumValue = Rule("UIK004", "Unknown enum value");
    public static readonly DiagnosticDescriptor MissingProp = Rule("UIK005", "Missing required prop");
    public static readonly DiagnosticDescriptor MisspeltTag = Rule("UIK006", "Misspelt tag");
    public static readonly DiagnosticDescriptor UnknownAttribute = Rule("UIK007", "Unknown attribute");
    public static readonly DiagnosticDescriptor UnknownSlot = Rule("UIK008", "Unknown content slot");
    public static readonly DiagnosticDescriptor UnknownStyleSlot = Rule("UIK009", "Unknown style slot");
    public static readonly DiagnosticDescriptor MisplacedChild = Rule("UIK010", "Child outside its parent");
    public static readonly DiagnosticDescriptor UnknownIcon = Rule("UIK011", "Unknown icon");
    public static readonly DiagnosticDescriptor NotImported = Rule("UIK012", "Tag helpers not imported");

    public static DiagnosticDescriptor[] All =>
    [
        UnknownComponent, UnknownArgument, WrongType, UnknownEnumValue, MissingProp, MisspeltTag,
        UnknownAttribute, UnknownSlot, UnknownStyleSlot, MisplacedChild, UnknownIcon, NotImported,
    ];

    private static DiagnosticDescriptor Rule(string id, string title) =>
        new(id, title, "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);
}

/// <summary>A rule that is broken, and what to say of it.</summary>
internal sealed record Mistake(DiagnosticDescriptor Rule, string Message);
