using Microsoft.AspNetCore.Http.Features;

namespace UiKit.Admin;

/// <summary>The limits of an import. docs/admin-import.md lists them.</summary>
internal static class ImportLimits
{
    public const int MostMegabytes = 50;
    public const long MostBytes = MostMegabytes * 1024L * 1024;
    public const int MostRows = 200_000;
    public const int MostColumns = 250;
    public const int MostFailedRows = 10_000;

    /// <summary>With the empty ones. It is the most that a worksheet has.</summary>
    public const int LastRowNumber = 1_048_576;

    /// <summary>The file, and room for the form's other values.</summary>
    private const long MostInRequest = MostBytes + (1024 * 1024);

    public static string TooLarge(AdminWords words) => words.Localize(
        "This file is too large. Split it into files of at most {0:N0} rows, {1} columns and {2} MB.",
        MostRows,
        MostColumns,
        MostMegabytes);

    public static UnreadableFileException Exceeded(AdminWords words) => new(TooLarge(words));

    /// <summary>Replaces the server's and the app's limits for one request. False if it exceeds these too.</summary>
    /// <remarks>Endpoint metadata would also raise the limit that the app's own file fields tell their users.</remarks>
    public static bool ApplyTo(HttpContext http)
    {
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } size)
        {
            size.MaxRequestBodySize = MostInRequest;
        }

        if (http.Features.Get<IFormFeature>()?.Form is null)
        {
            var limits = new FormOptions { MultipartBodyLengthLimit = MostInRequest };
            http.Features.Set<IFormFeature>(new FormFeature(http.Request, limits));
        }

        return http.Request.ContentLength is not > MostInRequest;
    }
}
