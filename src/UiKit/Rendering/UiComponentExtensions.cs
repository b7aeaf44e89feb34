using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit.Rendering;
using UiKit.Variants;

namespace UiKit;

/// <summary>Extension methods for a component's template and its <c>Build</c> method.</summary>
/// <remarks>They are extensions so that their names remain available for props.</remarks>
public static class UiComponentExtensions
{
    /// <summary>Gets the attributes of a style slot: its <c>data-slot</c> and its classes.</summary>
    public static UiAttributes Part<TSlot>(this UiComponent component, TSlot part)
        where TSlot : struct, Enum => component.Part(part, null);

    /// <summary>
    /// Gets the attributes of a style slot that wraps a content slot, including that content slot's classes and
    /// attributes.
    /// </summary>
    public static UiAttributes Part<TSlot>(this UiComponent component, TSlot part, Slot? content)
        where TSlot : struct, Enum => component.Part(EnumSlots<TSlot>.NameOf(part), content);

    /// <summary>Gets the attributes of a style slot by name, for a definition that was loaded from JSON.</summary>
    public static UiAttributes Part(this UiComponent component, string part) => component.Part(part, null);

    /// <summary>
    /// Gets the attributes of a style slot by name, including those of the content slot that it wraps.
    /// </summary>
    public static UiAttributes Part(this UiComponent component, string part, Slot? content) =>
        RenderOf(component).Part(part, content);

    /// <summary>
    /// Creates an empty set of attributes for wiring an unstyled child element to the component's Stimulus controller.
    /// </summary>
    public static UiAttributes Wire(this UiComponent component) => new(RenderOf(component));

    /// <summary>
    /// Gets an id for one of the component's elements.
    /// It is unique on the page, and the same name gives the same id within a render.
    /// </summary>
    public static string ElementId(this UiComponent component, string name) => $"{RenderOf(component).Id}-{name}";

    /// <summary>
    /// Localizes text from the component's own resources, or else from <see cref="UiWords"/>, and formats it with the
    /// arguments.
    /// </summary>
    public static string Localize(this UiComponent component, string text, params object[] arguments) =>
        RenderOf(component).Type.Localizer.Localize(text, arguments);

    /// <summary>
    /// Renders the template that the current one replaces, which is a base class's or the one that the app overrides.
    /// </summary>
    public static Task<IHtmlContent> ParentTemplateAsync(this UiComponent component) =>
        RenderOf(component).RenderParentTemplateAsync();

    /// <summary>
    /// Finds the nearest enclosing component of a type, or returns null.
    /// The type must have <see cref="SeenByChildrenAttribute"/>.
    /// </summary>
    public static TParent? FindParent<TParent>(this UiComponent component)
        where TParent : UiComponent
    {
        var render = RenderOf(component);
        if (!Parent<TParent>.IsSeen)
        {
            throw new UiKitException(
                $"{render.Type.Name} looks for the {typeof(TParent).Name} around it. "
                + "Mark that class [SeenByChildren].");
        }

        return render.Type.Caching is null ? render.Around.Nearest<TParent>() : null;
    }

    /// <summary>
    /// Reads the name, value, label, validation rules and errors of the property that an <c>asp-for</c> prop names.
    /// </summary>
    public static UiModelField ReadField(this UiComponent component, ModelExpression expression)
    {
        ArgumentNullException.ThrowIfNull(expression);
        return new(expression, RenderOf(component).Component.ViewContext);
    }

    /// <summary>Creates a result that renders the component from an action or page handler.</summary>
    public static ViewComponentResult ToResult(this UiComponent component)
    {
        ArgumentNullException.ThrowIfNull(component);
        return new() { ViewComponentType = component.GetType(), Arguments = component };
    }

    private static ComponentRender RenderOf(UiComponent component)
    {
        ArgumentNullException.ThrowIfNull(component);
        return component.CurrentRender ?? throw new UiKitException(
            $"This {component.GetType().Name} is not being rendered. Call this from its own hooks or template.");
    }

    private static class Parent<T>
    {
        public static readonly bool IsSeen = typeof(T).IsDefined(typeof(SeenByChildrenAttribute), inherit: true);
    }
}
