namespace UiKit.Data;

/// <summary>Gives each <see cref="GridAction"/> the menu item and the button that a view would write as tags.</summary>
internal static class ActionButtons
{
    public static RowAction[] InRows(Grid grid) => Merge(grid.RowActions, InRows(grid.State), each => each.Danger);

    public static BulkAction[] InBar(Grid grid) => Merge(grid.BulkActions, InBar(grid.State), each => each.Danger);

    /// <summary>After the view's own, but before any destructive ones that those end with.</summary>
    private static T[] Merge<T>(IReadOnlyList<T> tags, IEnumerable<T> objects, Func<T, bool> isDangerous)
    {
        var last = tags.Reverse().TakeWhile(isDangerous).Count();
        return [.. tags.SkipLast(last), .. objects, .. tags.TakeLast(last)];
    }

    private static IEnumerable<RowAction> InRows(ListState state) =>
        from action in state.Declared.Actions
        where action.IsRowAction
        select new RowAction
        {
            Href = UrlOf(action, state) + RowPartOf(state),
            Content = state.Locale.Translate(action.Label),
            Icon = action.Icon,
            Danger = action.IsDangerous,
            Post = action.FormType is null,
            Confirm = QuestionOf(action, state),
            When = state.Declared.RowValues.FirstOrDefault(each => each.Name == action.RowValueName)?.Name,
            Attributes = DialogFor(action),
        };

    private static IEnumerable<BulkAction> InBar(ListState state) =>
        from action in state.Declared.Actions
        where action.IsBulkAction
        select new BulkAction
        {
            Href = UrlOf(action, state),
            Content = state.Locale.Translate(action.Label),
            Icon = action.Icon,
            Danger = action.IsDangerous,
            Confirm = QuestionOf(action, state),
            Attributes = DialogFor(action),
        };

    /// <summary>Braces in a searched text must not be taken for a row's placeholders.</summary>
    private static string UrlOf(GridAction action, ListState state) =>
        state.Url.OnThisPage((GridParameters.Action, action.Name)).Replace("{", "%7B", StringComparison.Ordinal);

    private static string RowPartOf(ListState state)
    {
        string KeyOf(string name) => Uri.EscapeDataString(state.Url.KeyOf(name));
        var version = $"&{KeyOf(GridParameters.ActionVersion)}={{{RowVersions.RouteName}}}";
        return $"&{KeyOf(GridParameters.ActionKey)}={{id}}{(state.Declared.Version is null ? "" : version)}";
    }

    private static string? QuestionOf(GridAction action, ListState state) =>
        action.Question is { } question ? state.Locale.Translate(question) : null;

    private static UiAttributes DialogFor(GridAction action) =>
        new UiAttributes().Set(BulkAction.DialogAttribute, action.FormType is null ? null : "");
}
