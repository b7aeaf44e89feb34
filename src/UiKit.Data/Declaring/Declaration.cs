using System.Collections.Immutable;
using System.Linq.Expressions;
using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>All that a <see cref="Grid{T}"/> has been told. Its expressions share one parameter.</summary>
internal sealed record Declaration(ParameterExpression Row, RowKey Key)
{
    public ImmutableArray<Column> Columns { get; init; } = [];

    public ImmutableArray<NamedPredicate> Filters { get; init; } = [];

    public ImmutableArray<NamedPredicate> Views { get; init; } = [];

    public ImmutableArray<NamedValue> RowValues { get; init; } = [];

    /// <summary>The row value that changes with every change to a row; null if the grid has none.</summary>
    public RowExpression? Version { get; init; }

    public ImmutableDictionary<string, string> Aliases { get; init; } =
        ImmutableDictionary.Create<string, string>(StringComparer.OrdinalIgnoreCase);

    public TableSort? Sort { get; init; }

    public int Size { get; init; } = 25;

    public int LargestSize { get; init; } = 100;

    public string? Prefix { get; init; }

    public ExportRule? Export { get; init; }

    public RowExpression ValueOf(LambdaExpression value)
    {
        ArgumentNullException.ThrowIfNull(value);
        return new(value.BodyFor(Row));
    }

    /// <summary>Without what this user may not use. A row value keeps its name, and is null in every row.</summary>
    public Declaration For(ClaimsPrincipal user, Storage storage)
    {
        bool Allows(Func<ClaimsPrincipal, bool>? rule) => rule?.Invoke(user) ?? true;
        static RowExpression Null(RowExpression like) => new(Expression.Constant(null, like.Type.OrNull()));
        Column AsStored(Column column) => column.Value.Kind == ValueKind.Other && storage.IsComplex(column.Value.Given)
            ? column with { IsSortable = false }
            : column;
        return this with
        {
            Key = Key.For(storage),
            Columns = [.. Columns.Where(column => Allows(column.Allows)).Select(AsStored)],
            Filters = Filters.RemoveAll(filter => !Allows(filter.Allows)),
            Views = Views.RemoveAll(view => !Allows(view.Allows)),
            RowValues =
                [.. RowValues.Select(each => Allows(each.Allows) ? each : each with { Value = Null(each.Value) })],
        };
    }

    public Declaration With(Column column)
    {
        const string Fix = "Give it another with Named(\"…\").";
        RequireNew(column.Name, Columns.Select(other => other.Name), Fix);
        if (column is { IsFilterable: true, HasRange: false }) RequireFree(column.Name, Fix);
        return this with { Columns = [.. Columns, column] };
    }

    public Declaration WithFilter(NamedPredicate filter)
    {
        RequireFree(filter.Name, "Give the filter another label.");
        return this with { Filters = [.. Filters, filter] };
    }

    public Declaration WithView(NamedPredicate view)
    {
        RequireNew(view.Name, Views.Select(other => other.Name), "Give the view another label.");
        return this with { Views = [.. Views, view] };
    }

    public Declaration WithSort(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var sort = GridUrl.SortOf(text);
        var known = Columns.Where(column => column.IsSortable).Select(column => column.Name).ToList();
        return known.Contains(sort.Name) ? this with { Sort = sort } : throw new ArgumentException(
            $"No column so far sorts by '{sort.Name}'. Those that sort are: {string.Join(", ", known)}.");
    }

    private static void RequireNew(string name, IEnumerable<string> taken, string fix)
    {
        if (taken.Contains(name)) throw new ArgumentException($"The query string already has a '{name}'. {fix}");
    }

    private void RequireFree(string name, string fix)
    {
        var columns = Columns.Where(column => column is { IsFilterable: true, HasRange: false });
        var filters = columns.Select(column => column.Name).Concat(Filters.Select(filter => filter.Name));
        RequireNew(name, filters.Concat(GridUrl.OwnNames), fix);
    }
}

/// <summary>A view, or a filter of the app's own.</summary>
internal sealed record NamedPredicate(
    string Name,
    string Label,
    Func<HttpContext, LambdaExpression> Predicate,
    Func<ClaimsPrincipal, bool>? Allows = null);

/// <summary>A value that is fetched for a row's actions.</summary>
internal sealed record NamedValue(string Name, RowExpression Value, Func<ClaimsPrincipal, bool>? Allows = null);

internal sealed record ExportRule(string? FileName, Func<ClaimsPrincipal, bool>? Allows);
