namespace UiKit.Variants;

/// <summary>Either form of ClassVariants.</summary>
internal interface IDefinition
{
    Recipe Recipe { get; }
}
