using Microsoft.AspNetCore.Mvc.ModelBinding;
using static UiKit.Controls.FieldComponent;

namespace UiKit.Controls;

/// <summary>Builds the parts of a custom field: its label, control, hint and error, linked by their ids.</summary>
/// <remarks>
/// Create one <see cref="Control"/>, or a <see cref="Group"/> with an
/// <see cref="Option(string, object, UiAttributes)"/> for each choice. Call <see cref="Notes"/> last.
/// </remarks>
public sealed class UiFieldMarkup
{
    private readonly FieldComponent _owner;
    private ChoicePost? _choices;
    private string? _firstOptionId;
    private int _optionCount;

    internal UiFieldMarkup(FieldComponent owner, FieldState state)
    {
        (_owner, State, Post) = (owner, state, new(owner, state));
        Placeholder = owner.Attributes["placeholder"] as string ?? state.Metadata?.Placeholder;
    }

    /// <summary>The name that the field posts.</summary>
    public string Name => State.Name;

    /// <summary>The id of the control or group. It is generated unless the caller set one.</summary>
    public string Id => field ??= _owner.Attributes["id"] as string ?? _owner.ElementId("control");

    /// <summary>The id of the label or legend.</summary>
    public string LabelId => _owner.ElementId("label");

    /// <summary>The text of the label.</summary>
    public string LabelText => State.Label;

    /// <summary>
    /// The value to display: the posted text if there is any, or else the model's value. Null is an empty string.
    /// </summary>
    /// <remarks>
    /// Numbers and dates use the format of HTML's own controls, and are bound in that format in every culture.
    /// </remarks>
    public string Text => State.Text;

    /// <summary>The value to display for each item of a list property.</summary>
    public IReadOnlyList<string> Texts => State.Texts;

    /// <summary>The property's model metadata, or null if the field has no <c>asp-for</c>.</summary>
    public ModelMetadata? Metadata => State.Metadata;

    /// <summary>The caller's placeholder, or else the prompt from the property's <c>[Display]</c> attribute.</summary>
    public string? Placeholder { get; }

    /// <summary>Whether the field is required.</summary>
    public bool IsRequired => State.IsRequired;

    /// <summary>Whether the caller disabled the field. A disabled field still posts its value.</summary>
    public bool IsDisabled => _owner.Attributes["disabled"] is not null;

    internal FieldState State { get; }

    internal FieldPost Post { get; }

    /// <summary>Its content, from which a field that has choices takes any options.</summary>
    internal WrittenOptions Written
    {
        get => field ?? new([], _owner.Content);
        set;
    }

    /// <summary>False if the field says itself what its hidden values are.</summary>
    internal bool PostsText { get; set; } = true;

    /// <summary>Set by a textarea whose property has a maximum length.</summary>
    internal bool HasLengthLimit { get; set; }

    private string? HintId => string.IsNullOrEmpty(State.Hint) ? null : _owner.ElementId("hint");

    private string ErrorId => field ??= _owner.ElementId("error");

    /// <summary>
    /// Replaces <see cref="Text"/>, for a field that shows its value in another form. The hidden inputs then hold
    /// nothing of the original.
    /// </summary>
    public void ShowInstead(string text) => State.Texts = [text];

    /// <summary>
    /// Creates the attributes of a single control: its name, id, validation rules and ARIA attributes, and the
    /// caller's. Add its type and value to the result.
    /// </summary>
    public UiAttributes Control()
    {
        var control = _owner.Part(Part.Control).Set("id", Id).Set("name", Name);
        return WithRules(Describe(Keeping(control, IsDisabled && PostsText), marksRequired: true));
    }

    /// <summary>
    /// Creates the attributes of one radio button or checkbox, which is checked if the field has its value.
    /// </summary>
    /// <param name="type"><c>radio</c>, or <c>checkbox</c> for a list.</param>
    /// <param name="value">The value that the option posts.</param>
    /// <param name="part">The attributes of the style slot that styles it.</param>
    public UiAttributes Option(string type, object value, UiAttributes? part = null)
    {
        ArgumentNullException.ThrowIfNull(value);
        var takesMany = type == "checkbox";
        if (Metadata is not null && (takesMany != State.IsList || !ValueTypes.IsSingle(State.ValueMetadata!)))
        {
            throw Unsupported("Radio buttons hold one value, and checkboxes a list of values.");
        }

        _choices ??= new(this, takesMany, State.Texts);
        return Option(type, _choices.Offer(State.TextOf(value)), part ?? _owner.Wire());
    }

    /// <summary>
    /// Creates a fieldset around the options, with the label as its legend and the caller's attributes.
    /// </summary>
    /// <param name="children">The options, as for <see cref="UiElement.Append"/>.</param>
    public UiElement Group(params ReadOnlySpan<object?> children)
    {
        Take("placeholder");
        var fieldset = Keeping(_owner.Part(Part.Control).Set("id", Id), true);
        if (_choices is { TakesMany: false })
        {
            fieldset.Set("role", "radiogroup").Set("aria-required", IsRequired ? true : null);
        }

        return fieldset.Element("fieldset", Legend()).Append(children);
    }

