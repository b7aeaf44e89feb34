using System.Runtime.CompilerServices;
using UiKit.Text;

namespace UiKit.Variants;

/// <summary>The slot names of an enum: its members in kebab-case.</summary>
internal static class EnumSlots<TSlot>
    where TSlot : struct, Enum
{
    public static readonly string[] All =
        [.. Enum.GetValues<TSlot>().Select(slot => string.Intern(Names.Kebab(slot.ToString())))];

    private static readonly TSlot[] Members = Enum.GetValues<TSlot>();

    public static string NameOf(TSlot slot) => All[IndexOf(slot)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOf(TSlot slot)
    {
        for (var i = 0; i < Members.Length; i++)
        {
            if (EqualityComparer<TSlot>.Default.Equals(Members[i], slot)) return i;
        }

        throw Undefined(slot);
    }

    private static VariantException Undefined(TSlot slot) =>
        new($"{Hints.Quote(slot)} is not a member of {typeof(TSlot).Name}. {Hints.Choices("style slots", All)}");
}
