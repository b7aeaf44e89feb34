namespace UiKit;

/// <summary>Renders a preview class's scenarios, or a single scenario, inside one of the app's layouts.</summary>
/// <param name="layout">A name or path, as for a view's <c>Layout</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class PreviewLayoutAttribute(string layout) : Attribute
{
    /// <summary>The layout's name or path.</summary>
    public string Layout => layout;
}
