using UiKit.Stimulus;

namespace UiKit;

/// <summary>
/// The event that triggers a Stimulus action, with its key filter and options. Start from <see cref="On"/>.
/// Each method returns a modified copy.
/// </summary>
public sealed record DomEvent
{
    private readonly string _name;
    private readonly Type? _source;

    internal DomEvent(string name, Type? source = null)
    {
        _name = name;
        _source = source;
    }

    private string Listener { get; init; } = "";

    private string Options { get; init; } = "";

    /// <summary>Listens on the window instead of the element.</summary>
    public DomEvent Window() => this with { Listener = "@window" };

    /// <summary>Listens on the document instead of the element.</summary>
    public DomEvent Document() => this with { Listener = "@document" };

    /// <summary>Calls <c>preventDefault()</c> before the method.</summary>
    public DomEvent Prevent() => Option("prevent");

    /// <summary>Calls <c>stopPropagation()</c> before the method.</summary>
    public DomEvent Stop() => Option("stop");

    /// <summary>Ignores events that bubble up from children.</summary>
    public DomEvent Self() => Option("self");

    /// <summary>Fires only once.</summary>
    public DomEvent Once() => Option("once");

    /// <summary>Listens in the capture phase.</summary>
    public DomEvent Capture() => Option("capture");

    /// <summary>Makes the listener passive, so that it cannot cancel the event. False allows it to.</summary>
    public DomEvent Passive(bool passive = true) => Option("passive", passive);

    /// <summary>
    /// Sets an action option by name, such as one from <c>registerActionOption</c>. False negates it.
    /// </summary>
    public DomEvent Option(string name, bool value = true) =>
        this with { Options = $"{Options}:{(value ? "" : "!")}{StimulusNames.Word(name, "option")}" };

    /// <summary>Options follow the method: on the event, Stimulus would take them for part of its name.</summary>
    internal string Describe(string controller, string method, Func<Type, string> identifierOf) => _source is null
        ? $"{_name}{Listener}->{controller}#{method}{Options}"
        : $"{identifierOf(_source)}:{_name}{Listener}->{controller}#{method}{Options}";
}
