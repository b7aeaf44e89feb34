using System.Globalization;

namespace UiKit.Controls;

/// <summary>
/// Matches a field's values to its options, and says what must be posted beside them.
/// Both are read as the property's type first, since an app may write 7.5 as "7.5", "7,5" or "7.50".
/// </summary>
internal sealed class ChoicePost
{
    private readonly UiFieldMarkup _markup;
    private readonly NumberFormat? _format;
    private readonly List<(object Key, string Text)> _values;
    private readonly HashSet<object> _wanted;
    private readonly Dictionary<object, Choice> _offered = [];
    private readonly List<Choice> _chosen = [];
    private HashSet<string>? _unlisted;
    private bool _hasEscaped;

    public ChoicePost(UiFieldMarkup markup, bool takesMany, IEnumerable<string> values)
    {
        (_markup, TakesMany) = (markup, takesMany);
        _format = ValueTypes.IsNumber(State.Type) ? NumberFormat.Of(State.Type, CultureInfo.CurrentCulture) : null;
        var shown = takesMany || State.Bound is null ? values : values.Take(1);
        _values = [.. shown.Select(text => (KeyOf(text), text))];
        _wanted = [.. _values.Select(value => value.Key)];
    }

    public bool TakesMany { get; }

    /// <summary>Whether no choice means an empty value. A select always posts one by itself.</summary>
    public bool PostsEmpty { get; init; } = true;

    /// <summary>Whether the options are all that may be chosen, as they are not for a combobox that searches.</summary>
    public bool HasEveryChoice { get; init; } = true;

    /// <summary>The values that no option stands for. A new model's 0 or empty Guid is no choice at all.</summary>
    private List<string> Lacking
    {
        get
        {
            var isValueType = State is { Posted: null, Metadata.IsReferenceOrNullableType: false };
            var unset = isValueType ? Activator.CreateInstance(State.Type) : "";
            var lacking = _values.Where(value => !_offered.ContainsKey(value.Key) && !value.Key.Equals(unset));
            return [.. lacking.DistinctBy(value => value.Key).Select(value => value.Text).Where(MayStay)];
        }
    }

    private FieldState State => _markup.State;

    /// <summary>Gives each value that the choices lack an option of its own.</summary>
    public List<Choice> OfferLacking()
    {
        var lacking = Lacking;
        MarkAsUnlisted(lacking);
        return lacking.ConvertAll(Offer);
    }

    public Choice Offer(string value) => Offer(new Choice(value, value, IsChosen: false));

    /// <summary>The option as the page should have it.</summary>
    public Choice Offer(Choice choice)
    {
        var key = KeyOf(choice.Value);

        // A date in a culture would be misread in another, and so would a number in a query.
        var isRespelt = key is not string
            && (ValueTypes.IsTime(State.Type) || (State.IsInQuery && _format is not null));
        choice = choice with
        {
            Value = Escape(isRespelt ? State.TextOf(key) : choice.Value),
            IsChosen = choice.IsChosen || (_wanted.Contains(key) && !_offered.ContainsKey(key)),
        };
        _offered.TryAdd(key, choice);
        if (choice.IsChosen) _chosen.Add(choice);
        return choice;
    }

    public void Finish()
    {
        var post = _markup.Post;
        var lacking = Lacking;
        post.Keep(_chosen.Where(choice => choice.IsDisabled || _markup.IsDisabled).Select(choice => choice.Value));
        lacking.ForEach(text => post.Follow(Escape(text)));
        MarkAsUnlisted(lacking);
        if (_hasEscaped) post.Mark(Marker.Escaped);
        post.MarkAsExact();
        if (!TakesMany)
        {
            if (PostsEmpty) post.Mark(Marker.One);
            return;
        }

        var inModel = _values.ConvertAll(value => _offered.GetValueOrDefault(value.Key)?.Value ?? Escape(value.Text));
        var isInOrder = inModel.SequenceEqual(_chosen.Select(choice => choice.Value))
            && !_chosen.Exists(each => each.IsDisabled);
        post.Mark(Marker.List, isInOrder ? "" : Marker.Join(inModel));
    }

    /// <summary>A row's number changes as rows are removed, so only the name's last part is compared.</summary>
    private static string PropertyOf(string name) => name[(name.LastIndexOf(']') + 1)..];

    private void MarkAsUnlisted(List<string> values)
    {
        if (HasEveryChoice && values.Count > 0) _markup.Post.Mark(Marker.Unlisted, Marker.Join(values));
    }

    /// <summary>
    /// False for a posted value that a refresh has taken out of the choices, such as a city of the former country.
    /// One that was never among them, such as a retired category, stays.
    /// </summary>
    private bool MayStay(string value)
    {
        var request = State.Request;
        if (!HasEveryChoice || State.Posted is null || !RefreshFilter.IsRefresh(request)) return true;
        _unlisted ??=
        [
            .. from marker in Marker.Parse(PostedForm.Sent(request, Marker.FieldName))
               where marker.Kind == Marker.Unlisted && PropertyOf(marker.Name) == PropertyOf(State.Name)
               from item in marker.Items()
               select item,
        ];
        return _unlisted.Contains(value);
    }

    /// <summary>A plain field posts no marker, and so has its values as they were given.</summary>
    private string Escape(string value)
    {
        var written = State.Bound is null ? value : PageText.Escape(value);
        _hasEscaped |= written != value;
        return written;
    }

    /// <summary>The value that the text binds to; the text itself if it binds to none.</summary>
    private object KeyOf(string text)
    {
        var type = State.Type;
        if (type == typeof(string)) return text;

        var isExact = _format is not null
            || type == typeof(TimeSpan)
            || (ValueTypes.IsTime(type) && TimeText.IsExact(text));
        var culture = ValueTypes.IsTime(type) ? CultureInfo.CurrentCulture : State.Culture;
        var read = _format is null ? text : _format.ReadValue(text) ?? "";
        var value = Conversion.Read(type, read, isExact ? CultureInfo.InvariantCulture : culture);

        // Two of an app's own class may be the same value without being equal.
        return value is null ? text : value is ValueType ? value : State.TextOf(value);
    }
}
