using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Data;

/// <summary>The user, the services and the errors of a running <see cref="GridAction"/>.</summary>
public sealed class GridActionContext : GridContext
{
    internal GridActionContext(GridContext context, ModelStateDictionary modelState, CancellationToken aborted)
        : base(context) => (ModelState, CancellationToken) = (modelState, aborted);

    /// <summary>
    /// Add an error here to show the form again. An action without a form shows the error in a toast.
    /// </summary>
    public ModelStateDictionary ModelState { get; }

    /// <summary>Signals that the client has gone.</summary>
    public CancellationToken CancellationToken { get; }
}
