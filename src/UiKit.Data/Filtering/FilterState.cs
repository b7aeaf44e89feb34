using System.Linq.Expressions;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>One filter, as a URL has set it.</summary>
/// <param name="Filter">The filter.</param>
/// <param name="Label">Its label in the user's language.</param>
/// <param name="Context">Its values.</param>
/// <param name="Condition">Null if it is not in use.</param>
internal sealed record FilterState(GridFilter Filter, string Label, GridFilterContext Context, GridCondition? Condition)
{
    public bool IsOn => Condition is not null;

    public string? Error => Condition?.Error;

    /// <summary>The parameter that searches its choices without JavaScript.</summary>
    public string SearchName => SearchNameOf(Filter);

    public IEnumerable<string> Parameters => Filter.Parameters.Append(SearchName);

    public static FilterState Parse(GridFilter filter, string label, TableUrl url, GridContext context)
    {
        var values = new GridFilterContext(context, url, filter.Name, url.ValueOf(SearchNameOf(filter)));
        var isSet = filter.Parameters.Any(name => url.ValueOf(name) is not null);
        return new(filter, label, values, isSet ? filter.Parse(values) : null);
    }

    /// <summary>Null if it is not in use.</summary>
    public Expression? PredicateFor(IQueryable rows, ParameterExpression row)
    {
        if (Condition?.Predicate?.Invoke(rows) is not { } predicate) return null;
        var fits = predicate.Parameters is [var only] && only.Type.IsAssignableFrom(row.Type);
        return fits && predicate.ReturnType == typeof(bool) ? predicate.BodyFor(row) : throw new ArgumentException(
            $"The filter '{Filter.Label}' returned {predicate}, which is not a test of one {row.Type.Name}.");
    }

    /// <summary>What it is set to, for its chip. It is empty if the label says all.</summary>
    public string SummaryWith(GridChoices? choices)
    {
        if (Condition?.Summary is { } own) return own;
        var values = choices is null ? Filter.Parameters.SelectMany(Context.Url.ValuesOf) : ChosenAmong(choices);
        string TextOf(string value) => choices?.Items.FirstOrDefault(item => item.Value == value)?.Text ?? value;
        return string.Join(", ", values.Select(TextOf));
    }

    public IReadOnlyList<string> ChosenAmong(GridChoices choices) => choices.Selected ?? Context.Values;

    private static string SearchNameOf(GridFilter filter) => filter.Name + ".search";
}
