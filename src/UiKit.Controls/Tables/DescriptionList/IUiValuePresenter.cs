using System.ComponentModel;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UiKit.Controls;

/// <summary>Shows the value of a <see cref="Description"/> that has <c>asp-for</c>. UiKit.Data registers one.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IUiValuePresenter
{
    /// <summary>The component that shows a property's value.</summary>
    UiComponent Present(ModelExpression value);
}
