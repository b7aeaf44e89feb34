namespace UiKit;

/// <summary>The base class for a component's examples, which the gallery and tests render.</summary>
/// <remarks>
/// Each public parameterless method that returns a component, or a task of one, is a scenario.
/// So is each Razor file named <c>NamePreview.Scenario.cshtml</c>. The constructor can take services.
/// </remarks>
/// <typeparam name="TComponent">The component that it shows.</typeparam>
public abstract class Preview<TComponent>
    where TComponent : UiComponent;
