using System.Linq.Expressions;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UiKit.Hosting;

/// <summary>
/// Makes <c>asp-for="@Model.For"</c> in a template mean the property that the caller named,
/// and not the prop that holds it.
/// </summary>
internal sealed class PassedOnExpressions(IModelExpressionProvider stock) : IModelExpressionProvider
{
    public ModelExpression CreateModelExpression<TModel, TValue>(
        ViewDataDictionary<TModel> viewData, Expression<Func<TModel, TValue>> expression)
    {
        var created = stock.CreateModelExpression(viewData, expression);
        return typeof(TValue) == typeof(ModelExpression) && created.Model is ModelExpression passedOn
            ? passedOn
            : created;
    }
}
