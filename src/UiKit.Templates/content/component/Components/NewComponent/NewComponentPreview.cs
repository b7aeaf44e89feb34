using UiKit;

namespace AppNamespace.Components;

/// <summary>Examples for the gallery and for tests: one method each.</summary>
public class NewComponentPreview : Preview<NewComponent>
{
    /// <summary>With no props given.</summary>
    public NewComponent Default() => new();

    /// <summary>Standing out.</summary>
    public NewComponent Highlighted() => new() { Label = "Look here", Highlighted = true };
}
