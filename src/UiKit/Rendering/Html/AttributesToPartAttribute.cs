namespace UiKit;

/// <summary>
/// Sends the caller's HTML attributes to a style slot instead of the root element, so that <c>disabled</c> reaches an
/// input and not its wrapper.
/// </summary>
/// <remarks><c>class</c> and <c>hidden</c> stay on the root.</remarks>
/// <param name="part">A member of the component's enum of style slots, or the name of one.</param>
[AttributeUsage(AttributeTargets.Class)]
public sealed class AttributesToPartAttribute(object part) : Attribute
{
    /// <summary>The style slot that takes the attributes.</summary>
    public object Part => part;
}
