using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>A component's tag while its children run: it collects the <c>ui-slot</c>s among them.</summary>
internal sealed class OpenTag(ComponentType type)
{
    private static readonly object Key = new();

    private List<(Prop Slot, object? Value)>? _given;

    /// <summary>True while one of its slots' children run, which are no place for another of its slots.</summary>
    public bool IsInsideSlot { get; set; }

    /// <summary>The nearest tag around a <c>ui-slot</c> that can take one.</summary>
    public static OpenTag? Around(TagHelperContext context) =>
        context.Items.TryGetValue(Key, out var item) && item is OpenTag { IsInsideSlot: false } tag ? tag : null;

    /// <summary>Makes a tag the receiver of the slots inside it.</summary>
    public static OpenTag? Begin(TagHelperContext context, ComponentType type)
    {
        // Writing to Items copies them, which a component with no slots and no such tag around it can spare itself.
        if (!type.Props.HasNamedSlots && (context.Items.Count == 0 || Around(context) is null)) return null;
        var tag = new OpenTag(type);
        context.Items[Key] = tag;
        return tag;
    }

    /// <summary>
    /// Keeps the slots inside a cache tag from the component around it, which on a hit would never get them.
    /// </summary>
    public static void BeginCache(TagHelperContext context)
    {
        if (Around(context) is not null) context.Items[Key] = context.TagName;
    }

    /// <summary>
    /// The name of the cache tag that stands between a <c>ui-slot</c> and its component, if one does.
    /// </summary>
    public static string? CacheAround(TagHelperContext context) =>
        context.Items.TryGetValue(Key, out var item) ? item as string : null;

    /// <summary>What a tag's children wrote; null if only white space.</summary>
    public static HtmlString? ContentOf(TagHelperContent? children, RenderScope scope) =>
        Written(children, scope) is { } html ? new HtmlString(html.ToString()) : null;

    /// <summary>The same with no copy, for a component that may hold most of a page.</summary>
    public static Fragment? PiecesOf(TagHelperContent? children, RenderScope scope) =>
        Written(children, scope) is { } html ? new Fragment("", html.TakePieces()) : null;

    public Prop FindSlot(string? name)
    {
        var slot = name is null ? null : type.Props.Find(name);
        if (slot is not { IsSlot: true })
        {
            throw new SlotException(
                $"{type.Name} has no content slot {Hints.Quote(name)}. "
                + $"{Hints.Choices("content slots", type.Props.SlotNames, name)}");
        }

        return HasRoomIn(slot)
            ? slot
            : throw new SlotException(
                $"{type.Name}'s slot '{slot.Name}' takes one item but was given twice. Put both in one <ui-slot>. "
                + $"{Hints.Choices("content slots", type.Props.SlotNames)}");
    }

    /// <summary>The slot that a child tag fills, or null if none is of its type.</summary>
    public Prop? SlotFor(ComponentType child)
    {
        var slot = Array.Find(type.Props.Slots, slot => slot.SlotType!.IsAssignableFrom(child.ClrType));
        if (slot is null || HasRoomIn(slot)) return slot;
        throw new SlotException(
            $"{type.Name} takes one <{child.Tag}> but was given two. Remove one, or make '{slot.Name}' a list.");
    }

    public void Add(Prop slot, object? value) => (_given ??= []).Add((slot, value));

    public void Fill(UiComponent component)
    {
        if (_given is null) return;
        foreach (var slot in type.Props.Slots)
        {
            List<object?>? items = null;
            foreach (var given in _given)
            {
                if (given.Slot != slot || given.Value is null) continue;
                if (slot.IsList) (items ??= []).Add(given.Value);
                else slot.Set(component, given.Value);
            }

            if (items is not null) slot.Set(component, Conversions.ListOf(slot.Type, items));
        }
    }

    private static MarkupWriter? Written(TagHelperContent? children, RenderScope scope)
    {
        var html = children is null ? null : MarkupWriter.Drain(children, scope.Host.Encoder);
        return html is { IsBlank: false } ? html : null;
    }

    private bool HasRoomIn(Prop slot) => slot.IsList || _given?.Exists(given => given.Slot == slot) != true;
}
