using System.Linq.Expressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>What a URL asks of a grid, as far as this user may ask it. No other text reaches a query.</summary>
internal sealed class GridRequest
{
    public GridRequest(Declaration declared, IQueryable source, HttpContext http, string? query)
    {
        (Source, Storage, Http, Locale) = (source, Storage.Of(source), http, Locale.Of(http));
        Declared = declared.For(http.User, Storage);
        Url = new(http.Request, query, declared);

        var metadata = http.RequestServices.GetRequiredService<IModelMetadataProvider>();
        Allowed = [.. Declared.Columns.Select(column => new ColumnInUse(column, metadata, Locale))];
        Shown = ColumnChoice.Of(this);
        (Search, View) = (new(this), new(this));
        Filters =
        [
            .. Allowed.Where(column => column.Declared.IsFilterable).Select(column => Filter.For(column, this)),
            .. Declared.Filters.Select(predicate => new OwnFilter(predicate, this)),
        ];

        var asked = GridUrl.SortOf(Url.ValueOf(GridUrl.Sort) ?? "");
        Sort = Permitted(asked) ?? Permitted(declared.Sort);
    }

    /// <summary>As far as this user may use it.</summary>
    public Declaration Declared { get; }

    /// <summary>The app's rows, before any of this.</summary>
    public IQueryable Source { get; }

    public Storage Storage { get; }

    public HttpContext Http { get; }

    public Locale Locale { get; }

    public GridUrl Url { get; }

    public ColumnInUse[] Allowed { get; }

    public ColumnInUse[] Shown { get; }

    public SearchFilter Search { get; }

    public ViewFilter View { get; }

    /// <summary>Those in the panel of filters.</summary>
    public Filter[] Filters { get; }

    /// <summary>Null for the key's order.</summary>
    public TableSort? Sort { get; }

    public IEnumerable<Filter> AllFilters => [View, Search, .. Filters];

    public IEnumerable<ColumnInUse> Sortable => Allowed.Where(column => column.Declared.IsSortable);

    /// <summary>With any of these, no row matches.</summary>
    public string[] Errors =>
        [.. from filter in AllFilters where filter.Error is not null select $"{filter.Label}: {filter.Error}"];

    public bool MayExport => Declared.Export is { } rule && (rule.Allows?.Invoke(Http.User) ?? true);

    public RowExpression? SortedBy(TableSort? sort) => Sortable.FirstOrDefault(each => each.Name == sort?.Name)?.Value;

    public IQueryable<T> Matches<T>(IQueryable<T> source)
    {
        var inUse = new RowShape(this).Values.Append(SortedBy(Sort)).OfType<RowExpression>();
        source = FilteredJoins.Apply(source, Storage, Declared.Row, inUse.Select(value => value.Given));
        Expression[] predicates = Errors.Length > 0
            ? [Expression.Constant(false)]
            : [.. AllFilters.Select(filter => filter.Predicate).OfType<Expression>()];
        if (predicates.Length == 0) return source;
        return source.Where(Expression.Lambda<Func<T, bool>>(Trees.All(predicates), Declared.Row));
    }

    private TableSort? Permitted(TableSort? sort) =>
        Sortable.FirstOrDefault(column => column.Name.Equals(sort?.Name, StringComparison.OrdinalIgnoreCase)) is { } by
            ? sort! with { Name = by.Name }
            : null;
}