    /// <summary>
    /// Links another element to the hint and the error, such as a visible widget in front of a hidden control.
    /// </summary>
    public UiAttributes Describe(UiAttributes element)
    {
        ArgumentNullException.ThrowIfNull(element);
        return Describe(element, marksRequired: true);
    }

    /// <summary>Creates the label, with an asterisk if the field is required.</summary>
    /// <param name="controlId">The id of the labeled element. The default is the control's.</param>
    public UiElement Label(string? controlId = null) =>
        LabelAs("label", _owner.Part(Part.Label).Set("for", controlId ?? Id));

    /// <summary>
    /// Creates the hint, the error, any child content, and the hidden inputs that let the value round-trip.
    /// </summary>
    /// <remarks>Call it once, after you create the control or the options.</remarks>
    /// <param name="controlId">
    /// The id that the error summary links to. The default is the control's or the first option's.
    /// </param>
    public object?[] Notes(string? controlId = null)
    {
        var row = State.Error.Length == 0 ? null : State.Repeater?.NameOfRowWith(Name);
        State.Form?.Claims.Add(new(Name, controlId ?? _firstOptionId ?? Id, State.Error, row));
        var hint = HintId is null ? null : _owner.Part(Part.Hint).Set("id", HintId).Element("p", State.Hint);
        var error = _owner.Part(Part.Error)
            .Set("id", ErrorId)
            .Set("data-valmsg-for", Name)
            .Set("data-valmsg-replace", State.Rules.Count > 0 ? true : null)
            .Element("p", State.Error);
        return [hint, error, Written.Rest, HiddenValues(), ShowWhen.WatcherFor(_owner, State)];
    }

    /// <summary>Creates the exception to throw when the field does not support the property's type.</summary>
    /// <param name="advice">What to use instead.</param>
    public PropException Unsupported(string advice)
    {
        var name = State.IsList
            ? $"a list of {State.Type.Name}"
            : State.Type.Name + (Metadata?.IsNullableValueType == true ? "?" : "");
        return new($"{_owner.GetType().Name} cannot hold '{Name}', which is {name}. {advice}");
    }

    /// <summary>Has the field post these choices, in place of one text.</summary>
    internal void Offer(ChoicePost choices) => _choices = choices;

    internal UiAttributes Option(string type, Choice choice, UiAttributes part)
    {
        var id = _owner.ElementId($"choice-{_optionCount++}");
        part.Set("id", id)
            .Set("type", type)
            .Set("name", Name)
            .Set("value", choice.Value)
            .Set("checked", choice.IsChosen)
            .Set("disabled", choice.IsDisabled)
            .Set("form", _owner.Attributes["form"]);
        Describe(Keeping(part, true), marksRequired: false);
        if (_firstOptionId is not null || choice.IsDisabled) return part;
        _firstOptionId = id;
        return WithRules(part);
    }

    /// <summary>Marks a control as one that posts its value even while it is disabled.</summary>
    internal UiAttributes Keeping(UiAttributes control, bool keeps)
    {
        if (!keeps || State.Bound is null) return control;
        Post.NeedsKeeper = true;
        return control.Set(FieldPost.Keeps, true);
    }

    /// <summary>Removes one of the caller's attributes that the control cannot have, and returns it.</summary>
    internal object? Take(string attribute)
    {
        var value = _owner.Attributes[attribute];
        if (value is not null) _owner.Attributes.Set(attribute, false);
        return value;
    }

    internal UiAttributes Describe(UiAttributes control, bool marksRequired) => TieToNotes(control)
        .Set("aria-required", marksRequired && IsRequired ? true : null)
        .Set("aria-invalid", State.Error.Length > 0 ? true : null);

    internal UiAttributes TieToNotes(UiAttributes element) =>
        element.Set("aria-describedby", HintId).Set("aria-describedby", ErrorId);

    internal UiAttributes WithRules(UiAttributes control)
    {
        foreach (var (name, value) in State.Rules) control.Set(name, value);
        return control.Set("data-val", State.Rules.Count > 0 ? true : null);
    }

    internal UiElement Legend(string? classes = null) => LabelAs("legend", _owner.Part(Part.Label).Class(classes));

    internal object?[] HiddenValues()
    {
        if (State.Bound is null) return [];
        if (_choices is not null)
        {
            _choices.Finish();
        }
        else if (PostsText)
        {
            if (IsDisabled) Post.Keep(State.IsList ? Texts : [Text]);
            if (State.IsList) Post.Mark(Marker.List);
            else Post.Add(PageText.MarkerFor(Text, Name, HasLengthLimit));
            Post.MarkAsExact();
        }

        return Post.Write();
    }

    private UiElement LabelAs(string tag, UiAttributes label)
    {
        var mark = IsRequired ? _owner.Part(Part.Mark).Set("aria-hidden", true).Element("span", "*") : null;
        return label.Set("id", LabelId).Element(tag, LabelText, mark);
    }
}
