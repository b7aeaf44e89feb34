using System.ComponentModel;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UiKit.Controls;

/// <summary>
/// Renders the value of a <see cref="Description"/> that has <c>asp-for</c>. UiKit.Data registers an implementation.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IUiValuePresenter
{
    /// <summary>Creates the component that displays a property's value.</summary>
    UiComponent Present(ModelExpression value);
}
