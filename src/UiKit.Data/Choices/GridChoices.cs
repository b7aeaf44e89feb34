using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Data;

/// <summary>The choices of a <see cref="GridFilter"/>.</summary>
/// <param name="items">The choices. The query string has the value of each selected one.</param>
public sealed class GridChoices(IEnumerable<SelectListItem> items)
{
    /// <summary>The choices.</summary>
    public IReadOnlyList<SelectListItem> Items { get; } = [.. items];

    /// <summary>Whether these are only some of the choices, so that the field must search on the server.</summary>
    /// <remarks>
    /// The items must then be the selected ones, and those that match <see cref="GridFilterContext.Search"/>.
    /// </remarks>
    public bool IsPartial { get; init; }

    /// <summary>The selected values as the items have them. The default is the query string's values.</summary>
    public IReadOnlyList<string>? Selected { get; init; }

    /// <summary>True if they are yet to be read, by a request with <see cref="GridParameters.Choices"/>.</summary>
    internal bool IsDeferred { get; init; }
}
