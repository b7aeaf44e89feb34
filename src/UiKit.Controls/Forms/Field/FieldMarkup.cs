using static UiKit.Controls.FieldComponent;

namespace UiKit.Controls;

/// <summary>The elements that every field has, tied together by their ids.</summary>
internal sealed class FieldMarkup(FieldComponent owner, FieldState state)
{
    public FieldState State => state;

    public string Id => field ??= owner.Attributes["id"] as string ?? owner.ElementId("control");

    public string LabelId => owner.ElementId("label");

    public bool IsDisabled => owner.Attributes["disabled"] is not null;

    public string? Placeholder => owner.Attributes["placeholder"] as string ?? state.Metadata?.Placeholder;

    private string? HintId => string.IsNullOrEmpty(state.Hint) ? null : owner.ElementId("hint");

    private string ErrorId => field ??= owner.ElementId("error");

    /// <summary>The control of a field that has one, ready for its type and value.</summary>
    public UiAttributes Control() =>
        WithRules(Describe(owner.Part(Part.Control).Set("id", Id).Set("name", state.Name), marksRequired: true));

    public UiAttributes Describe(UiAttributes control, bool marksRequired) => control
        .Set("aria-describedby", HintId)
        .Set("aria-describedby", ErrorId)
        .Set("aria-required", marksRequired && state.IsRequired ? true : null)
        .Set("aria-invalid", state.Error.Length > 0 ? true : null);

    public UiAttributes WithRules(UiAttributes control)
    {
        foreach (var (name, value) in state.Rules) control.Set(name, value);
        return control.Set("data-val", state.Rules.Count > 0 ? true : null);
    }

    public UiElement Label(string? controlId = null) =>
        LabelAs("label", owner.Part(Part.Label).Set("for", controlId ?? Id));

    public UiElement Legend() => LabelAs("legend", owner.Part(Part.Label));

    /// <summary>
    /// The hint, the error and any child content. The form's summary links to <paramref name="controlId"/>.
    /// </summary>
    public object?[] Notes(string? controlId = null)
    {
        state.Form?.Claims.Add(new(state.Name, controlId ?? Id, state.Error));
        var hint = HintId is null ? null : owner.Part(Part.Hint).Set("id", HintId).Element("p", state.Hint);
        var error = owner.Part(Part.Error)
            .Set("id", ErrorId)
            .Set("data-valmsg-for", state.Name)
            .Element("p", state.Error);
        return [hint, error, owner.Content];
    }

    public UiElement Hidden(string name, object value) =>
        owner.Wire()
            .Set("type", "hidden")
            .Set("name", name)
            .Set("value", value.ToString())
            .Set("form", owner.Attributes["form"])
            .Element("input");

    /// <summary>A plain field posts only what HTML does.</summary>
    public UiElement? Mark(string kind, string detail = "") =>
        state.Bound is null ? null : Hidden(Marker.FieldName, new Marker(kind, detail, state.Name));

    /// <summary>A browser posts nothing for a disabled control, and the model would lose its value.</summary>
    public IEnumerable<UiElement> Kept(params IEnumerable<string> values) =>
        IsDisabled && state.Bound is not null ? values.Select(value => Hidden(state.Name, value)) : [];

    /// <summary>Null unless the text's line breaks would otherwise come back as other characters.</summary>
    public UiElement? MarkLineFeeds(string text) =>
        text.Contains('\n', StringComparison.Ordinal) && !text.Contains('\r', StringComparison.Ordinal)
            ? Mark(Marker.LineFeeds)
            : null;

    public PropException Unsupported(string advice)
    {
        var type = state.Metadata!.UnderlyingOrModelType;
        var name = state.IsList
            ? $"a list of {state.Type.Name}"
            : type.Name + (state.Metadata.IsNullableValueType ? "?" : "");
        return new($"{owner.GetType().Name} cannot hold '{state.Name}', which is {name}. {advice}");
    }

    private UiElement LabelAs(string tag, UiAttributes label)
    {
        var mark = state.IsRequired ? owner.Part(Part.Mark).Set("aria-hidden", true).Element("span", "*") : null;
        return label.Set("id", LabelId).Element(tag, state.Label, mark);
    }
}
