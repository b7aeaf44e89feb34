using System.Globalization;
using System.Linq.Expressions;
using System.Text.RegularExpressions;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>
/// A range of numbers, which are read as a form's fields read them.
/// A point is also a decimal separator wherever the culture does not group with it, so that a URL can be shared.
/// </summary>
internal sealed partial class NumberFilter(ColumnInUse column, ParameterExpression row)
    : RangeFilter<decimal>(column, row)
{
    public override IEnumerable<(string Name, string Value)> Example => [(MinName, "1"), (MaxName, "2")];

    protected override (string Min, string Max, string OnlyMin, string OnlyMax) Strings =>
        ("At least", "At most", "{0} or more", "{0} or less");

    protected override decimal? ParseBound(string text, GridContext context)
    {
        if (ParsePlain(text, context.Culture.NumberFormat) is { } plain) return plain;
        var isRead = UiNumberParser.TryParse(text, Column.Format.Culture, out var number);
        return isRead && Plain().IsMatch(Scalars.TextOf(number)) ? number : null;
    }

    protected override string AdviceFor(GridContext context) => context.Localize("Write a number such as {0}.", 1234.5m);

    /// <summary>As the column shows it, unless that would round it.</summary>
    protected override string TextOf(decimal bound, GridContext context)
    {
        var isMoney = Column.Format.Format is "C" or "C2" && decimal.Round(bound, 2) == bound;
        return isMoney ? Column.Format.TextOfPlain(bound) : bound.ToString(context.Culture);
    }

    protected override Expression End(decimal bound, bool isMin, IQueryable rows)
    {
        var type = Column.Value.Type;
        var how = isMin ? ExpressionType.GreaterThanOrEqual : ExpressionType.LessThanOrEqual;
        if (type == typeof(decimal)) return DecimalEnd(bound, isMin, how, rows);
        if (Column.Value.Kind == ValueKind.Fraction)
        {
            return Compare(how, Scalars.Read(type, Scalars.TextOf(bound))!, rows);
        }

        var stored = Column.Format.IsInCents ? bound * 100 : bound;
        var whole = isMin ? decimal.Ceiling(stored) : decimal.Floor(stored);
        if (Scalars.Read(type, Scalars.TextOf(whole)) is { } fitting) return Compare(how, fitting, rows);
        return OutOfRange(isMin, isBelow: whole < 0, rows);
    }

    /// <summary>So few digits that a decimal holds them exactly, even in cents.</summary>
    [GeneratedRegex(@"^[-+]?(?=[0-9.]{1,26}\z)([0-9]+\.?[0-9]*|\.[0-9]+)\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}\.[0-9]{3}\z")]
    private static partial Regex Thousands();

    private static decimal? ParsePlain(string text, NumberFormatInfo numbers)
    {
        if (numbers.NumberGroupSeparator == "." && Thousands().IsMatch(text)) return null;
        static char InAscii(char each) => char.IsDigit(each) ? (char)('0' + char.GetNumericValue(each)) : each;
        var digits = string.Concat(text.Select(InAscii));
        var plain = digits.Replace('−', '-').Replace(numbers.NumberDecimalSeparator, ".", StringComparison.Ordinal);
        return Plain().IsMatch(plain) ? decimal.Parse(plain, CultureInfo.InvariantCulture) : null;
    }

    /// <summary>A parameter takes the column's precision and converter, which may round or refuse the bound.</summary>
    private Expression DecimalEnd(decimal bound, bool isMin, ExpressionType inclusive, IQueryable rows)
    {
        var storage = Storage.Of(rows);
        if (storage.Model is not { } model) return Compare(inclusive, bound, rows);
        var stored = storage.Find(Column.Value.Given);
        if (stored is null || stored.StoreType.Contains("money", StringComparison.OrdinalIgnoreCase))
        {
            // Its precision is not known. A literal keeps every digit.
            var value = Column.Value.For(rows);
            if (model.IsSqlite) return Compare(inclusive, bound, rows);
            return Expression.MakeBinary(inclusive, value, Expression.Constant(bound, value.Type));
        }

        var rounded = stored.Nearest(bound, keepsEveryDigit: model.IsSqlite);
        if (rounded is not { } nearest) return OutOfRange(isMin, bound < 0, rows);
        var isInside = isMin ? nearest >= bound : nearest <= bound;
        var exclusive = isMin ? ExpressionType.GreaterThan : ExpressionType.LessThan;
        return Compare(isInside ? inclusive : exclusive, nearest, rows);
    }
}
