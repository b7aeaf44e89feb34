namespace UiKit;

/// <summary>
/// Gives a content slot a name other than its property's, such as <c>row</c> for a list named <c>Rows</c>.
/// </summary>
/// <param name="name">The name that callers use in <c>&lt;ui-slot name="…"&gt;</c> and as an argument.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class SlotNameAttribute(string name) : Attribute
{
    /// <summary>The slot's name.</summary>
    public string Name => name;
}
