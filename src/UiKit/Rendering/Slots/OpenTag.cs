using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Text;

namespace UiKit.Rendering;

/// <summary>A component's tag while its children run: it collects the <c>ui-slot</c>s among them.</summary>
internal sealed class OpenTag(ComponentType type)
{
    private List<(Prop Slot, object? Value)>? _given;

    public ComponentType Type => type;

    /// <summary>Runs a tag's children with <paramref name="owner"/> as the receiver of slots. Null if they write only white space.</summary>
    public static async ValueTask<HtmlString?> ReadChildrenAsync(TagHelperOutput output, RenderScope scope, OpenTag? owner)
    {
        if (output.TagMode != TagMode.StartTagAndEndTag) return null;
        var outer = scope.OpenTag;
        scope.OpenTag = owner;
        try
        {
            var html = MarkupWriter.HtmlOf(await output.GetChildContentAsync(), scope.Host.Encoder);
            return string.IsNullOrWhiteSpace(html) ? null : new HtmlString(html);
        }
        finally
        {
            scope.OpenTag = outer;
        }
    }

    public Prop FindSlot(string? name)
    {
        var slot = name is null ? null : type.Props.Find(name);
        if (slot is not { IsSlot: true })
        {
            throw new SlotException($"{type.Name} has no content slot {Hints.Quote(name)}. {Hints.Choices("content slots", type.Props.SlotNames, name)}");
        }

        return slot.IsList || _given?.Exists(given => given.Slot == slot) != true
            ? slot
            : throw new SlotException(
                $"{type.Name}'s slot '{slot.Name}' takes one item but was given twice. Put both in one <ui-slot>. {Hints.Choices("content slots", type.Props.SlotNames)}");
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
}
