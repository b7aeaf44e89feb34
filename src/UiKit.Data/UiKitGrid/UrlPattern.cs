using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Data;

/// <summary>
/// A URL with gaps for a row's values, since routing each one would take most of a row's time.
/// It is only for small numbers and Guids, and only where no route of the app's can tell one of those from another.
/// </summary>
internal sealed class UrlPattern
{
    /// <summary>How many rows are routed too, in case the app makes its links in a way of its own.</summary>
    private const int Trials = 2;

    private static readonly string[] TypeConstraints = ["int", "long", "guid"];
    private static readonly ConditionalWeakTable<IReadOnlyList<Endpoint>, HashSet<string>> Particular = [];

    private readonly Func<string[], string?> _route;
    private readonly string?[] _ambient;
    private List<(string Before, int Value)>? _gaps;
    private bool[] _isGuid = [];
    private string _end = "";
    private int _tried;
    private bool _isOff;

    /// <param name="names">The route values that differ between rows.</param>
    /// <param name="route">Makes the URL for those by routing.</param>
    /// <param name="http">The request.</param>
    public UrlPattern(string[] names, Func<string[], string?> route, HttpContext http)
    {
        var endpoints = http.RequestServices.GetService<EndpointDataSource>()?.Endpoints;
        var isByEndpoints = endpoints is not null && http.GetEndpoint() is not null;
        _route = route;
        _isOff = !isByEndpoints || Particular.GetValue(endpoints!, ParticularNames).Overlaps(names);

        // A value that is the page's own brings the page's other values with it.
        _ambient = Array.ConvertAll(names, name => http.Request.RouteValues[name]?.ToString());
    }

    public string? For(string[] values)
    {
        if (_isOff || !Fits(values)) return _route(values);
        if (_gaps is null && !Learn(values)) return _route(values);

        var url = _gaps switch
        {
            [var only] => only.Before + values[only.Value] + _end,
            _ => string.Concat(_gaps!.Select(gap => gap.Before + values[gap.Value])) + _end,
        };
        if (_tried++ >= Trials) return url;

        var routed = _route(values);
        _isOff = routed != url;
        return routed;
    }

    /// <summary>The names that some route gives a default, a transformer, or a constraint that is not a type.</summary>
    private static HashSet<string> ParticularNames(IReadOnlyList<Endpoint> endpoints) => new(
        from pattern in endpoints.OfType<RouteEndpoint>().Select(endpoint => endpoint.RoutePattern)
        let picky = pattern.ParameterPolicies
            .Where(each => each.Value.Any(policy => !TypeConstraints.Contains(policy.Content)))
        from name in picky.Select(each => each.Key).Concat(pattern.Defaults.Keys).Concat(pattern.RequiredValues.Keys)
        select name,
        StringComparer.OrdinalIgnoreCase);

    private static bool IsGuid(string text) =>
        Guid.TryParseExact(text, "D", out _) && !text.AsSpan().ContainsAnyInRange('A', 'F');

    private static bool IsSmallNumber(string text) =>
        text.Length is > 0 and < 10 && !text.AsSpan().ContainsAnyExceptInRange('0', '9');

    private bool Fits(string[] values)
    {
        for (var place = 0; place < values.Length; place++)
        {
            var isGuid = _gaps is null ? values[place].Length > 9 : _isGuid[place];
            var isPlain = isGuid ? IsGuid(values[place]) : IsSmallNumber(values[place]);
            if (!isPlain || values[place].Equals(_ambient[place], StringComparison.OrdinalIgnoreCase)) return false;
        }

        return true;
    }

    private bool Learn(string[] values)
    {
        _isGuid = Array.ConvertAll(values, IsGuid);
        string[] marks = [.. _isGuid.Select((isGuid, place) => isGuid
            ? Guid.NewGuid().ToString()
            : (1_987_654_300 + place).ToString(CultureInfo.InvariantCulture))];
        var url = _route(marks) ?? "";
        _isOff = !Array.TrueForAll(marks, mark => url.AsSpan().Count(mark) == 1);
        if (_isOff) return false;

        var from = 0;
        _gaps = [];
        var starts = marks.Select(mark => url.IndexOf(mark, StringComparison.Ordinal));
        foreach (var (place, at) in starts.Index().OrderBy(each => each.Item))
        {
            _gaps.Add((url[from..at], place));
            from = at + marks[place].Length;
        }

        _end = url[from..];
        return true;
    }
}
