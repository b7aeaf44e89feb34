using System.Security.Claims;

namespace UiKit.Data;

/// <summary>A column as it is declared. <see cref="GridColumn{T, TValue}"/> describes each setting.</summary>
internal sealed record Column(RowExpression Value)
{
    public string? GivenName { get; init; }

    /// <summary>Set if another column already has its property's name.</summary>
    public string? QualifiedName { get; init; }

    public string Name => GivenName ?? QualifiedName ?? Value.Name ?? "";

    public string? Label { get; init; }

    public ValueStyle Style { get; init; }

    public bool IsSortable { get; init; } = Value.Kind != ValueKind.Object && Value.Type != typeof(Uri);

    public bool IsSearchable { get; init; }

    public GridFilterKinds Filters { get; init; }

    public GridAggregates Aggregates { get; init; }

    public bool IsHidden { get; init; }

    public bool IsAlwaysExported { get; init; }

    public bool IsCopyable { get; init; }

    public ChoiceSource? Choices { get; init; }

    public Func<ClaimsPrincipal, bool>? Allows { get; init; }

    public RowExpression? VisibleWhere { get; init; }

    public BadgeKind? Badge { get; init; }

    /// <summary>A template, or a kind that the app has written.</summary>
    public GridColumnKind? OwnKind { get; init; }

    public bool HasOwnMarkup => OwnKind is not null;

    public GridColumnKind Kind =>
        OwnKind ?? Badge ?? (IsCopyable ? CopyKind.Instance : (GridColumnKind)TextKind.Instance);

    public Func<object, string?>? ExportText { get; init; }

    public RowExpression? ExportValue { get; init; }

    public CellEditor? Editor { get; init; }

    public Func<ClaimsPrincipal, bool>? EditableBy { get; init; }

    public RowExpression? EditableWhere { get; init; }

    public Target? Link { get; init; }

    public RowExpression? LinkId { get; init; }

    /// <summary>Makes a URL of <see cref="LinkId"/>, in place of <see cref="Link"/>.</summary>
    public Func<object, string?>? LinkUrl { get; init; }

    /// <summary>Whether its filter has the two ends <c>name.min</c> and <c>name.max</c>.</summary>
    public bool HasRange => Choices is null && (Value.Kind.IsNumber() || Value.Kind.IsDate());

    /// <summary>Whether its filter's parameter is the column's own name.</summary>
    public bool TakesItsName => Filters.HasFlag(GridFilterKinds.ByType) && !HasRange;

    /// <summary>With all that it reads of a row made null where <see cref="VisibleWhere"/> is not true.</summary>
    public Column Masked()
    {
        if (VisibleWhere is not { } test) return this;

        RowExpression? Mask(RowExpression? value) => value is null ? null : new(value.Given, test);
        return this with
        {
            Value = Mask(Value)!,
            LinkId = Mask(LinkId),
            ExportValue = Mask(ExportValue),
            Choices = Choices?.For(Mask(Choices.By)!),
            EditableWhere = Mask(EditableWhere) ?? test,
        };
    }

    public Column Checked()
    {
        if (Name.Length == 0)
        {
            throw new ArgumentException($"The column {Value} is not a property, so it needs a name. Add Named(\"…\").");
        }

        var kind = Value.Kind;
        var canBeSearched = kind is ValueKind.Text or ValueKind.Integer or ValueKind.Enum or ValueKind.Guid;
        var canBeFiltered = Choices is not null || kind is not (ValueKind.Time or ValueKind.Other or ValueKind.Object);
        Require(!IsSearchable || canBeSearched, "Searchable is for text, whole numbers, enums and Guids");
        var isList = kind == ValueKind.Object && Value.Type.IsAssignableTo(typeof(System.Collections.IEnumerable));
        var hasOrder = kind.IsNumber() || kind.IsDate() || kind == ValueKind.Time;
        bool Has(GridAggregates any) => (Aggregates & any) != 0;
        Require(!Filters.HasFlag(GridFilterKinds.ByType) || canBeFiltered, "Filterable needs its choices for that type");
        Require(!Filters.HasFlag(GridFilterKinds.Contains) || kind == ValueKind.Text, "Contains is for text");
        Require(!Filters.HasFlag(GridFilterKinds.Empty) || !isList, "Empty is for single values");
        Require(!Has(GridAggregates.Sum) || kind.IsNumber(), "Summed is for numbers");
        Require(!Has(GridAggregates.Average) || kind.IsNumber(), "Average is for numbers");
        Require(
            !Has(GridAggregates.Minimum | GridAggregates.Maximum) || hasOrder,
            "Minimum and Maximum are for numbers, dates and times");
        Require(!Has(GridAggregates.Count) || !isList, "Count is for single values");
        Require(
            Editor is not { Choices: null } || kind is not (ValueKind.Other or ValueKind.Object),
            "Editable needs its choices for that type");
        Require(!Style.IsInCents || kind == ValueKind.Integer, "InCents is for whole numbers");
        return this;
    }

    private void Require(bool holds, string rule)
    {
        if (!holds) throw new ArgumentException($"The column '{Name}' is a {Value.Type.Name}, but {rule}.");
    }
}
