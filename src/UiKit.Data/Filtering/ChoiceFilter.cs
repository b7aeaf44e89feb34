using System.Linq.Expressions;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Data;

/// <summary>Any of several values: an enum's members, yes and no, or what the database holds.</summary>
internal sealed class ChoiceFilter(ColumnInUse column, ParameterExpression row) : ColumnFilter(column, row, column.Label)
{
    private const int MostChosen = 500;

    private RowExpression By => Column.Declared.Choices?.By ?? Column.Value;

    public override IEnumerable<(string Name, string Value)> Example =>
        [(Name, By.Type.IsValueType ? Scalars.TextOf(Activator.CreateInstance(By.Type)) : "a")];

    public override GridCondition? Parse(GridFilterContext context)
    {
        var texts = context.Values;
        if (texts.Count > MostChosen) return GridCondition.Invalid(context.Localize("Choose at most {0}.", MostChosen));
        object?[] values = [.. texts.Select(Read)];
        return Array.IndexOf(values, null) is >= 0 and var place
            ? NotAChoice(texts[place], context)
            : Where(rows => AnyOf.PredicateFor(By, values!, rows));
    }

    public override async ValueTask<GridChoices?> GetChoicesAsync(
        GridFilterContext context, IQueryable rows, CancellationToken cancellationToken)
    {
        // With those that cannot be read, so that the form does not drop them and ask for all rows.
        var texts = context.Values.Count > MostChosen ? [] : context.Values;
        string[] selected = [.. texts.Select(text => Scalars.TextOf(Read(text) ?? text)).Distinct()];
        if (Column.Declared.Choices is { } own)
        {
            object[] values = [.. texts.Select(Read).OfType<object>()];
            var (items, isPartial) = await own.ReadAsync(context, values, context.Search, cancellationToken);
            return new(items) { IsPartial = isPartial, Selected = selected };
        }

        if (By.Kind == ValueKind.Text)
        {
            return await ColumnTexts.Of(rows, Row, Column).ReadAsync(context, cancellationToken);
        }

        if (By.Kind == ValueKind.Guid && selected.Length < 2) return null;
        IEnumerable<object> members = By.Kind switch
        {
            ValueKind.Boolean => [true, false],
            ValueKind.Enum => Column.Format.Members.Keys.Select(number => Enum.Parse(By.Type, number)),
            _ => [],
        };
        var offered = members.Select(value => new SelectListItem(Column.Format.TextOf(value), Scalars.TextOf(value)));
        return new(offered) { Selected = selected };
    }

    private object? Read(string text)
    {
        var value = Scalars.Read(By.Type, text);
        if (value is not Enum) return value;

        // "Draft,Sold" would be read as flags, and so as some other member.
        return Enum.IsDefined(By.Type, value) && !text.Contains(',', StringComparison.Ordinal) ? value : null;
    }
}
