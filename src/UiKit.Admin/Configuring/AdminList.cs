using UiKit.Data;

namespace UiKit.Admin;

/// <summary>Configures a resource's list. If you name no column, it has one for each field.</summary>
/// <typeparam name="T">The entity type.</typeparam>
public sealed class AdminList<T>
    where T : class
{
    private readonly ListSettings _list;

    internal AdminList(ListSettings list) => _list = list;

    /// <summary>Adds a column. The first one links to the record's details.</summary>
    /// <remarks>Whatever it reads of a related record is empty if the user may not view that record.</remarks>
    /// <param name="value">A property, a reference, or any other expression that the database can translate.</param>
    /// <param name="configure">Sets the column's options, as in any grid.</param>
    public AdminList<T> Column<TValue>(
        Expression<Func<T, TValue>> value, Action<GridColumn<T, TValue>>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(value);
        return Add(_list.Columns, list => list.AddColumn(value, configure));
    }

    /// <summary>Adds a checkbox filter.</summary>
    public AdminList<T> Filter(string label, Expression<Func<T, bool>> test)
    {
        ArgumentNullException.ThrowIfNull(test);
        return Add(_list.Others, list => list.AddScoped(test, (grid, own) => grid.Filter(label, own)));
    }

    /// <summary>Adds a filter of your own.</summary>
    public AdminList<T> Filter(GridFilter filter) => Grid(grid => grid.Filter(filter));

    /// <summary>Adds a tab that filters the rows.</summary>
    public AdminList<T> View(string label, Expression<Func<T, bool>> test)
    {
        ArgumentNullException.ThrowIfNull(test);
        return Add(_list.Others, list => list.AddScoped(test, (grid, own) => grid.View(label, own)));
    }

    /// <summary>Sets the default sort, written as in the query string: "name" or "-placed-at".</summary>
    public AdminList<T> SortedBy(string sort)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(sort);
        return Add(_list.Others, list => list.SortBy(sort));
    }

    /// <summary>Sets the default page size, and the largest size that a URL can request.</summary>
    public AdminList<T> WithPageSize(int size, int largest = 100) => Grid(grid => grid.WithPageSize(size, largest));

    /// <summary>Changes the finished grid in any other way.</summary>
    /// <remarks>Its rows are within the scope. The admin does not check what you add here, or save it.</remarks>
    public AdminList<T> Grid(Func<Grid<T>, Grid<T>> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        return Add(_list.Others, list => list.Grid = change(list.Grid));
    }

    private AdminList<T> Add(List<Delegate> steps, Action<ListBuilder<T>> step)
    {
        steps.Add(step);
        return this;
    }
}
