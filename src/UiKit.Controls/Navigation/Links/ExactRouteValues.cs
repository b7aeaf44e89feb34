using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>
/// Carries route values that a path cannot hold: <c>a/b</c> is written <c>a~2Fb</c>, and routing gives it back.
/// </summary>
/// <remarks>
/// Handlers may count on a route value having no slash, as when it names a file.
/// So only a path that the app itself has signed is decoded.
/// </remarks>
internal sealed partial class ExactRouteValues : MatcherPolicy, IEndpointSelectorPolicy
{
    public const string SignatureName = "ui-exact";

    /// <summary>It ends with the version of the escapes.</summary>
    private const string Purpose = "UiKit.ExactRouteValues.1";

    /// <summary>After the policies that replace endpoints, and before <see cref="MinimalApiPolicy"/>.</summary>
    public override int Order => int.MaxValue - 1;

    public static string Protect(string url, HttpContext http)
    {
        var end = url.AsSpan().IndexOfAny('?', '#') is >= 0 and var found ? found : url.Length;
        if (url is not ['/', not ('/' or '\\'), ..] || !Lossy().IsMatch(url.AsSpan(0, end))) return url;

        var path = Lossy().Replace(Tilde().Replace(url[..end], "~7E"), lost => lost.Value switch
        {
            ['%', ..] => "~" + lost.Value[1..],
            var dots => dots.Replace(".", "~2E", StringComparison.Ordinal),
        });
        var signature = $"{SignatureName}={ProtectorOf(http).Protect(Uri.UnescapeDataString(path))}";
        var rest = url[end..];
        return rest is ['?', .. var query] ? $"{path}?{signature}&{query}" : $"{path}?{signature}{rest}";
    }

    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) =>
        endpoints.Any(endpoint => endpoint is RouteEndpoint { RoutePattern.Parameters.Count: > 0 });

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        var request = httpContext.Request;
        var isEscaped = request.Path.Value?.Contains('~', StringComparison.Ordinal) == true;
        if (!isEscaped || request.Query[SignatureName] is not [{ } signature, ..]) return Task.CompletedTask;

        // Undecoded, the value could be the key of another record.
        var isSigned = IsSigned(request, signature);
        for (var place = 0; place < candidates.Count; place++)
        {
            if (!isSigned) candidates.SetValidity(place, false);
            else if (candidates[place].Values is { } values) Decode(values);
        }

        return Task.CompletedTask;
    }

    private static IDataProtector ProtectorOf(HttpContext http) =>
        http.RequestServices.GetRequiredService<IDataProtectionProvider>().CreateProtector(Purpose);

    /// <summary>The signed path starts with the path base, which a proxy may have removed.</summary>
    private static bool IsSigned(HttpRequest request, string signature)
    {
        try
        {
            var signed = ProtectorOf(request.HttpContext).Unprotect(signature);
            return signed.EndsWith(request.Path.Value!, StringComparison.Ordinal);
        }
        catch (CryptographicException)
        {
            return false;
        }
    }

    private static void Decode(RouteValueDictionary values)
    {
        foreach (var (name, value) in values.ToList())
        {
            if (value is not string text) continue;
            values[name] = Escape().Replace(text, escape => Uri.UnescapeDataString("%" + escape.Value[1..]));
        }
    }

    /// <summary>A slash, a backslash, a control character, what looks like a percent escape, or only dots.</summary>
    [GeneratedRegex(@"%(2F|5C|[01][0-9A-F]|7F|25(?=[0-9A-F]{2}))|(?<=/)\.\.?(?=/|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex Lossy();

    [GeneratedRegex("~|%7E", RegexOptions.IgnoreCase)]
    private static partial Regex Tilde();

    [GeneratedRegex("~[0-7][0-9A-Fa-f]")]
    private static partial Regex Escape();
}
