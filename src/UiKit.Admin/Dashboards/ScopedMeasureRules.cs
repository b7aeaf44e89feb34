using UiKit.Widgets;

namespace UiKit.Admin;

/// <summary>Gives a measure the same rules as a list's columns have.</summary>
internal sealed class ScopedMeasureRules(AdminRequest request, Resource resource) : MeasureRules
{
    public override bool IsVisible =>
        resource.HasPages ? request.Access.Opens(resource) : request.Access.Allows(resource, AdminOperation.View);

    public override LambdaExpression? Restrict(LambdaExpression value)
    {
        var (scoped, visibleWhere) = ScopedExpression.ForColumn(value, request);
        return scoped is null || visibleWhere is null
            ? scoped
            : Expression.Lambda(scoped.Body.As(scoped.ReturnType.OrNull()).OnlyIf(visibleWhere), scoped.Parameters);
    }

    /// <summary>A date that is computed has no field, and then follows what is said of all times.</summary>
    public override bool? IsInstant(LambdaExpression value) =>
        ScopedExpression.FieldOf(value.Body, request.Catalog) is ValueField field
            ? field.IsInstant
            : request.Catalog.Settings.StoresTimesInUtc || value.ReturnType.Underlying() == typeof(DateTimeOffset);
}
