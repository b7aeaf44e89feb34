using UiKit.Stimulus;

namespace UiKit;

/// <summary>Creates the events that Stimulus actions listen for.</summary>
public static class On
{
    /// <summary>The <c>click</c> event.</summary>
    public static DomEvent Click { get; } = new("click");

    /// <summary>The <c>input</c> event.</summary>
    public static DomEvent Input { get; } = new("input");

    /// <summary>The <c>change</c> event.</summary>
    public static DomEvent Change { get; } = new("change");

    /// <summary>The <c>submit</c> event.</summary>
    public static DomEvent Submit { get; } = new("submit");

    /// <summary>The <c>keydown</c> event, for any key or for one such as <c>esc</c> or <c>ctrl+k</c>.</summary>
    public static DomEvent KeyDown(string? key = null) => new("keydown" + StimulusNames.KeyFilter(key));

    /// <summary>The <c>keyup</c> event, for any key or for one such as <c>esc</c> or <c>ctrl+k</c>.</summary>
    public static DomEvent KeyUp(string? key = null) => new("keyup" + StimulusNames.KeyFilter(key));

    /// <summary>Any event by name, such as <c>pointerenter</c>, <c>turbo:load</c> or <c>shift+click</c>.</summary>
    public static DomEvent Event(string name) => new(StimulusNames.Event(name));

    /// <summary>An event that a component's Stimulus controller raises with <c>this.dispatch(name)</c>.</summary>
    public static DomEvent Event<TComponent>(string name)
        where TComponent : class => new(StimulusNames.Event(name), typeof(TComponent));
}
