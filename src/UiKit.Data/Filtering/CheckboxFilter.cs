using System.Linq.Expressions;
using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>A predicate of the app's own, which is on or off. A view is one too.</summary>
internal sealed class CheckboxFilter(
    string label, Func<HttpContext, LambdaExpression> predicate, Func<ClaimsPrincipal, bool>? allows = null)
    : GridFilter(label)
{
    public override IEnumerable<(string Name, string Value)> Example => [(Name, "true")];

    public override bool IsVisibleTo(ClaimsPrincipal user) => allows?.Invoke(user) ?? true;

    public override GridCondition? Parse(GridFilterContext context)
    {
        object?[] values = [.. context.Values.Select(Scalars.Parse<bool>)];
        if (values.Contains(null)) return GridCondition.Invalid(context.Localize("This is either true or false."));
        return values.Contains(true) ? ConditionFor(context) : null;
    }

    public override object CreateFields(GridFilterFields fields) => new Checkbox
    {
        Name = fields.Context.Url.KeyOf(Name),
        Value = "true",
        Checked = fields.IsApplied,
        Label = fields.Label,
        Error = fields.ErrorOf(Name),
    };

    public GridCondition ConditionFor(GridContext context)
    {
        var resolved = context.Resolve(predicate);
        return GridCondition.For(_ => resolved, summary: "");
    }
}
