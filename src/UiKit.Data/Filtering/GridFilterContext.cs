using UiKit.Controls;

namespace UiKit.Data;

/// <summary>The values that the query string has for a <see cref="GridFilter"/>, and the user.</summary>
public sealed class GridFilterContext : GridContext
{
    private readonly string _name;

    internal GridFilterContext(GridContext context, TableUrl url, string name, string? search)
        : base(context) => (Url, _name, Search) = (url, name, search);

    /// <summary>The first value of the parameter that has the filter's name, or null.</summary>
    public string? Value => Url.ValueOf(_name);

    /// <summary>All the distinct values of that parameter.</summary>
    public IReadOnlyList<string> Values => Url.ValuesOf(_name);

    /// <summary>The grid's URL, which has the values of the filter's other parameters.</summary>
    public TableUrl Url { get; }

    /// <summary>The text that the user is searching the filter's choices for, or null if there is no search.</summary>
    public string? Search { get; }
}
