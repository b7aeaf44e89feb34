namespace UiKit;

/// <summary>
/// Lets nested components find this one with <see cref="UiComponentExtensions.FindParent"/>, even across partial views.
/// </summary>
/// <remarks>Child content renders first, so it sees the props but nothing that a hook loads.</remarks>
[AttributeUsage(AttributeTargets.Class)]
public sealed class SeenByChildrenAttribute : Attribute;
