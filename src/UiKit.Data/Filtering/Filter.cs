using System.Linq.Expressions;
using UiKit.Text;

namespace UiKit.Data;

/// <summary>One way to narrow the rows, as a request has set it.</summary>
internal abstract class Filter(string name, string label)
{
    public string Name => name;

    public string Label => label;

    /// <summary>Its names in the URL.</summary>
    public virtual string[] Names => [name];

    /// <summary>What a row must pass; null if it is not in use.</summary>
    public Expression? Predicate { get; protected init; }

    /// <summary>Why it cannot be read.</summary>
    public string? Error { get; protected set; }

    public bool IsOn => Predicate is not null || Error is not null;

    /// <summary>What it is set to, for its chip; null if its label says all.</summary>
    public abstract string? Summary { get; }

    /// <summary>Values that put it to use, for a test.</summary>
    public virtual IEnumerable<(string Name, string Value)> Example => [];

    public static Filter For(ColumnInUse column, GridRequest grid) => column.Declared switch
    {
        { HasRange: false } => new ChoiceFilter(column, grid),
        _ when column.Value.Kind.IsDate() => new DateFilter(column, grid),
        _ => new NumberFilter(column, grid),
    };

    /// <summary>Short enough for a message.</summary>
    protected static string Quoted(string text) => Graphemes.Shorten(text, 41);
}
