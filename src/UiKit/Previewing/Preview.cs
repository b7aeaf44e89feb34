namespace UiKit;

/// <summary>
/// Examples of a component, for the gallery and for tests.
/// Each public method with no parameters that returns a component, or a task of one, is a scenario; so is each Razor
/// file named <c>NamePreview.Scenario.cshtml</c>. The constructor may take services.
/// </summary>
/// <typeparam name="TComponent">The component that it shows.</typeparam>
public abstract class Preview<TComponent>
    where TComponent : UiComponent;
