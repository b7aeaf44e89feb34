using System.Linq.Expressions;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>A least and a greatest value, both of which are included.</summary>
internal abstract class RangeFilter<TBound>(ColumnInUse column, ParameterExpression row)
    : ColumnFilter(column, row, column.Label)
    where TBound : struct, IComparable<TBound>
{
    public string MinName => Name + ".min";

    public string MaxName => Name + ".max";

    public override IReadOnlyList<string> Parameters => [MinName, MaxName];

    /// <summary>The labels of the two fields, and the summaries of a range that has only that end.</summary>
    protected abstract (string Min, string Max, string OnlyMin, string OnlyMax) Strings { get; }

    public override GridCondition? Parse(GridFilterContext context)
    {
        var ends = new TBound?[2];
        foreach (var (place, name) in Parameters.Index())
        {
            string[] texts = [.. context.Url.ValuesOf(name).Where(text => !string.IsNullOrWhiteSpace(text))];
            ends[place] = texts is [var only] ? ParseBound(only.Trim(), context) : null;
            if (ends[place] is not null || texts.Length == 0) continue;
            var reason = context.Localize("“{0}” cannot be read.", Quoted(string.Join(", ", texts)));
            return GridCondition.Invalid($"{reason} {AdviceFor(context)}", name);
        }

        var (min, max) = (ends[0], ends[1]);
        if (min is null && max is null) return null;
        if (min is { } least && max is { } most && least.CompareTo(most) > 0)
        {
            return GridCondition.Invalid(context.Localize("The range ends before it starts."), MaxName);
        }

        IEnumerable<Expression> EndsFor(IQueryable rows) =>
            from end in ends.Index()
            where end.Item is not null
            select End(end.Item!.Value, isMin: end.Index == 0, rows);
        return Where(rows => Trees.All([.. EndsFor(rows)]), Describe(min, max, context));
    }

    public override object CreateFields(GridFilterFields fields)
    {
        Input FieldOf(string name, string label)
        {
            var input = fields.Input(name, fields.Grid.Localize(label));
            (input.Type, input.Class) = (InputTypeFor(input.Value, fields.Context), "gap-1");
            input.Classes["label"] = "text-xs font-normal text-ui-muted";
            return input;
        }

        var legend = fields.Grid.Part(Grid.Part.Legend).Element("legend", fields.Label);
        return fields.Grid.Part(Grid.Part.Range)
            .Element(
                "fieldset", legend, FieldOf(MinName, Strings.Min), FieldOf(MaxName, Strings.Max), PresetsFor(fields));
    }

    protected abstract TBound? ParseBound(string text, GridContext context);

    protected abstract string AdviceFor(GridContext context);

    protected abstract string TextOf(TBound bound, GridContext context);

    protected abstract Expression End(TBound bound, bool isMin, IQueryable rows);

    protected virtual string InputTypeFor(string? text, GridContext context) => "text";

    protected virtual UiElement? PresetsFor(GridFilterFields fields) => null;

    protected Expression Compare(ExpressionType how, object bound, IQueryable rows)
    {
        var value = Column.Value.For(rows);
        return Expression.MakeBinary(how, value, Trees.Parameter(bound, value.Type));
    }

    /// <summary>For a bound past all that the column can hold.</summary>
    protected Expression OutOfRange(bool isMin, bool isBelow, IQueryable rows)
    {
        if (isMin != isBelow) return Expression.Constant(false);
        return Expression.Not(Trees.IsMissing(Column.Value.For(rows)));
    }

    private string Describe(TBound? min, TBound? max, GridContext context)
    {
        var from = min is null ? null : TextOf(min.Value, context);
        var to = max is null ? null : TextOf(max.Value, context);
        if (to is null) return context.Localize(Strings.OnlyMin, from!);
        if (from is null) return context.Localize(Strings.OnlyMax, to);
        return from == to ? from : $"{from} – {to}";
    }
}
