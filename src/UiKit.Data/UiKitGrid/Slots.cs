namespace UiKit.Data;

internal static class Slots
{
    /// <summary>Several children as one slot, in an element that has no box and no role.</summary>
    public static Slot Of(string tag, IEnumerable<object?> children) =>
        new(new UiAttributes().Set("role", "none").Class("contents").Element(tag, children));
}
