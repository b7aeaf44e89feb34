using System.Collections;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Hosting;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Previews;

/// <summary>Writes a component as a call of <c>Component.InvokeAsync</c>.</summary>
internal sealed class InvocationWriter(RenderScope scope) : SnippetWriter(scope)
{
    protected override string WriteUse(UiComponent component)
    {
        var type = component.GetType();
        var ownsName = Host.Services.GetRequiredService<ComponentNames>().Find(type.Name) == type;
        var call = "@await Component.InvokeAsync(" + (ownsName ? $"\"{type.Name}\"" : $"typeof({type.FullName})");
        var arguments = Arguments(component);
        return arguments.Count == 0 ? call + ")" : CSharp.Enclose(call + ", new", '{', arguments, "})");
    }

    private static string Entries(object values)
    {
        var entries = NamedValues.Of(values).Select(pair => $"[{CSharp.Of(pair.Key)}] = {CSharp.Of(pair.Value)}");
        return $"{{ {string.Join(", ", entries)} }}";
    }

    private static string Anonymous(object values)
    {
        // In an attribute's name an underscore stands for a hyphen. Any other name needs a dictionary.
        var pairs = NamedValues.Of(values).ToList();
        bool IsSpellable(string name) =>
            name.All(letter => char.IsAsciiLetter(letter) || (letter == '-' && values is UiAttributes));
        if (!pairs.TrueForAll(pair => IsSpellable(pair.Key)))
        {
            return $"new Dictionary<string, object?> {Entries(values)}";
        }

        var members = pairs.Select(pair => $"{CSharp.Identifier(pair.Key)} = {CSharp.Of(pair.Value)}");
        return CSharp.Enclose("new", '{', members, "}");
    }

    private List<string> Arguments(object owner) => Given(owner)
        .Select(given => $"{CSharp.Identifier(given.Prop.Name)} = {Argument(given.Prop, given.Value)}")
        .ToList();

    private string Argument(Prop prop, object value) => value switch
    {
        Slot slot when Given(slot) is [{ Prop.Name: "content" } content] => Argument(content.Prop, content.Value),
        Slot slot => CSharp.Enclose("new", '{', Arguments(slot), "}"),
        UiComponent component => Construction(component),
        UiAttributes or IDictionary => Anonymous(value),
        ModelExpression bound => $"Html.UiFor(m => m.{bound.Name})",
        IHtmlContent or Delegate => $"Html.Raw({CSharp.Of(HtmlOf(value))})",
        IEnumerable many when prop.IsSlot =>
            CSharp.Enclose("new object[]", '{', Fillings(many).Select(item => Argument(prop, item)), "}"),
        _ => Expression(prop, value, isTyped: false),
    };

    private string Construction(object owner)
    {
        var settings = Given(owner)
            .Select(given => $"{given.Prop.Property.Name} = {Initial(given.Prop, given.Value)}".Replace(" \n", "\n"));
        return CSharp.Enclose($"new {owner.GetType().Name}", '{', settings, "}");
    }

    private string Initial(Prop prop, object value) => value switch
    {
        UiAttributes or IDictionary => Entries(value),
        IEnumerable many when prop.IsSlot => CSharp.Enclose("", '[', Fillings(many).Select(Construction), "]"),

        // Text and components become plain slots by themselves.
        Slot slot when slot.GetType() == typeof(Slot) && Given(slot) is [{ Value: string or UiComponent } only] =>
            Argument(only.Prop, only.Value),
        Slot slot => Construction(slot),
        _ => Argument(prop, value),
    };
}
