using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace UiKit.Controls;

/// <summary>Finds a post's one-time id. No page holds one, so no cache can give two people the same.</summary>
internal static class Submissions
{
    public static Guid? IdOf(HttpRequest request)
    {
        if (Guid.TryParseExact(request.Headers[Update.SubmissionHeader], "N", out var id)) return id;

        // Each response has a different token.
        var antiforgery = request.HttpContext.RequestServices.GetRequiredService<IOptions<AntiforgeryOptions>>().Value;
        if (PostedForm.ReadForm(request) is not { } form || !form.ContainsKey(antiforgery.FormFieldName)) return null;
        IEnumerable<string?[]> parts =
        [
            [request.GetEncodedPathAndQuery()],
            .. form.OrderBy(pair => pair.Key, StringComparer.Ordinal)
                .Select(pair => pair.Value.Prepend(pair.Key).ToArray()),
            .. form.Files.Select(file => new[] { file.Name, file.FileName, $"{file.Length}" }),
        ];
        return new(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(parts)).AsSpan(0, 16));
    }
}
