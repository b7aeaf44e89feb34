namespace UiKit;

/// <summary>
/// Names a content slot where the property's own name will not do: <c>row</c> for a list called <c>Rows</c>.
/// </summary>
/// <param name="name">What callers write in <c>&lt;ui-slot name="…"&gt;</c> and as an argument.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class SlotNameAttribute(string name) : Attribute
{
    /// <summary>The slot's name.</summary>
    public string Name => name;
}
