using System.Linq.Expressions;

namespace UiKit.Widgets;

/// <summary>
/// Restricts a <see cref="Measure"/> to what one user may see. Derive from it, and pass an instance to
/// <see cref="Measure.Of{T}"/>. The admin applies its scopes in this way.
/// </summary>
public class MeasureRules
{
    /// <summary>Whether the user may see the rows at all. If not, the measure's widgets are not rendered.</summary>
    public virtual bool IsVisible => true;

    /// <summary>Returns the expression to run in place of one of the measure's, or null to hide its widgets.</summary>
    /// <remarks>The result may have the nullable form of the given type.</remarks>
    public virtual LambdaExpression? Restrict(LambdaExpression value) => value;

    /// <summary>Whether a date is an instant, which is converted to the user's time zone. Null is unknown.</summary>
    public virtual bool? IsInstant(LambdaExpression value) => null;
}
