using System.Linq.Expressions;

namespace UiKit.Widgets;

/// <summary>What a <see cref="Measure{T}"/> has been told. Its methods describe each setting.</summary>
internal sealed record MeasureDefinition(IQueryable Rows, MeasureRules Rules)
{
    public LambdaExpression[] Filters { get; init; } = [];

    /// <summary>Null for a count.</summary>
    public LambdaExpression? Value { get; init; }

    public bool IsAverage { get; init; }

    public LambdaExpression? Date { get; init; }

    public bool IsZoneless { get; init; }

    public LambdaExpression? Key { get; init; }

    public LambdaExpression? Text { get; init; }

    public Func<object, string?>? Url { get; init; }

    public ChartValueFormat Format { get; init; }

    public string? CurrencySymbol { get; init; }

    public bool IsInCents { get; init; }
}
