using System.Collections.Frozen;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>An enum's members by their usual spellings, each worked out once by <see cref="Conversions"/>.</summary>
internal static class EnumNames<TEnum>
    where TEnum : struct, Enum
{
    private static readonly FrozenDictionary<string, TEnum> Members = (
        from name in Enum.GetNames<TEnum>()
        from spelling in new[] { name, Names.Camel(name), Names.Kebab(name) }
        let member = Conversions.To(typeof(TEnum), spelling)
        where member is not null
        select KeyValuePair.Create(spelling, (TEnum)member)).Distinct().ToFrozenDictionary();

    public static bool TryFind(string? spelling, out TEnum member) => Members.TryGetValue(spelling ?? "", out member);
}
