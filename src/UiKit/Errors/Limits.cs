namespace UiKit;

/// <summary>The sizes past which input is refused. docs/architecture.md states each.</summary>
internal static class Limits
{
    public const int ClassLength = 65_536;
    public const int RecipeLength = 1_048_576;
    public const int RecipeDepth = 64;
    public const int NestingDepth = 128;
}
