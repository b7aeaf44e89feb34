using System.Linq.Expressions;
using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Any of several values: an enum's members, yes and no, or what the database holds.</summary>
internal sealed class ChoiceFilter : Filter
{
    private const int MostChoices = 500;

    /// <summary>The values of so few rows are read with the page. More wait until the filter is opened.</summary>
    private const int FewRows = 1000;

    private readonly ColumnInUse _column;
    private readonly GridRequest _grid;
    private readonly RowExpression _by;
    private List<SelectListItem> _offered = [];

    public ChoiceFilter(ColumnInUse column, GridRequest grid)
        : base(column.Name, column.Label)
    {
        (_column, _grid, _by) = (column, grid, column.Declared.Choices?.By ?? column.Value);
        var texts = grid.Url.ValuesOf(Name);
        if (texts.Length > MostChoices)
        {
            Error = grid.Locale.Localize("Choose at most {0}.", MostChoices);
            return;
        }

        var values = Array.ConvertAll(texts, Read);
        Chosen = [.. values.Zip(texts, (value, text) => value is null ? text : Scalars.TextOf(value)).Distinct()];
        if (Array.IndexOf(values, null) is >= 0 and var place)
        {
            Error = grid.Locale.Localize("“{0}” is not one of the choices.", Quoted(texts[place]));
        }
        else if (values.Length > 0)
        {
            Predicate = AnyOf.PredicateFor(_by, values!, grid);
        }
    }

    /// <summary>With those that cannot be read, so that its form does not drop them and ask for all rows.</summary>
    public string[] Chosen { get; } = [];

    /// <summary>True if the rows have too many values to offer, so that one is typed.</summary>
    public bool IsTyped { get; private set; }

    /// <summary>True if its choices are yet to be read, by a request with <see cref="GridUrl.Choices"/>.</summary>
    public bool IsDeferred { get; private set; }

    /// <summary>With any that the URL has and the database no longer does, so that its form keeps them.</summary>
    public List<SelectListItem> Items =>
    [
        .. _offered,
        .. Chosen.Except(_offered.Select(item => item.Value)).Select(text => new SelectListItem(text, text)),
    ];

    public override string? Summary =>
        string.Join(", ", Items.Where(item => Chosen.Contains(item.Value)).Select(item => item.Text));

    public override IEnumerable<(string Name, string Value)> Example
    {
        get
        {
            var blank = _by.Type.IsValueType ? Scalars.TextOf(Activator.CreateInstance(_by.Type)) : "a";
            return _offered.Select(item => item.Value).DefaultIfEmpty(blank).Take(2).Select(value => (Name, value));
        }
    }

    public async Task LoadAsync<T>(IQueryable<T> source)
    {
        var aborted = _grid.Http.RequestAborted;
        if (_column.Declared.Choices is { } own)
        {
            _offered = await Queries.ListAsync(own.Items(_grid.Http).Take(MostChoices + 1), aborted);
        }
        else
        {
            IEnumerable<object> values = _by.Kind switch
            {
                ValueKind.Boolean => [true, false],
                ValueKind.Enum => _column.Format.Members.Keys.Select(number => Enum.Parse(_by.Type, number)),
                ValueKind.Text => await TextsInAsync(source, aborted),
                _ => [],
            };
            _offered =
                [.. values.Select(value => new SelectListItem(_column.Format.TextOf(value), Scalars.TextOf(value)))];
        }

        IsTyped = _offered.Count > MostChoices || (_by.Kind == ValueKind.Guid && _column.Declared.Choices is null);
        if (IsTyped) _offered.Clear();
    }

    private async Task<IEnumerable<object>> TextsInAsync<T>(IQueryable<T> source, CancellationToken aborted)
    {
        var text = Expression.Lambda<Func<T, string?>>(_by.For(source), _grid.Declared.Row);
        var isAsked = _grid.Url.ValueOf(GridUrl.Choices) is not null;
        var query = isAsked || source.Provider is EnumerableQuery
            ? source.Select(text).Where(each => each != null && each != "")
                .Distinct().OrderBy(each => each).Take(MostChoices + 1)
            : new RowOrder<T>(_grid, null).Of(source).Take(FewRows + 1).Select(text);
        var found = await Queries.ListAsync(query, aborted);
        var texts = found.OfType<string>().Where(each => each != "").Distinct().ToList();
        IsDeferred = found.Count > FewRows && texts.Count <= MostChoices;
        return IsDeferred ? [] : texts.Order(StringComparer.Create(_grid.Locale.Culture, ignoreCase: false));
    }

    private object? Read(string text)
    {
        var value = Scalars.Read(_by.Type, text);
        if (value is not Enum) return value;

        // "Draft,Sold" would be read as flags, and so as some other member.
        return Enum.IsDefined(_by.Type, value) && !text.Contains(',', StringComparison.Ordinal) ? value : null;
    }
}
