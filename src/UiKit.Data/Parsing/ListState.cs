using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>What a URL asks of a grid, as far as this user may ask it. No other text reaches a query.</summary>
/// <param name="Declared">The grid, without what this user may not use.</param>
/// <param name="Context">The user.</param>
/// <param name="Url">The URL.</param>
/// <param name="Allowed">The columns that the user may see.</param>
/// <param name="Shown">The columns that the user has chosen.</param>
/// <param name="View">The selected tab.</param>
/// <param name="Search">The search box.</param>
/// <param name="Filters">The filters in the panel.</param>
internal sealed record ListState(
    Declaration Declared,
    GridContext Context,
    TableUrl Url,
    ColumnInUse[] Allowed,
    ColumnInUse[] Shown,
    FilterState? View,
    FilterState? Search,
    FilterState[] Filters)
{
    public Locale Locale => Context.Locale;

    /// <summary>False if the request is a post of the app's own, whose URL is not the list's.</summary>
    public bool IsAtItsOwnUrl { get; init; } = true;

    /// <summary>With the visible columns, so that it does not depend on a cookie.</summary>
    public string Query
    {
        get
        {
            var key = Url.KeyOf(GridParameters.Columns);
            var columns = Shown.Select(column => KeyValuePair.Create(key, (string?)column.Name));
            return QueryString.Create(Url.Except(GridParameters.Columns).Concat(columns)).Value ?? "";
        }
    }

    public ColumnInUse[] Sortable { get; private init; } = Array.FindAll(Allowed, each => each.Declared.IsSortable);

    /// <summary>Null for the key's order.</summary>
    public TableSort? Sort => Permitted(Url.Sort) ?? Permitted(Declared.Sort);

    public IEnumerable<FilterState> AllFilters => new[] { View, Search }.OfType<FilterState>().Concat(Filters);

    /// <summary>With any of these, no row matches.</summary>
    public string[] Errors =>
        [.. from filter in AllFilters where filter.Error is not null select $"{filter.Label}: {filter.Error}"];

    public bool MayExport => Declared.Export is { } rule && (rule.Allows?.Invoke(Context.User) ?? true);

    /// <param name="declared">The grid.</param>
    /// <param name="url">The URL.</param>
    /// <param name="context">The user.</param>
    /// <param name="cookie">The columns that the user last chose.</param>
    /// <param name="isUnrestricted">True for a test of all that the grid has, whoever may use it.</param>
    public static ListState Parse(
        Declaration declared, TableUrl url, GridContext context, string? cookie = null, bool isUnrestricted = false)
    {
        using var cultures = context.EnterCultures();
        var (grid, locale) = (isUnrestricted ? declared : declared.For(context.User), context.Locale);
        var metadata = context.Service<IModelMetadataProvider>();
        ColumnInUse[] allowed = [.. grid.Columns.Select(column => new ColumnInUse(column, metadata, locale))];
        var searched = Array.FindAll(allowed, column => column.Declared.IsSearchable);

        FilterState StateOf(GridFilter filter) => FilterState.Parse(filter, filter.Label, url, context);
        FilterState[] filters =
        [
            .. allowed.SelectMany(column => ColumnFilter.AllOf(column, grid.Row, locale)).Select(StateOf),
            .. grid.Filters.Select(filter => FilterState.Parse(filter, locale.Translate(filter.Label), url, context)),
        ];

        // In a grid with no views or no search, those names are the app's to use.
        var view = grid.Views.IsEmpty ? null : StateOf(new ViewFilter(grid.Views, locale));
        var search = searched.Length == 0 ? null : StateOf(new SearchFilter(searched, grid.Row, locale));
        return new(grid, context, url, allowed, ColumnCookie.Choose(allowed, url, cookie), view, search, filters);
    }

    /// <summary>The same state, with only what this storage can sort and compare.</summary>
    public ListState For(Storage storage) => this with
    {
        Declared = Declared with { Key = Declared.Key.For(storage) },
        Sortable = Array.FindAll(
            Sortable, column => column.Value.Kind != ValueKind.Other || !storage.IsComplex(column.Value.Given)),
    };

    /// <summary>The same sort and columns, for every row.</summary>
    public ListState Unfiltered() => this with { View = null, Search = null, Filters = [] };

    public RowExpression? SortedBy(TableSort? sort) => Array.Find(Sortable, each => each.Name == sort?.Name)?.Value;

    private TableSort? Permitted(TableSort? sort) =>
        Array.Find(Sortable, column => column.Name.Equals(sort?.Name, StringComparison.OrdinalIgnoreCase)) is { } by
            ? sort! with { Name = by.Name }
            : null;
}
