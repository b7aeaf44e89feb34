using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Razor;

namespace UiKit.Rendering;

/// <summary>
/// Hashes values exactly, or refuses to. Objects are read field by field, because JSON or ToString would give one key
/// to values that differ only in what those leave out. Nothing is ever passed over.
/// </summary>
/// <param name="host">The app.</param>
/// <param name="services">The request's, to tell an injected service from one that a caller made.</param>
internal sealed class ValueHasher(UiKitHost host, IServiceProvider? services) : IDisposable
{
    private const int DeepestValue = 64;
    private const int MostValues = 1_000_000;

    private static readonly string[] CollectionNamespaces =
    [
        "System.Collections", "System.Collections.Generic", "System.Collections.Concurrent",
        "System.Collections.Frozen", "System.Collections.Immutable",
    ];

    private readonly IncrementalHash _hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly Dictionary<object, int> _seen = new(ReferenceEqualityComparer.Instance);
    private int _count;
    private int _depth;
    private string _holder = "";

    /// <summary>Whether to run a lazy sequence, which might use up what the render needs.</summary>
    public bool RunsSequences { get; init; }

    /// <summary>Adds a value, with the words that an error uses for what holds it.</summary>
    public void Add(string holder, object? value)
    {
        var outer = _holder;
        _holder = holder;
        Add(value);
        _holder = outer;
    }

    public string Finish() => Convert.ToHexStringLower(_hash.GetHashAndReset(), 0, 20);

    public void Dispose() => _hash.Dispose();

    /// <summary>Null unless the value is one that its type and a text describe fully.</summary>
    private static string? TextOf(object value) => value switch
    {
        string text => text,
        Type type => type.AssemblyQualifiedName ?? type.Name,
        Uri uri => uri.OriginalString,
        Enum member => member.ToString("D"),
        nint or nuint => null,
        _ when value.GetType().IsPrimitive => Convert.ToString(value, CultureInfo.InvariantCulture),
        _ => null,
    };

    /// <summary>
    /// Whether some of the value is not in its fields: it is code, or lives in the thread or outside the runtime.
    /// </summary>
    private static bool IsOpaque(object value)
    {
        var isRequest = value is IServiceProvider or HttpContext or IHttpContextAccessor;
        if (isRequest || value is Delegate or Task or Stream or IQueryable)
        {
            return true;
        }

        if (value is nint or nuint or Pointer or MemberInfo or WeakReference) return true;
        var type = value.GetType();
        var isBuffer = type.IsDefined(typeof(InlineArrayAttribute), false)
            || type.IsDefined(typeof(UnsafeValueTypeAttribute), false);
        var generic = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        return isBuffer || generic == typeof(AsyncLocal<>) || generic == typeof(ThreadLocal<>);
    }

    /// <summary>
    /// The framework's buffers and builders hold pools and spare room, and are no more than what they write.
    /// </summary>
    private static bool IsOnlyMarkup(IHtmlContent html) => html switch
    {
        Fragment => true,
        HelperResult => false,
        _ => html.GetType().Namespace?.StartsWith("Microsoft.AspNetCore.", StringComparison.Ordinal) == true,
    };

    private static bool IsFrameworkCollection(Type type) =>
        !type.IsValueType && CollectionNamespaces.Contains(type.Namespace);

    private void Text(string? text)
    {
        _hash.AppendData(BitConverter.GetBytes(text?.Length ?? -1));
        _hash.AppendData(MemoryMarshal.AsBytes(text.AsSpan()));
    }

    private void Add(object? value)
    {
        if (++_count > MostValues) throw Refusal($"holds more than {MostValues} values");
        Text(value?.GetType().ToString());
        if (value is null) return;
        if (TextOf(value) is { } text)
        {
            Text(text);
        }
        else if (!value.GetType().IsValueType && !_seen.TryAdd(value, _seen.Count))
        {
            Text($"again {_seen[value]}");
        }
        else
        {
            if (++_depth > DeepestValue) throw Refusal($"is nested more than {DeepestValue} deep");
            Text("start");
            AddParts(value);
            Text("end");
            _depth--;
        }
    }

