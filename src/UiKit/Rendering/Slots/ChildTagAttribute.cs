namespace UiKit;

/// <summary>
/// Makes a component's tag fill a prop of its parent tag instead of rendering in place, as in
/// <c>&lt;app-tabs&gt;&lt;app-tab title="One"&gt;</c>. The parent declares a prop of this type, or a list of them.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class ChildTagAttribute : Attribute;
