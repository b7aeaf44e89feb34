using System.Globalization;

namespace UiKit.Controls;

/// <summary>
/// The hidden values that a bound field needs, to come back as it went. A plain field posts only what HTML does.
/// </summary>
internal sealed class FieldPost(FieldComponent owner, FieldState state)
{
    /// <summary>On a control whose value is posted even while it is disabled: see KeptValues.cshtml.js.</summary>
    public const string Keeps = "data-ui-keeps";

    private readonly List<Marker> _markers = [];
    private readonly List<UiAttributes> _inputs = [];
    private bool _hasFormat;

    /// <summary>Whether a script must see to its values, should a control be disabled or enabled.</summary>
    public bool NeedsKeeper { get; set; }

    public void Mark(string kind, string detail = "") => Add(new(kind, detail, state.Name));

    public void Add(Marker? marker)
    {
        if (marker is null || state.Bound is null) return;
        _hasFormat |= marker.IsFormat;
        _markers.Add(marker);
    }

    /// <summary>Posts the values of controls that are disabled, for which a browser posts nothing.</summary>
    public void Keep(params IEnumerable<string> values)
    {
        if (state.Bound is null) return;
        foreach (var value in values)
        {
            NeedsKeeper = true;
            _inputs.Add(Hidden(state.Name, value).Set("data-ui-kept", true));
        }
    }

    /// <summary>Posts a value after those of the controls.</summary>
    public void Follow(string value) => _inputs.Add(Hidden(state.Name, value));

    /// <summary>Says that its values are exact, unless the field has said how they are formatted.</summary>
    public void MarkAsExact()
    {
        if (_hasFormat || state.IsInQuery) return;
        var type = state.Type;
        if (ValueTypes.IsNumber(type)) Mark(Marker.Exact, $"{NumberFormat.Of(type, CultureInfo.CurrentCulture)}");
        else if (ValueTypes.IsTime(type)) Mark(Marker.Date, "any");
        else if (type == typeof(TimeSpan)) Mark(Marker.Exact);
    }

    public object?[] Write()
    {
        foreach (var marker in _markers)
        {
            if (Place(marker) is { } input) _inputs.Add(input);
        }

        if (NeedsKeeper && state.Bound is not null)
        {
            if (_inputs.Count == 0) _inputs.Add(Hidden(null, null));
            _inputs[0].Controller<KeptValues>();
        }

        return [.. _inputs.Select(input => input.Element("input"))];
    }

    public UiAttributes Hidden(string? name, string? value) => owner.Wire()
        .Set("type", "hidden")
        .Set("name", name)
        .Set("value", value)
        .Set("form", owner.Attributes["form"]);

    /// <summary>
    /// Hands a marker to the repeater or form around, which posts all of its markers as one value.
    /// Returns what must stay in the field: the marker itself, or a copy for the repeater's script.
    /// </summary>
    private UiAttributes? Place(Marker marker)
    {
        var mayMove = owner.Attributes["form"] is null && !CachedFieldsTagHelper.IsOpen(owner.ViewContext);
        if (mayMove && state.Repeater is { } rows)
        {
            rows.Collect(marker);
            return Hidden(null, null).Set("data-ui-marker", $"{marker}");
        }

        if (!mayMove || marker.StandsIn || state.Form is not { IsGet: false } form)
        {
            return Hidden(Marker.FieldName, $"{marker}");
        }

        form.Markers.Add(marker);
        return null;
    }
}
