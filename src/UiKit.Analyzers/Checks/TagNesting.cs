using UiKit.Text;

namespace UiKit.Analyzers;

/// <summary>Which component each slot and child tag of a view goes to. It follows the app's <c>OpenTag</c>.</summary>
internal sealed class TagNesting(Catalog catalog)
{
    private readonly Dictionary<BoundTag, PropsType[]> _helpers = [];

    public PropsType[] HelpersOf(BoundTag tag) => _helpers.TryGetValue(tag, out var known)
        ? known
        : _helpers[tag] = [.. tag.Helpers.Select(catalog.TagHelper).OfType<PropsType>()];

    public bool IsSlot(BoundTag tag) => HelpersOf(tag).Any(helper => helper.IsSlotTag);

    /// <summary>What takes a tag's attributes: its component, or what fills its slot. Null if not known.</summary>
    public PropsType? TypeOf(BoundTag tag)
    {
        if (IsSlot(tag)) return SlotOf(tag)?.SlotType is { } filling ? catalog.Describe(filling) : null;
        return HelpersOf(tag).Where(helper => helper.IsComponent).ToList() is [var only] ? only : null;
    }

    /// <summary>Whether a slot of a tag may be filled by one of the view's other tags.</summary>
    public bool MayFill(BoundTag owner, Prop slot, IEnumerable<BoundTag> tags) => tags.Where(IsChild).Any(child =>
    {
        var (receiver, isSure) = ReceiverOf(child);
        if (!isSure) return true;
        var filled = IsSlot(child) ? SlotOf(child) : TypeOf(owner)?.SlotFor(TypeOf(child)!);
        return receiver == owner && (filled is null || filled == slot);
    });

    public Mistake? MistakeIn(BoundTag tag)
    {
        if (!IsChild(tag) || ReceiverOf(tag) is not (var receiver, IsSure: true)) return null;
        var owner = receiver is null ? null : TypeOf(receiver);
        if (!IsSlot(tag)) return owner?.SlotFor(TypeOf(tag)!) is null ? Misplaced(tag) : null;

        var name = tag.Source!.Find("name");
        if (owner is not null && (name is { Text: null } || SlotOf(tag) is not null)) return null;
        return owner is { Slots.Length: > 1 }
            ? new(Rules.UnknownSlot, $"{owner.Name} has no content slot {Hints.Quote(name?.Text)}. "
                + Hints.Choices("content slots", owner.Slots.Select(slot => slot.Name), name?.Text))
            : Misplaced(tag);
    }

    private bool IsChild(BoundTag tag) => IsSlot(tag) || TypeOf(tag)?.IsChildTag == true;

    private Prop? SlotOf(BoundTag tag) =>
        tag.Source?.Find("name")?.Text is { } name
        && ReceiverOf(tag).Tag is { } receiver
        && TypeOf(receiver)?.Find(name) is { SlotType: not null } slot ? slot : null;

    private (BoundTag? Tag, bool IsSure) ReceiverOf(BoundTag tag)
    {
        if (tag.MayRunAnywhere) return (null, false);
        if (tag.Parent is not { } parent || HelpersOf(parent).Any(helper => helper.IsCacheTag)) return (null, true);
        if (!IsSlot(parent) && !HelpersOf(parent).Any(helper => helper.IsComponent)) return ReceiverOf(parent);
        return TypeOf(parent) is { } type ? (type.IsComponent ? parent : null, true) : (null, false);
    }

    private Mistake Misplaced(BoundTag tag)
    {
        var name = tag.Source!.Find("name")?.Text ?? "";
        var around = new List<string>();
        for (var parent = tag.Parent; parent is not null; parent = parent.Parent) around.Add(parent.Name);
        var parents =
            from target in catalog.Tags.SelectMany(targets => targets)
            where target.IsOurs
            let type = catalog.Describe(target.Type)
            where IsSlot(tag) ? type.Find(name)?.SlotType is not null : type.SlotFor(TypeOf(tag)!) is not null
            orderby around.Contains(target.Tag) descending
            select $"<{target.Tag}>";
        var where = string.Join(" or ", parents.Take(3).DefaultIfEmpty("one"));
        return new(
            Rules.MisplacedChild,
            $"<{tag.Name}> is not directly inside a component that takes it. "
            + $"Move it into {where}, in this same file and outside any <cache>.");
    }
}
