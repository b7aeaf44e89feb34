using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>What a column or a <see cref="Value"/> says of its look, over what the model says.</summary>
internal readonly record struct ValueStyle(
    string? Format = null, string? CurrencySymbol = null, bool IsInCents = false, bool IsZoneless = false);

/// <summary>Writes the values of one property for one reader. Cells, exports and <c>ui-value</c> all use it.</summary>
internal sealed partial class ValueFormat
{
    /// <summary>Databases give a decimal back with different numbers of zeros.</summary>
    private const string DecimalFormat = "#,0.00##########################";

    private readonly ModelMetadata _metadata;
    private readonly Locale _locale;

    /// <summary>A format with text around its value, such as "#{0}".</summary>
    private readonly string? _sentence;

    public ValueFormat(ModelMetadata metadata, Locale locale, ValueStyle style = default)
    {
        (_metadata, _locale, IsInCents) = (metadata, locale, style.IsInCents);
        (Kind, Markup) = (ValueKinds.Of(metadata.ModelType), UiMarkupAttribute.Of(metadata));

        // A birthday that is kept in a DateTime is the same day everywhere.
        var isDate = metadata.UnderlyingOrModelType == typeof(DateTime) && Is(DataType.Date);
        Zone = isDate || style.IsZoneless ? null : locale.Zone;
        IsDay = isDate || Kind == ValueKind.Day;

        HasOwnFormat = (style.Format ?? metadata.DisplayFormatString) is not null || IsInCents;
        var format = style.Format ?? metadata.DisplayFormatString ?? UsualFormat();
        if (format is null || !format.Contains("{0", StringComparison.Ordinal)) Format = format;
        else if (Bare().Match(format) is { Success: true } bare) Format = bare.Groups[1].Value;
        else _sentence = format;
        Culture = Text.Currencies.WithSymbol(locale.Culture, style.CurrencySymbol ?? locale.CurrencySymbol);
    }

    public ValueKind Kind { get; }

    /// <summary>Null unless its strings hold markup.</summary>
    public UiMarkupAttribute? Markup { get; }

    /// <summary>The reader's, with the symbol of this value's money.</summary>
    public CultureInfo Culture { get; }

    /// <summary>A format of the value's own type, such as "C".</summary>
    public string? Format { get; }

    /// <summary>Whether the app has said how many digits to show.</summary>
    public bool HasOwnFormat { get; }

    public bool IsInCents { get; }

    /// <summary>Whether it has no time of day.</summary>
    public bool IsDay { get; }

    /// <summary>Null if its times are shown as they are stored.</summary>
    public TimeZoneInfo? Zone { get; }

    /// <summary>What the model shows for null.</summary>
    public string? NullText => _metadata.NullDisplayText;

    /// <summary>An enum's members by their numbers, with their display names.</summary>
    public OrderedDictionary<string, string> Members => field ??= new(
        (_metadata.EnumGroupedDisplayNamesAndValues ?? [])
        .DistinctBy(member => member.Value)
        .Select(member => KeyValuePair.Create(member.Value, member.Key.Name)));

    /// <summary>The value as its reader means it: money in whole units, and a time on their clock.</summary>
    public object Plain(object value) => value switch
    {
        DateTime time when Zone is not null => TimeZoneInfo.ConvertTimeFromUtc(InUtc(time), Zone),
        DateTimeOffset time => Zone is null ? time.DateTime : TimeZoneInfo.ConvertTimeFromUtc(time.UtcDateTime, Zone),
        _ when IsInCents => Convert.ToDecimal(value, null) * 0.01m,
        _ => value,
    };

    public string TextOf(object value) =>
        TextOfPlain(Markup is not null && value is string markup ? Markup.TextOf(markup) : Plain(value));

    public string TextOfPlain(object value)
    {
        try
        {
            if (_sentence is null) return Write(value);
            return string.Format(Culture, _sentence, value is Enum or bool ? Write(value) : value);
        }
        catch (ArgumentOutOfRangeException) when (value is DateTime or DateOnly)
        {
            // The culture's calendar has no such day.
            return ((IFormattable)value).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        }
    }

    /// <summary>Where an email address, a phone number or a URL leads. Null for anything else.</summary>
    public string? LinkOf(object value)
    {
        if ((value as string ?? (value as Uri)?.OriginalString) is not { Length: > 0 } text) return null;
        if (_metadata.DataTypeName is null && value is not Uri) return null;
        if (Is(DataType.EmailAddress)) return "mailto:" + Uri.EscapeDataString(text).Replace("%40", "@");
        if (Is(DataType.PhoneNumber)) return Phone().IsMatch(text) ? "tel:" + text.Replace(' ', '-') : null;
        if (value is not Uri && !Is(DataType.Url)) return null;
        return Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
            ? url.AbsoluteUri
            : null;
    }

    private static DateTime InUtc(DateTime time) => time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : time;

    [GeneratedRegex(@"^\{0:([^{}]+)\}$")]
    private static partial Regex Bare();

    [GeneratedRegex(@"^\+?[0-9 ().-]+$")]
    private static partial Regex Phone();

    private bool Is(DataType type) => _metadata.DataTypeName == type.ToString();

    private string? UsualFormat() => Kind switch
    {
        ValueKind.Moment => "g",
        _ when IsInCents => "C2",
        _ => _metadata.UnderlyingOrModelType == typeof(decimal) ? DecimalFormat : null,
    };

    private string Write(object value) => value switch
    {
        string text => text,
        bool isTrue => _locale.Localize(isTrue ? "Yes" : "No"),
        Enum member => Members.GetValueOrDefault(member.ToString("D")) ?? NamesOf(member),
        IFormattable other => other.ToString(Format, Culture),
        IEnumerable items and not byte[] => string.Join(", ", items.OfType<object>().Select(WriteItem)),
        _ => value.ToString() ?? "",
    };

    private string WriteItem(object item) =>
        _metadata.ElementMetadata is { } each ? new ValueFormat(each, _locale).TextOf(item) : Write(item);

    /// <summary>For several flags or none, or a number that is no member.</summary>
    private string NamesOf(Enum value)
    {
        var names = value.ToString().Split(", ");
        if (names is ["0"] && _metadata.IsFlagsEnum) return "";
        return string.Join(", ", names.Select(name =>
            _metadata.EnumNamesAndValues?.GetValueOrDefault(name) is { } number ? Members[number] : name));
    }
}
