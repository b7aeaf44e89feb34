using System.Security.Claims;

namespace UiKit.Data;

/// <summary>
/// The base class of grid filters. Override <see cref="Parse"/>, and pass an instance to
/// <see cref="Grid{T}.Filter(GridFilter)"/>.
/// </summary>
/// <remarks>One instance serves all requests, so get services and the user from the context.</remarks>
public abstract class GridFilter
{
    /// <summary>Creates a filter.</summary>
    /// <param name="label">The label of its field.</param>
    /// <param name="name">Its name in the query string. The default is the label in kebab-case.</param>
    protected GridFilter(string label, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(label);
        (Label, Name) = (label, name ?? Names.Of(label));
    }

    /// <summary>The label of the filter's field, and of its chip while it is in use.</summary>
    public string Label { get; }

    /// <summary>The filter's name in the query string.</summary>
    public string Name { get; }

    /// <summary>The names of all its query string parameters. The default is only <see cref="Name"/>.</summary>
    public virtual IReadOnlyList<string> Parameters => [Name];

    /// <summary>Parameters that put the filter to use, which <see cref="Grid{T}.VerifyAsync"/> tries.</summary>
    /// <remarks>If there are none, it tries the first choices, or else the value "1".</remarks>
    public virtual IEnumerable<(string Name, string Value)> Example => [];

    /// <summary>Decides who may use the filter. By default, everyone may.</summary>
    public virtual bool IsVisibleTo(ClaimsPrincipal user) => true;

    /// <summary>Parses the filter's values. It is called only if one of its parameters has a value.</summary>
    /// <returns>The condition that rows must meet, an error, or null to leave the rows unfiltered.</returns>
    public abstract GridCondition? Parse(GridFilterContext context);

    /// <summary>
    /// Reads the choices that the filter offers. By default it has none, and its field is a text box.
    /// </summary>
    /// <param name="context">The filter's values, and the text that the user is searching its choices for.</param>
    /// <param name="rows">All the rows that the user may see.</param>
    /// <param name="cancellationToken">Cancels a query.</param>
    public virtual ValueTask<GridChoices?> GetChoicesAsync(
        GridFilterContext context, IQueryable rows, CancellationToken cancellationToken) => default;

    /// <summary>Creates the filter's fields for the Filters panel.</summary>
    /// <returns>A component, an element or a list of them.</returns>
    public virtual object? CreateFields(GridFilterFields fields)
    {
        ArgumentNullException.ThrowIfNull(fields);
        return fields.HasChoices ? fields.Choices() : fields.Input(Name, fields.Label);
    }
}
