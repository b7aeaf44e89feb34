namespace UiKit;

/// <summary>
/// Lets the components inside this one find it with <see cref="UiComponentExtensions.FindParent"/>, through partials
/// too. Child content runs first, so it sees the props but nothing that a hook has loaded.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class SeenByChildrenAttribute : Attribute;
