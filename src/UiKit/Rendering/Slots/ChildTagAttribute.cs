namespace UiKit;

/// <summary>
/// Makes a component's tag fill a slot of the tag around it, instead of rendering in place:
/// <c>&lt;app-tabs&gt;&lt;app-tab title="One"&gt;</c>. The parent declares a prop of this type, or a list of them.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class ChildTagAttribute : Attribute;
