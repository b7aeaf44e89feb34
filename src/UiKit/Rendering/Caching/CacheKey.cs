using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Claims;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Html;

namespace UiKit.Rendering;

/// <summary>
/// Hashes everything that a component's HTML depends on. Objects are read field by field, because JSON or ToString
/// would give one key to values that differ only in what those leave out.
/// </summary>
internal sealed class CacheKey(IncrementalHash hash, UiKitHost host)
{
    private const int DeepestValue = 64;
    private const int MostValues = 1_000_000;

    private readonly Dictionary<object, int> _path = new(ReferenceEqualityComparer.Instance);
    private int _count;
    private string _prop = "";

    public static string Of(UiComponent component, UiKitHost host, RenderScope? request, ClaimsPrincipal? user)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var key = new CacheKey(hash, host);

        // Any library of the app may hold a nested component or an overriding template. Builds are deterministic, so equal code has equal ids.
        foreach (var assembly in host.Assemblies.Append(component.GetType().Assembly)) key.Add(assembly.ManifestModule.ModuleVersionId);
        key.Add(new object?[] { host.Generation, CultureInfo.CurrentCulture.Name, CultureInfo.CurrentUICulture.Name, request?.Alternate, request?.Http.Request.PathBase.Value ?? "" });
        key.Add(user?.Identities.Select(identity => (identity.IsAuthenticated, identity.Claims.Select(claim => (claim.Type, claim.Value)))));
        key.Add(component);
        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 20);
    }

    private static bool IsFramework(Type type) => type.Namespace is { } name && (name == "System" || name.StartsWith("System.", StringComparison.Ordinal));

    private void Text(string? text)
    {
        hash.AppendData(BitConverter.GetBytes(text?.Length ?? -1));
        hash.AppendData(MemoryMarshal.AsBytes(text.AsSpan()));
    }

    private void Add(object? value)
    {
        if (++_count > MostValues) throw Unusable($"holds more than {MostValues} values");
        if (value is null)
        {
            Text(null);
        }
        else if (TextOf(value) is { } text)
        {
            Text(value is IHtmlContent or Delegate ? "html" : value.GetType().ToString());
            Text(text);
        }
        else if (_path.TryGetValue(value, out var ancestor))
        {
            Text($"cycle {ancestor}");
        }
        else
        {
            if (_path.Count >= DeepestValue) throw Unusable($"is nested more than {DeepestValue} deep");
            _path[value] = _path.Count;
            AddParts(value);
            _path.Remove(value);
            Text("end");
        }
    }

    private string? TextOf(object value) => value switch
    {
        string or bool or char or Type or CultureInfo => value.ToString(),
        Uri uri => uri.OriginalString,
        DateTime or DateTimeOffset or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        IFormattable formattable when value is Enum || (IsFramework(value.GetType()) && value is ValueType) => formattable.ToString(null, CultureInfo.InvariantCulture),
        IHtmlContent html and not Slot => MarkupWriter.HtmlOf(html, host.Encoder),
        Func<object?, object?> template => MarkupWriter.HtmlOf(new Slot(template(null)), host.Encoder),
        Delegate or Stream or Task or IServiceProvider or IQueryable => throw Unusable($"holds a {value.GetType().Name}"),
        _ => null,
    };

    private void AddParts(object value)
    {
        var type = value.GetType();
        if (value is UiComponent or Slot)
        {
            AddProps(value, host.Shape(type));
            return;
        }

        if (value is IEnumerable items)
        {
            Text("list");
            foreach (var item in items) Add(item);
            if (IsFramework(type) || type.IsArray || type.IsDefined(typeof(CompilerGeneratedAttribute))) return;
        }

        Text(type.ToString());
        for (var owner = type; owner is not null && !(value is IEnumerable && IsFramework(owner)); owner = owner.BaseType)
        {
            var fields = owner.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly);
            foreach (var field in fields.OrderBy(field => field.MetadataToken)) Add(field.GetValue(value));
        }
    }

    private void AddProps(object owner, Shape shape)
    {
        Text(shape.ClrType.ToString());
        var styles = shape.Styles.For(owner);
        for (var slot = 0; slot < shape.Styles.DataSlots.Length; slot++) Text(styles[slot]);
        foreach (var prop in shape.Props.All.OrderBy(prop => prop.Name, StringComparer.Ordinal))
        {
            _prop = $"{shape.Name}'s prop '{prop.Name}'";
            var value = prop.Get(owner);
            Add(value is UiAttributes attributes and not UiElement ? (attributes.MergedClass, attributes.Entries.ToArray()) : value);
        }
    }

    private PropException Unusable(string reason) => new($"{_prop} {reason}, so it cannot go into a cache key. Pass plain data, such as an id and a timestamp.");
}
