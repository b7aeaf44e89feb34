using UiKit.Variants;

namespace UiKit;

/// <summary>The classes that one rule gives to each slot.</summary>
public sealed class SlotClasses<TSlot>
    where TSlot : struct, Enum
{
    internal SlotClasses()
    {
    }

    internal List<(string Slot, string Classes)> Entries { get; } = [];

    /// <summary>Adds classes to a slot.</summary>
    public SlotClasses<TSlot> Slot(TSlot slot, string classes)
    {
        Entries.Add((EnumSlots<TSlot>.NameOf(slot), classes));
        return this;
    }
}
