namespace UiKit;

/// <summary>
/// Sends a caller's HTML attributes to a part instead of the root, so that <c>disabled</c> reaches an input and not its
/// wrapper. <c>class</c> and <c>hidden</c> stay on the root.
/// </summary>
/// <param name="part">A member of the component's enum of style slots, or the name of one.</param>
[AttributeUsage(AttributeTargets.Class)]
public sealed class AttributesToPartAttribute(object part) : Attribute
{
    /// <summary>The style slot that takes the attributes.</summary>
    public object Part => part;
}
