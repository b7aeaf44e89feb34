using System.Linq.Expressions;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>The column must have a value, or must have none.</summary>
internal sealed class EmptyFilter(ColumnInUse column, ParameterExpression row)
    : ColumnFilter(column, row, column.Label, ".empty")
{
    public override GridCondition? Parse(GridFilterContext context)
    {
        object?[] values = [.. context.Values.Select(Scalars.Parse<bool>).Distinct()];
        if (values.Contains(null)) return GridCondition.Invalid(context.Localize("This is either true or false."));
        return Where(rows => values switch
        {
            [true] => IsEmpty(rows),
            [false] => Expression.Not(IsEmpty(rows)),
            _ => Expression.Constant(true),
        });
    }

    public override ValueTask<GridChoices?> GetChoicesAsync(
        GridFilterContext context, IQueryable rows, CancellationToken cancellationToken) =>
        new(new GridChoices([new(context.Localize("Is empty"), "true"), new(context.Localize("Is not empty"), "false")])
        {
            Selected = [.. context.Values.Select(text => Scalars.TextOf(Scalars.Parse<bool>(text) ?? text)).Distinct()],
        });

    /// <summary>Under another filter of the same column, its label would only be repeated.</summary>
    public override object CreateFields(GridFilterFields fields)
    {
        var choices = fields.Choices();
        if (Column.Declared.Filters != GridFilterKinds.Empty && choices is object[] and [CheckboxGroup group])
        {
            (group.HideLabel, group.Class) = (true, "-mt-3");
        }

        return choices;
    }

    /// <summary>Some databases take a text of spaces as equal to an empty one, so this tests its length.</summary>
    private Expression IsEmpty(IQueryable rows)
    {
        var value = Column.Value.For(rows);
        var isNull = Trees.IsMissing(value);
        if (value.Type != typeof(string)) return isNull;
        var length = Expression.Property(value, nameof(string.Length));
        return Expression.OrElse(isNull, Expression.Equal(length, Expression.Constant(0)));
    }
}
