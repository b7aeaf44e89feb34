using System.Linq.Expressions;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Data;

/// <summary>
/// Finds the table, the key and the text in an app's query of <see cref="SelectListItem"/> objects.
/// A database cannot see through that class's constructor, and could use no index for a key that is cast to text.
/// </summary>
internal static partial class SelectListQuery
{
    private static readonly MethodInfo Concat = new Func<string, string, string>(string.Concat).Method;

    public static ChoiceQuery Of(IQueryable<SelectListItem> items)
    {
        if (items.Expression is MethodCallExpression { Method.Name: nameof(Queryable.Select) } select
            && select.Arguments is
                [var table, UnaryExpression { Operand: LambdaExpression { Parameters: [var row] } make }]
            && PartsOf(make.Body) is ({ } text, { } value))
        {
            var type = typeof(ChoiceQuery<,>).MakeGenericType(row.Type, typeof(SelectListItem));
            object[] parts = [items.Provider.CreateQuery(table), make, KeyIn(value), Joined(text), Same];
            return (ChoiceQuery)Activator.CreateInstance(type, parts)!;
        }

        Expression<Func<SelectListItem, SelectListItem>> itself = item => item;
        Expression Own(string name) => Expression.Property(itself.Body, name);
        return new ChoiceQuery<SelectListItem, SelectListItem>(
            items, itself, Own(nameof(SelectListItem.Value)), Own(nameof(SelectListItem.Text)), Same);
    }

    private static Func<SelectListItem, SelectListItem> Same => item => item;

    private static (Expression? Text, Expression? Value) PartsOf(Expression made)
    {
        if (made is NewExpression { Arguments: [var first, var second, ..] }) return (first, second);
        if (made is not MemberInitExpression init) return default;
        Expression? Assigned(string name) =>
            init.Bindings.OfType<MemberAssignment>().FirstOrDefault(each => each.Member.Name == name)?.Expression;
        var (text, value) = PartsOf(init.NewExpression);
        return (Assigned(nameof(SelectListItem.Text)) ?? text, Assigned(nameof(SelectListItem.Value)) ?? value);
    }

    /// <summary>The number or Guid itself, if the value is only its text.</summary>
    private static Expression KeyIn(Expression value)
    {
        var inner = value switch
        {
            MethodCallExpression { Method.Name: nameof(ToString), Object: { } owner, Arguments: var given }
                when given.All(each => each.Type == typeof(System.Globalization.CultureInfo)) => owner,
            _ => PiecesOf(value) is [var only] ? only : value,
        };
        return ValueKinds.Of(inner.Type) is ValueKind.Integer or ValueKind.Guid or ValueKind.Text ? inner : value;
    }

    /// <summary>EF Core translates the operator + on strings, but not an interpolated string.</summary>
    private static Expression Joined(Expression text) => PiecesOf(text) is [_, ..] pieces
        ? pieces.Select(piece => piece.Type == typeof(string) ? piece : Expression.Call(piece, nameof(ToString), null))
            .Aggregate((left, right) => Expression.Add(left, right, Concat))
        : text;

    /// <summary>
    /// The literals and values of an interpolated string. Null for one with formats, and for all else.
    /// </summary>
    private static List<Expression>? PiecesOf(Expression text)
    {
        if (text is not MethodCallExpression { Method.Name: nameof(string.Format) } call) return null;
        if (call.Arguments is not [ConstantExpression { Value: string format }, ..]) return null;
        var given = call.Arguments is [_, NewArrayExpression many] ? many.Expressions : call.Arguments.Skip(1);
        Expression[] values = [.. given.Select(each => each is UnaryExpression boxed ? boxed.Operand : each)];
        var pieces = Placeholder().Split(format);
        var isPlain = !pieces.Any(piece => piece.AsSpan().ContainsAny('{', '}'))
            && values.All(each => ValueKinds.Of(each.Type) is ValueKind.Text or ValueKind.Integer or ValueKind.Guid);
        if (!isPlain) return null;

        // Every second piece is the number of a value.
        return
        [
            .. from piece in pieces.Index()
               where piece.Item != ""
               select piece.Index % 2 == 0 ? Expression.Constant(piece.Item) : values[int.Parse(piece.Item, null)],
        ];
    }

    [GeneratedRegex(@"\{([0-9]{1,2})\}")]
    private static partial Regex Placeholder();
}
