namespace UiKit.Tests;

/// <summary>A trait that keeps a test out of <c>dotnet test</c>. See "The three levels" in docs/contributing.md.</summary>
public static class Levels
{
    public const string Level = "Level";

    /// <summary>The test runs with <c>.ci/run --all</c>, or when a filter asks for it.</summary>
    public const string All = "all";
}
