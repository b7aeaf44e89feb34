using System.Linq.Expressions;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Rendering;

/// <summary>
/// Renders the templates and components in a component's slots, once, before the component itself.
/// Callers' slots are never changed.
/// </summary>
internal static class SlotContent
{
    /// <summary>A builder with more entries than this, such as a table's rows, may be too long to copy.</summary>
    private const int ManyPieces = 16;

    public static bool IsContent(object value) =>
        value is string or IHtmlContent or UiComponent or Func<object?, object?>;

    /// <summary>Builds the test for whether a component's slots all hold text or finished HTML.</summary>
    public static Func<object, bool> CompileReadiness(PropSet props)
    {
        var component = Expression.Parameter(typeof(object));
        var tests = props.Slots.Where(prop => prop.SlotType!.IsAssignableTo(typeof(Slot)))
            .Select(prop => (Method: prop.IsList ? nameof(AreReady) : nameof(IsReady), Value: prop.On(component)))
            .Select(slot => Expression.Call(typeof(SlotContent), slot.Method, null, slot.Value));
        var all = tests.Aggregate<Expression>(Expression.AndAlso);
        return Expression.Lambda<Func<object, bool>>(all, component).Compile();
    }

    public static async ValueTask ResolveAsync(UiComponent component, PropSet props, RenderScope scope)
    {
        var view = component.ViewContext;
        foreach (var prop in props.Slots)
        {
            switch (prop.Get(component))
            {
                case Slot { IsReady: false } slot:
                    prop.Set(component, await ResolveAsync(slot, scope, view));
                    break;
                case IEnumerable<Slot?> items when !AreReady(items):
                    var resolved = new List<object?>();
                    foreach (var slot in items.OfType<Slot>())
                    {
                        resolved.Add(slot.IsReady ? slot : await ResolveAsync(slot, scope, view));
                    }

                    prop.Set(component, Conversions.ListOf(prop.Type, resolved));
                    break;
            }
        }
    }

    private static bool IsReady(Slot? slot) => slot is not { IsReady: false };

    private static bool AreReady(IEnumerable<Slot?>? slots) =>
        slots is null || slots.All(slot => slot is { IsReady: true });

    private static async ValueTask<Slot> ResolveAsync(Slot slot, RenderScope scope, ViewContext view)
    {
        var content = slot.Content is Func<object?, object?> template ? template(null) : slot.Content;
        if (content is UiComponent component)
        {
            return slot.Holding(await Pipeline.RenderCopyAsync(component, scope, view));
        }

        if (content is Slot inner) return slot.Holding(inner.IsReady ? inner : await ResolveAsync(inner, scope, view));
        if (content is HelperResult razor) return slot.Holding(await RunDelegateAsync(razor, scope));
        if (content is HtmlContentBuilder { Count: > ManyPieces } rows)
        {
            return slot.Holding(new Fragment("", MarkupWriter.PiecesOf(rows, scope.Host.Encoder).JoinedIfShort()));
        }

        if (content is UiElement element) content = await element.WithComponentsRenderedAsync(scope, view);
        if (content is null or string or IHtmlContent)
        {
            return slot.Holding(new HtmlString(MarkupWriter.HtmlOf(new Slot(content), scope.Host.Encoder)));
        }

        throw new SlotException(
            $"A slot holds a {content.GetType().Name}. "
            + "Give it a string, IHtmlContent, a Razor template or a component.");
    }

    private static async Task<HtmlString> RunDelegateAsync(HelperResult razor, RenderScope scope)
    {
        var around = Nesting.Current(scope);
        var turn = around.Turn.DelegateTurn;
        await turn.WaitAsync();
        var inside = around.OpenSection(around.Ids);
        inside.RunsRazor = true;
        try
        {
            var writer = new MarkupWriter(scope.Host.Encoder);
            await razor.WriteAction(writer);
            return new HtmlString(writer.ToString());
        }
        finally
        {
            inside.Close();
            turn.Release();
        }
    }
}
