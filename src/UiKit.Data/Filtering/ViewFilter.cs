using System.Collections.Immutable;

namespace UiKit.Data;

/// <summary>The selected tab.</summary>
internal sealed class ViewFilter(ImmutableArray<CheckboxFilter> views, Locale locale)
    : GridFilter(locale.Localize("View"), GridParameters.View)
{
    public static CheckboxFilter? Find(IEnumerable<CheckboxFilter> views, string? name) =>
        views.FirstOrDefault(view => view.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public override GridCondition? Parse(GridFilterContext context) =>
        Find(views, context.Value)?.ConditionFor(context) ?? ColumnFilter.NotAChoice(context.Value!, context);
}