    private void AddParts(object value)
    {
        if (IsOpaque(value)) throw Refusal($"holds a {value.GetType().Name}");
        switch (value)
        {
            case UiComponent component:
                foreach (var (holder, part) in ComponentState.Of(component, host, services)) Add(holder, part);
                break;
            case Slot slot:
                Add(host.PropsOf(slot.GetType()).Styles.For(slot)[0]);
                Add(slot.Class);
                Add(slot.GivenAttributes);
                Add(ContentOf(slot));
                AddFields(slot, below: typeof(Slot));
                break;
            case UiAttributes attributes:
                Add(attributes.MergedClass);
                Add(attributes.Entries.ToArray());
                if (attributes is UiElement element) Add((element.Tag, element.Children.ToArray()));
                else AddFields(attributes, below: typeof(UiAttributes));
                break;
            case IHtmlContent html when IsOnlyMarkup(html):
                Text(MarkupWriter.HtmlOf(html, host.Encoder));
                break;
            case CultureInfo culture:
                AddCulture(culture);
                break;
            case Array array:
                for (var rank = 0; rank < array.Rank; rank++) Add((array.GetLowerBound(rank), array.GetLength(rank)));
                AddItems(array);
                break;
            case IEnumerable sequence and IEnumerator:
                if (!RunsSequences && !IsCollection(value.GetType()))
                {
                    throw Refusal("holds a lazy sequence (call ToList on it)");
                }

                AddItems(sequence);
                break;
            case IEnumerable items when IsFrameworkCollection(value.GetType()):
                var comparer = value.GetType().GetProperty("Comparer") ?? value.GetType().GetProperty("KeyComparer");
                Add(comparer?.GetValue(value));
                AddItems(items);
                break;
            default:
                AddFields(value, below: typeof(object));
                break;
        }
    }

    private static bool IsCollection(Type type) => type.GetInterface(typeof(ICollection<>).Name) is not null;

    /// <summary>
    /// A slot's Razor template is always called with no item, so what it writes is all there is to it.
    /// </summary>
    private object? ContentOf(Slot slot)
    {
        var content = slot.Content is Func<object?, object?> template ? template(null) : slot.Content;
        return content is HelperResult razor ? new HtmlString(MarkupWriter.HtmlOf(razor, host.Encoder)) : content;
    }

    /// <summary>An app may change a culture's formats for one user, and keep its name.</summary>
    private void AddCulture(CultureInfo culture)
    {
        var (numbers, dates) = (culture.NumberFormat, culture.DateTimeFormat);
        string[] formats =
        [
            culture.Name, dates.Calendar.GetType().Name,
            numbers.NumberDecimalSeparator, numbers.NumberGroupSeparator, numbers.NegativeSign, numbers.PercentSymbol,
            numbers.CurrencySymbol, numbers.CurrencyDecimalSeparator, numbers.CurrencyGroupSeparator,
            dates.DateSeparator, dates.TimeSeparator, dates.AMDesignator, dates.PMDesignator,
            dates.ShortDatePattern, dates.LongDatePattern, dates.ShortTimePattern, dates.LongTimePattern,
        ];
        foreach (var format in formats) Text(format);
        Add((numbers.NumberDecimalDigits, numbers.CurrencyDecimalDigits, numbers.CurrencyPositivePattern));
        Add(dates.FirstDayOfWeek);
    }

    private void AddItems(IEnumerable items)
    {
        foreach (var item in items) Add(item);
    }

    private void AddFields(object value, Type below)
    {
        foreach (var field in ComponentState.FieldsOf(value.GetType(), below)) Add(field.GetValue(value));
    }

    private UnkeyableException Refusal(string reason) => new($"{_holder} {reason}");
}
