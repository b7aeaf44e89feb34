namespace UiKit.Controls;

/// <summary>
/// A hidden value that says what a control's own cannot, such as that a list was emptied.
/// It is posted as <c>kind|detail|name</c>, alone or packed with others into one value.
/// It is as much the sender's to forge as any other value. Only a sealed one can set what a plain value could not.
/// </summary>
internal sealed record Marker(string Kind, string Detail, string Name)
{
    public const string FieldName = "__Ui";

    /// <summary>MVC's own marker, for a value that is not in the request's culture.</summary>
    public const string Invariant = "__Invariant";

    /// <summary>Which form was sent: see <see cref="FormIdentity"/>.</summary>
    public const string Form = "form";

    /// <summary>The name is the URL of the list that the form is part of.</summary>
    public const string Page = "page";

    /// <summary>The name is the URL of the list that led to the form's page.</summary>
    public const string From = "from";

    /// <summary>
    /// No value means an empty list. The detail is the items in the model's order, if the page has another.
    /// </summary>
    public const string List = "list";

    /// <summary>The detail is the keys of a list's rows, in order.</summary>
    public const string Rows = "rows";

    /// <summary>The same for a dictionary.</summary>
    public const string Pairs = "pairs";

    /// <summary>The detail holds what a row has and does not show: see <see cref="SealedValues"/>.</summary>
    public const string Sealed = "sealed";

    /// <summary>No value means the detail.</summary>
    public const string One = "one";

    /// <summary>The values are bits. The detail is those that no checkbox stands for; empty for null.</summary>
    public const string Flags = "flags";

    /// <summary>A person typed this number. The detail is its <see cref="NumberFormat"/>.</summary>
    public const string Number = "number";

    /// <summary>A program wrote this value. For a number, the detail is the page's number format.</summary>
    public const string Exact = "exact";

    /// <summary>A date or a time. Any detail allows a year before 1000.</summary>
    public const string Date = "date";

    /// <summary>A person typed this duration.</summary>
    public const string Duration = "duration";

    /// <summary>The detail is the model's exact date or time, of which the control holds a part.</summary>
    public const string Time = "time";

    /// <summary>The model's line breaks are line feeds, though a browser posts two characters for each.</summary>
    public const string LineFeeds = "lf";

    /// <summary>The detail is the model's text, which a browser cannot give back as it is.</summary>
    public const string Text = "text";

    /// <summary>Some of its options' values are written by <see cref="PageText.Escape"/>.</summary>
    public const string Escaped = "escaped";

    /// <summary>The detail is the values that a field's choices lacked, which a refresh therefore keeps.</summary>
    public const string Unlisted = "unlisted";

    /// <summary>What a value starts with that holds several markers. Repeater/markers.js writes these too.</summary>
    private const string PackStart = "all||";

    /// <summary>Whether it only says which culture a value is in, and so holds for that field in every row.</summary>
    public bool IsFormat => Kind is Number or Exact or Date or Duration;

    /// <summary>Whether it gives a meaning to no value, and so must be disabled along with its control.</summary>
    public bool StandsIn => Kind is List or Rows or Pairs or One or Flags or Sealed;

    /// <summary>Whether it puts back what a control could not hold.</summary>
    public bool Restores => Kind is Time or LineFeeds or Text or Escaped;

    public static IEnumerable<Marker> Parse(IEnumerable<string?> values) =>
        from value in values.OfType<string>()
        from single in Unpack(value)
        let parts = single.Split('|', 3)
        where parts.Length == 3
        select new Marker(parts[0], parts[1], parts[2]);

    public static string Pack(IReadOnlyCollection<Marker> markers) =>
        markers.Count == 1 ? $"{markers.First()}" : PackStart + string.Join(' ', markers.Select(Escape));

    /// <summary>A list as a detail.</summary>
    public static string Join(IEnumerable<string> items) => string.Join(',', items.Select(Uri.EscapeDataString));

    /// <summary>The list that the detail is.</summary>
    public string[] Items() => Detail.Length == 0 ? [] : Array.ConvertAll(Detail.Split(','), Uri.UnescapeDataString);

    public override string ToString() => $"{Kind}|{Detail}|{Name}";

    private static string Escape(Marker marker) => $"{marker}"
        .Replace("%", "%25", StringComparison.Ordinal)
        .Replace(" ", "%20", StringComparison.Ordinal);

    private static IEnumerable<string> Unpack(string value) => value.StartsWith(PackStart, StringComparison.Ordinal)
        ? value[PackStart.Length..].Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Uri.UnescapeDataString)
        : [value];
}
