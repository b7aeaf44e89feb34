using Microsoft.CodeAnalysis.Text;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Analyzers;

/// <summary>Checks the tags of one view that Razor gave to a component or to <c>ui-slot</c>.</summary>
internal sealed class TagCheck(Catalog catalog, ViewText view, Reporter reporter)
{
    private readonly TagNesting _nesting = new(catalog);

    public void Run(IReadOnlyList<BoundTag> tags)
    {
        foreach (var tag in tags.Where(tag => tag.Source is not null))
        {
            Report(tag.Source!.Span, _nesting.MistakeIn(tag));
            if (_nesting.TypeOf(tag) is { } type) CheckProps(tag, type, tags);
        }
    }

    /// <summary>Razor writes true as the attribute's own name.</summary>
    private static Mistake? OfValue(PropCheck check, Prop prop, TagAttribute attribute)
    {
        var isTrue = prop.Type.SpecialType == SpecialType.System_Boolean && attribute.Text == attribute.Name;
        return attribute.Text is { } text && !isTrue ? check.OfText(prop, text) : null;
    }

    private static Mistake? Unknown(BoundTag tag, PropsType type, string name, List<Prop> absent)
    {
        var names = type.Props.Select(prop => prop.AttributeName);
        if (Misspellings.OfAttribute(name, names, type.StyleSlots ?? []) is not { } advice) return null;

        // One slip is one warning.
        absent.RemoveAll(prop => prop.AttributeName == Hints.Nearest(name, names));
        return new(Rules.UnknownAttribute, $"<{tag.Name}> has no prop {Hints.Quote(name)}. {advice}");
    }

    private void CheckProps(BoundTag tag, PropsType type, IReadOnlyList<BoundTag> tags)
    {
        var (source, isSlot) = (tag.Source!, _nesting.IsSlot(tag));
        var check = new PropCheck(catalog, type);
        var others = _nesting.HelpersOf(tag).Where(helper => helper != type).ToList();
        var absent = type.Required.ToList();
        foreach (var attribute in source.Attributes.Where(each => !isSlot || each != source.Find("name")))
        {
            var name = attribute.Name;
            var dictionary = isSlot ? null : type.DictionaryFor(name);
            var prop = type.Find(name) ?? dictionary;
            if (prop is not null) absent.Remove(prop);
            Report(attribute.Span, prop switch
            {
                null => others.Exists(other => other.Claims(name)) ? null : Unknown(tag, type, name, absent),
                _ when prop != dictionary => OfValue(check, prop, attribute),
                { IsClasses: true } => check.OfStyleSlot(name["class-".Length..]),
                _ => null,
            });
        }

        // Another tag helper may give it anything.
        if (others.Exists(other => !other.Symbol.ContainingAssembly.IsKit() || other.Claims("ui-attributes"))) return;
        foreach (var prop in absent.Where(prop => prop.SlotType is null || !_nesting.MayFill(tag, prop, tags)))
        {
            Report(source.Span, check.Missing(prop, prop.AttributeName));
        }
    }

    private void Report(TextSpan span, Mistake? mistake)
    {
        if (mistake is not null) reporter.Report(view.PlaceOf(span), mistake);
    }
}
