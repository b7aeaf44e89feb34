using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.TagHelpers;

/// <summary>
/// Fills a content slot of the enclosing component.
/// Its other attributes set the slot's props, or go to the element that wraps the content.
/// </summary>
[HtmlTargetElement("ui-slot")]
public sealed class SlotTagHelper : UiTagHelper
{
    /// <summary>The name of the slot to fill.</summary>
    public string? Name { get; set; }

    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var scope = Scope;
        var owner = OpenTag.Around(context) ?? throw Misplaced(context);
        var slot = owner.FindSlot(Name);
        var slotType = scope.Host.PropsOf(slot.SlotType!);
        var filling = slotType.Create(scope.Http);
        slotType.Binder.BindSlotTag(filling, context, output, scope);

        owner.IsInsideSlot = true;
        var inner = slotType is ComponentType type ? OpenTag.Begin(context, type) : null;
        var content = OpenTag.ContentOf(await output.GetChildContentAsync(), scope);
        owner.IsInsideSlot = false;
        if (filling is UiComponent component)
        {
            var firstTag = content?.Value?.Split('>', 2)[0] ?? "";
            var ownMark = $" data-ui=\"{((ComponentType)slotType).Tag}\"";
            if (output.Attributes.Count == 0 && firstTag.Contains(ownMark, StringComparison.Ordinal))
            {
                throw new SlotException(
                    $"The slot '{slot.Name}' is itself a {slotType.Name}, so this would be one inside another. "
                    + "Put the props and content on the <ui-slot>.");
            }

            if (content is not null) component.Content = new Slot(content);
            inner?.Fill(component);
        }
        else if (content is not null)
        {
            ((Slot)filling).Content = content;
        }

        // A slot with nothing in it is not filled. One that is self-closed is meant to show its props alone.
        var showsItsProps = slotType.ClrType != typeof(Slot) && output.TagMode == TagMode.SelfClosing;
        var isEmpty = filling is Slot { Content: null } && !showsItsProps;
        owner.Add(slot, isEmpty ? null : filling);
        output.SuppressOutput();
    }

    private SlotException Misplaced(TagHelperContext context)
    {
        var slot = $"<ui-slot name={Hints.Quote(Name)}>";
        if (OpenTag.CacheAround(context) is { } cache)
        {
            return new(
                $"{slot} is inside a <{cache}>, so it would vanish whenever the cache is hit. "
                + $"Put the <{cache}> inside the slot.");
        }

        return new(
            $"{slot} is not directly inside a component that has content slots, in {ViewContext.ExecutingFilePath}. "
            + "Move it into one in that same file, such as <ui-card>, and not into another <ui-slot>. "
            + "Razor hides a view's tags from its partials, so to fill a slot from a partial, "
            + "put the <ui-slot> around the <partial>.");
    }
}
