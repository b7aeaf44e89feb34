using System.Linq.Expressions;

namespace UiKit.Data;

/// <summary>The result of <see cref="GridFilter.Parse"/>: a condition that rows must meet, or an error.</summary>
public sealed class GridCondition
{
    private GridCondition()
    {
    }

    internal Func<IQueryable, LambdaExpression>? Predicate { get; private init; }

    internal string? Summary { get; private init; }

    internal string? Error { get; private init; }

    internal string? ErrorParameter { get; private init; }

    /// <summary>Creates a condition.</summary>
    /// <typeparam name="T">The type of the rows, or one of its base types or interfaces.</typeparam>
    /// <param name="predicate">The test. Captured values reach the database as parameters.</param>
    /// <param name="summary">The text of the filter's chip. The default is its values.</param>
    public static GridCondition Where<T>(Expression<Func<T, bool>> predicate, string? summary = null)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return For(_ => predicate, summary);
    }

    /// <summary>Creates a condition whose predicate depends on the query, such as on its provider.</summary>
    /// <param name="predicate">Takes the rows, and returns a test of one row.</param>
    /// <param name="summary">The text of the filter's chip. The default is its values.</param>
    public static GridCondition For(Func<IQueryable, LambdaExpression> predicate, string? summary = null)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new() { Predicate = predicate, Summary = summary };
    }

    /// <summary>Rejects the filter's values. The grid then shows the message and no rows.</summary>
    /// <param name="message">What is wrong, and how to correct it.</param>
    /// <param name="parameter">The parameter whose field shows the message. The default is the filter's name.</param>
    public static GridCondition Invalid(string message, string? parameter = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(message);
        return new() { Error = message, ErrorParameter = parameter };
    }
}
