using System.Globalization;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;

namespace UiKit.Controls;

/// <summary>
/// Tells the server and the browser alike how to read a bound input, and what to say of text that they cannot.
/// </summary>
internal sealed class InputReading(Input owner, UiFieldMarkup markup, InputValue value)
{
    private FieldState State => markup.State;

    /// <summary>What the server's binder says, with {0} for the text.</summary>
    private string Invalid => State.Messages.Localize(State.Metadata!.MetadataKind == ModelMetadataKind.Property
        ? State.Metadata.ModelBindingMessageProvider.AttemptedValueIsInvalidAccessor("{0}", State.Bound!.Label)
        : State.Metadata.ModelBindingMessageProvider.NonPropertyAttemptedValueIsInvalidAccessor("{0}"));

    /// <summary>Null unless a person types a number into it.</summary>
    public NumberBox? Number { get; private set; }

    public void Declare()
    {
        if (State.Metadata is not { } metadata) return;

        if (ValueTypes.NumberOf(State.Type) is { } type && value.IsFreeText)
        {
            // A text box that was asked for, with a binder of the app's own, takes whatever that binder does.
            var isOwn = metadata.BinderType is not null && owner.Type is not null;
            Number = new(State);
            if (!isOwn) DeclareNumber(type);
        }
        else if (ValueTypes.IsTime(State.Type))
        {
            DeclareTime();
        }
        else if (State.Type == typeof(TimeSpan))
        {
            markup.Post.Mark(Marker.Duration);
            if (!TimeText.IsPlainDuration(value.Text)) State.Advise(owner.Localize("Write it like {0}.", "1:30:00"));
        }
        else
        {
            markup.Post.Add(PageText.MarkerFor(value.Text, State.Name));
            markup.Post.MarkAsExact();
        }

        if (!value.IsFreeText && value.Type is not ("email" or "url"))
        {
            var unreadable = metadata.ModelBindingMessageProvider.UnknownValueIsInvalidAccessor(State.Bound!.Label);
            State.Rules.TryAdd("data-val-number", State.Messages.Localize(unreadable));
        }
    }

    private void DeclareNumber(NumberType type)
    {
        var advice = type.IsInteger ? null : owner.Localize("Write it like {0}.", Number!.Example);
        if (advice is not null && Number!.WasRefused) State.Advise(advice);
        if (State.HasOwnError && Scale.Of(State.Metadata!) is { } places)
        {
            var sent = Conversion.Read(typeof(decimal), State.Text, CultureInfo.InvariantCulture);
            if (Scale.IsExceeded(places, sent)) State.Advise(owner.Localize("Decimal places allowed: {0}.", places));
        }

        // MVC itself refuses all but digits for an integer, so a URL need not say how one is formatted.
        if (!State.IsInQuery || !type.IsInteger) markup.Post.Mark(Marker.Number, $"{Number!.NumberFormat}");
        State.Rules.Remove("data-val-number");
        State.Rules["data-val-numeral"] = advice is null ? Invalid : $"{Invalid} {advice}";
        State.Rules["data-val-numeral-spelling"] = $"{Number!.NumberFormat}";
        if (!type.IsInteger) return;
        if (type.Least is not null) State.Rules["data-val-numeral-min"] = type.Least;
        if (type.Greatest is not null) State.Rules["data-val-numeral-max"] = type.Greatest;
    }

    private void DeclareTime()
    {
        var allowsEarlyYears = owner.Attributes["min"] is string least && TimeText.HasShortYear(least);
        var exact = value.Exact;
        if (!allowsEarlyYears && value.Type != "time")
        {
            var advice = owner.Localize("Write the year in full.");
            State.Rules["data-val-year"] = $"{Invalid} {advice}";

            // An early year is accepted only where the model already has it.
            var isEarly = TimeText.HasShortYear(value.Text);
            var wasRefused = isEarly && State.HasOwnError && State.Posted is not null;
            if (wasRefused) State.Advise(advice);
            if (isEarly) exact = wasRefused ? "2000" + State.Text[4..] : State.Text;
            if (isEarly && !wasRefused) State.Rules["data-val-year-kept"] = value.Text[..4];
        }

        if (!State.IsInQuery) markup.Post.Mark(Marker.Date, allowsEarlyYears ? "any" : "");
        if (exact is not null) markup.Post.Mark(Marker.Time, exact);
    }
}
