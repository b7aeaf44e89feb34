namespace UiKit.Data;

/// <summary>
/// The base class of the ways to display a column. Override <see cref="WriteAsync"/>, and pass an instance to
/// <see cref="GridColumn{T, TValue}.As"/>.
/// </summary>
/// <remarks>One instance serves all requests. The column still sorts, filters and exports by its value.</remarks>
public abstract class GridColumnKind
{
    /// <summary>
    /// Whether the kind uses <see cref="GridCell.Url"/> itself. By default, the grid puts a link around the cell.
    /// </summary>
    public virtual bool WritesLink => false;

    /// <summary>Whether equal values have the same HTML, so that each is rendered once for a page.</summary>
    /// <remarks>Such HTML must not contain an id.</remarks>
    public virtual bool DependsOnlyOnValue => false;

    /// <summary>Writes the content of a cell. It is not called for null or an empty string.</summary>
    public abstract ValueTask WriteAsync(GridCell cell);
}
