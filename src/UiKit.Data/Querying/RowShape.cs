namespace UiKit.Data;

/// <summary>What is fetched of each row of a page, and where in the row each value is. The key comes first.</summary>
internal sealed class RowShape(ListState state)
{
    public List<RowExpression> Values { get; } =
    [
        .. state.Declared.Key.Parts,
        .. state.Shown.Select(column => column.Value),
        .. state.Shown.Select(column => column.Declared.LinkId).OfType<RowExpression>(),
        .. state.Shown.Where(column => column.Declared.Editor is not null)
            .Select(column => column.Declared.EditableWhere).OfType<RowExpression>(),
        .. state.Declared.RowValues.Select(each => each.Value),
    ];

    public int PlaceOf(RowExpression value) => Values.IndexOf(value);
}
