using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Data;

/// <summary>A column as it is declared. <see cref="GridColumn{T, TValue}"/> describes each setting.</summary>
internal sealed record Column(RowExpression Value)
{
    public string? GivenName { get; init; }

    public string Name => GivenName ?? Value.Name ?? "";

    public string? Label { get; init; }

    public ValueStyle Style { get; init; }

    public bool IsSortable { get; init; } = Value.Kind != ValueKind.Object && Value.Type != typeof(Uri);

    public bool IsSearchable { get; init; }

    public bool IsFilterable { get; init; }

    public bool IsSummed { get; init; }

    public bool IsHidden { get; init; }

    public bool IsCopyable { get; init; }

    public ChoiceSource? Choices { get; init; }

    public Func<ClaimsPrincipal, bool>? Allows { get; init; }

    public Func<object, BadgeColor>? Badge { get; init; }

    public string? Template { get; init; }

    public Func<object, string?>? ExportText { get; init; }

    public Target? Link { get; init; }

    public RowExpression? LinkId { get; init; }

    /// <summary>Whether its filter has the two ends <c>name.min</c> and <c>name.max</c>.</summary>
    public bool HasRange => Choices is null && (Value.Kind.IsNumber() || Value.Kind.IsDate());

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
        Require(!IsFilterable || canBeFiltered, "Filterable needs its choices for that type");
        Require(!IsSummed || kind.IsNumber(), "Summed is for numbers");
        Require(!Style.IsInCents || kind == ValueKind.Integer, "InCents is for whole numbers");
        return this;
    }

    private void Require(bool holds, string rule)
    {
        if (!holds) throw new ArgumentException($"The column '{Name}' is a {Value.Type.Name}, but {rule}.");
    }
}

/// <summary>A filter's choices, and what each is compared with.</summary>
internal sealed record ChoiceSource(RowExpression By, Func<HttpContext, IQueryable<SelectListItem>> Items);
