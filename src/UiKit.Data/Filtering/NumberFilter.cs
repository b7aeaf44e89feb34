using System.Globalization;
using System.Linq.Expressions;
using System.Text.RegularExpressions;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>
/// A range of numbers, which are read as a form's fields read them.
/// A point is also a decimal separator wherever the culture does not group with it, so that a URL can be shared.
/// </summary>
internal sealed partial class NumberFilter : RangeFilter
{
    private readonly ColumnInUse _column;
    private readonly GridRequest _grid;
    private readonly NumberFormatInfo _numbers;

    public NumberFilter(ColumnInUse column, GridRequest grid)
        : base(column, grid)
    {
        (_column, _grid, _numbers) = (column, grid, grid.Locale.Culture.NumberFormat);
        var (min, max) = Read(Parse, grid.Locale.Localize("Write a number such as {0}.", 1234.5m));
        if (min is null && max is null) return;

        Expression?[] ends = [min is null ? null : End(min.Value, true), max is null ? null : End(max.Value, false)];
        Predicate = Trees.All([.. ends.OfType<Expression>()]);
        Summary = Describe(TextOf(min), TextOf(max), "{0} or more", "{0} or less");
    }

    public override string? Summary { get; }

    public override IEnumerable<(string Name, string Value)> Example => [(MinName, "1"), (MaxName, "2")];

    /// <summary>So few digits that a decimal holds them exactly, even in cents.</summary>
    [GeneratedRegex(@"^[-+]?(?=[0-9.]{1,26}\z)([0-9]+\.?[0-9]*|\.[0-9]+)\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}\.[0-9]{3}\z")]
    private static partial Regex Thousands();

    private decimal? Parse(string text)
    {
        if (ParsePlain(text) is { } plain) return plain;
        var isRead = UiNumberParser.TryParse(text, _column.Format.Culture, out var number);
        return isRead && Plain().IsMatch(Scalars.TextOf(number)) ? number : null;
    }

    private decimal? ParsePlain(string text)
    {
        if (_numbers.NumberGroupSeparator == "." && Thousands().IsMatch(text)) return null;
        static char InAscii(char each) => char.IsDigit(each) ? (char)('0' + char.GetNumericValue(each)) : each;
        var digits = string.Concat(text.Select(InAscii));
        var plain = digits.Replace('−', '-').Replace(_numbers.NumberDecimalSeparator, ".", StringComparison.Ordinal);
        return Plain().IsMatch(plain) ? decimal.Parse(plain, CultureInfo.InvariantCulture) : null;
    }

    /// <summary>As the column shows it, unless that would round it.</summary>
    private string? TextOf(decimal? end)
    {
        if (end is not { } number) return null;
        var isMoney = _column.Format.Format is "C" or "C2" && decimal.Round(number, 2) == number;
        return isMoney ? _column.Format.TextOfPlain(number) : number.ToString(_numbers);
    }

    private Expression End(decimal bound, bool isMin)
    {
        var type = _column.Value.Type;
        var how = isMin ? ExpressionType.GreaterThanOrEqual : ExpressionType.LessThanOrEqual;
        if (type == typeof(decimal)) return DecimalEnd(bound, isMin, how);
        if (_column.Value.Kind == ValueKind.Fraction) return Compare(how, Scalars.Read(type, Scalars.TextOf(bound))!);

        var stored = _column.Format.IsInCents ? bound * 100 : bound;
        var whole = isMin ? decimal.Ceiling(stored) : decimal.Floor(stored);
        if (Scalars.Read(type, Scalars.TextOf(whole)) is { } fitting) return Compare(how, fitting);
        return OutOfRange(isMin, isBelow: whole < 0);
    }

    /// <summary>A parameter takes the column's precision and converter, which may round or refuse the bound.</summary>
    private Expression DecimalEnd(decimal bound, bool isMin, ExpressionType inclusive)
    {
        if (_grid.Storage.Model is not { } model) return Compare(inclusive, bound);
        var stored = _grid.Storage.Find(_column.Value.Given);
        if (stored is null || stored.StoreType.Contains("money", StringComparison.OrdinalIgnoreCase))
        {
            // Its precision is not known. A literal keeps every digit.
            var value = _column.Value.For(_grid.Source);
            if (model.IsSqlite) return Compare(inclusive, bound);
            return Expression.MakeBinary(inclusive, value, Expression.Constant(bound, value.Type));
        }

        var rounded = stored.Nearest(bound, keepsEveryDigit: model.IsSqlite);
        if (rounded is not { } nearest) return OutOfRange(isMin, bound < 0);
        var isInside = isMin ? nearest >= bound : nearest <= bound;
        return Compare(isInside ? inclusive : isMin ? ExpressionType.GreaterThan : ExpressionType.LessThan, nearest);
    }
}
