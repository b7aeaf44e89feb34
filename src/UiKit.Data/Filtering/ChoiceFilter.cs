using System.Linq.Expressions;
using Microsoft.AspNetCore.Mvc.Rendering;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Any of several values: an enum's members, yes and no, or what the database holds.</summary>
internal sealed class ChoiceFilter : Filter
{
    private const int MostChoices = 500;

    private readonly ColumnInUse _column;
    private readonly GridRequest _grid;
    private readonly RowExpression _by;
    private List<SelectListItem> _offered = [];

    public ChoiceFilter(ColumnInUse column, GridRequest grid)
        : base(column.Name, column.Label)
    {
        (_column, _grid, _by) = (column, grid, column.Declared.Choices?.By ?? column.Value);
        var texts = grid.Address.ValuesOf(Name);
        if (texts.Length > MostChoices)
        {
            Error = grid.Locale.Say("Choose at most {0}.", MostChoices);
            return;
        }

        var values = Array.ConvertAll(texts, Read);
        Chosen = [.. values.Zip(texts, (value, text) => value is null ? text : Scalars.TextOf(value)).Distinct()];
        if (Array.IndexOf(values, null) is >= 0 and var place)
        {
            Error = grid.Locale.Say("“{0}” is not one of the choices.", Quoted(texts[place]));
        }
        else if (values.Length > 0)
        {
            Test = IsAnyOf(_by.For(grid.Source), values!);
        }
    }

    /// <summary>With those that cannot be read, so that its form does not drop them and ask for all rows.</summary>
    public string[] Chosen { get; } = [];

    /// <summary>True if the rows have too many values to offer, so that one is typed.</summary>
    public bool IsTyped { get; private set; }

    /// <summary>With any that the address has and the database no longer does, so that its form keeps them.</summary>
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

    /// <summary>A set of flags needs to hold only one of them.</summary>
    public static Expression IsAnyOf(Expression value, IReadOnlyList<object> choices)
    {
        var type = value.Type.Underlying();
        if (!type.IsDefined(typeof(FlagsAttribute), inherit: false)) return Trees.IsAmong(value, choices);

        var bits = Enum.GetUnderlyingType(type);
        Expression Holds(object choice)
        {
            if (((Enum)choice).ToString("D") == "0") return Trees.IsAmong(value, [choice]);
            var flag = Trees.Parameter(choice, type).As(bits.OrNull());
            return Expression.Equal(Expression.And(value.As(flag.Type), flag), flag);
        }

        return Trees.Any([.. choices.Select(Holds)]);
    }

    public async Task LoadAsync<T>(IQueryable<T> source)
    {
        var aborted = _grid.Http.RequestAborted;
        if (_column.Declared.Choices is { } own)
        {
            _offered = await Queries.ListAsync(own.Items(_grid.Http).Take(MostChoices + 1), aborted);
            if (_offered.Count <= MostChoices) return;
            throw new InvalidOperationException(
                $"The filter '{Name}' has more than {MostChoices} choices. Offer fewer, or make it Searchable.");
        }

        IEnumerable<object> values = _by.Kind switch
        {
            ValueKind.Boolean => [true, false],
            ValueKind.Enum => _column.Format.Members.Keys.Select(number => Enum.Parse(_by.Type, number)),
            ValueKind.Text => await TextsInAsync(source, aborted),
            _ => [],
        };
        _offered = [.. values.Select(value => new SelectListItem(_column.Format.TextOf(value), Scalars.TextOf(value)))];
        IsTyped = _by.Kind == ValueKind.Guid || _offered.Count > MostChoices;
        if (IsTyped) _offered.Clear();
    }

    private async Task<IEnumerable<object>> TextsInAsync<T>(IQueryable<T> source, CancellationToken aborted)
    {
        var texts = source.Select(Expression.Lambda<Func<T, string?>>(_by.For(source), _grid.Declared.Row))
            .Where(text => text != null && text != "")
            .Distinct()
            .OrderBy(text => text);
        return (await Queries.ListAsync(texts.Take(MostChoices + 1), aborted)).OfType<string>()
            .Order(StringComparer.Create(_grid.Locale.Culture, ignoreCase: false));
    }

    private object? Read(string text)
    {
        var value = Scalars.Read(_by.Type, text);
        if (value is not Enum) return value;

        // "Draft,Sold" would be read as flags, and so as some other member.
        return Enum.IsDefined(_by.Type, value) && !text.Contains(',', StringComparison.Ordinal) ? value : null;
    }
}
