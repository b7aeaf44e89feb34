namespace UiKit.Data;

/// <summary>What is fetched of each row of a page, and where in the row each value is. The key comes first.</summary>
internal sealed class RowShape(GridRequest grid)
{
    public List<RowExpression> Values { get; } =
    [
        .. grid.Declared.Key.Parts,
        .. grid.Shown.Select(column => column.Value),
        .. grid.Shown.Select(column => column.Declared.LinkId).OfType<RowExpression>(),
        .. grid.Declared.RowValues.Select(each => each.Value),
    ];

    public int PlaceOf(RowExpression value) => Values.IndexOf(value);
}
