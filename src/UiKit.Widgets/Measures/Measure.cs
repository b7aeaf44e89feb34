using System.Linq.Expressions;
using UiKit.Data;

namespace UiKit.Widgets;

/// <summary>What a widget shows: a count, a sum or an average, which the database computes over a query.</summary>
public abstract class Measure
{
    private protected Measure(MeasureDefinition definition) => Definition = definition;

    /// <summary>Whether it has a date, and so depends on the period.</summary>
    public bool HasDate => Definition.Date is not null;

    internal MeasureDefinition Definition { get; }

    /// <summary>Creates a measure that counts the rows of a query. Its methods refine it.</summary>
    /// <param name="rows">The rows that the user may see.</param>
    /// <param name="rules">Restricts what the measure's expressions may read, as the admin does.</param>
    public static Measure<T> Of<T>(IQueryable<T> rows, MeasureRules? rules = null) =>
        new(new(rows ?? throw new ArgumentNullException(nameof(rows)), rules ?? new()));
}

/// <summary>A measure over rows of one type. Each method returns a new measure, so widgets can share one.</summary>
/// <typeparam name="T">The type of the rows.</typeparam>
public sealed class Measure<T> : Measure
{
    internal Measure(MeasureDefinition definition)
        : base(definition)
    {
    }

    /// <summary>Includes only the rows that match a predicate.</summary>
    public Measure<T> Where(Expression<Func<T, bool>> predicate) =>
        new(Definition with { Filters = [.. Definition.Filters, Given(predicate)] });

    /// <summary>Adds up a number, instead of counting the rows.</summary>
    public Measure<T> Sum<TNumber>(Expression<Func<T, TNumber>> value) =>
        new(Definition with { Value = Number(value), IsAverage = false });

    /// <summary>Takes the average of a number, instead of counting the rows. It ignores nulls.</summary>
    public Measure<T> Average<TNumber>(Expression<Func<T, TNumber>> value) =>
        new(Definition with { Value = Number(value), IsAverage = true });

    /// <summary>Sets the date that puts a row into a period. Without one, every row counts in every period.</summary>
    /// <param name="date">A <see cref="DateTime"/>, a <see cref="DateTimeOffset"/> or a <see cref="DateOnly"/>.</param>
    public Measure<T> Over<TDate>(Expression<Func<T, TDate>> date) => ValueKinds.Of(typeof(TDate)).IsDate()
        ? new(Definition with { Date = Given(date) })
        : throw new ArgumentException($"{date} is not a DateTime, a DateTimeOffset or a DateOnly.", nameof(date));

    /// <summary>Declares that the date is stored as local time and not in UTC, so it is not converted.</summary>
    public Measure<T> WithoutTimeZone() => new(Definition with { IsZoneless = true });

    /// <summary>Sets the category of a row, for a breakdown or a ranking.</summary>
    public Measure<T> By<TKey>(Expression<Func<T, TKey>> category) =>
        new(Definition with { Key = Category(category), Text = null, Url = null });

    /// <summary>Groups the rows by a key, so that two records with the same name stay apart.</summary>
    /// <param name="key">The key of a row's category, such as a foreign key.</param>
    /// <param name="text">The name of that category.</param>
    /// <param name="url">Returns the URL that a ranking links a key to, or null for no link.</param>
    public Measure<T> By<TKey>(
        Expression<Func<T, TKey>> key, Expression<Func<T, string?>> text, Func<TKey, string?>? url = null) =>
        new(Definition with { Key = Category(key), Text = Given(text), Url = url is null ? null : id => url((TKey)id) });

    /// <summary>Formats the figures as money, optionally with a symbol other than the app's.</summary>
    public Measure<T> AsMoney(string? symbol = null) =>
        new(Definition with { Format = ChartValueFormat.Money, CurrencySymbol = symbol });

    /// <summary>Declares that the money is stored in hundredths. Users see whole units.</summary>
    public Measure<T> InCents() => new(Definition with { Format = ChartValueFormat.Money, IsInCents = true });

    /// <summary>Formats the figures as percentages: 0.125 is shown as 12.5%.</summary>
    public Measure<T> AsPercent() => new(Definition with { Format = ChartValueFormat.Percent });

    private static LambdaExpression Given(LambdaExpression value) =>
        value ?? throw new ArgumentNullException(nameof(value));

    private static LambdaExpression Number(LambdaExpression value) => ValueKinds.Of(Given(value).ReturnType).IsNumber()
        ? value
        : throw new ArgumentException($"{value} is not a number, so it cannot be added up.", nameof(value));

    private static LambdaExpression Category(LambdaExpression value) =>
        ValueKinds.Of(Given(value).ReturnType) != ValueKind.Object || TypedId.Of(value.ReturnType) is not null
            ? value
            : throw new ArgumentException(
                $"{value} is a whole object. Group by its key and its name, as in By(row => row.Id, row => row.Name).",
                nameof(value));
}
