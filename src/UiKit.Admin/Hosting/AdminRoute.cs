namespace UiKit.Admin;

/// <summary>What a URL of the admin asks for, as in <c>/admin/invoices/edit/7</c>.</summary>
/// <param name="Root">The escaped path of the home page, with any path base and without a slash at its end.</param>
/// <param name="Name">The name of a resource, or of one of the app's pages.</param>
/// <param name="Step">Null for the list.</param>
/// <param name="Key">A record's key, or the name of the field that a lookup is for.</param>
internal sealed record AdminRoute(string Root, string? Name = null, string? Step = null, string? Key = null)
{
    public static readonly string[] Patterns = ["/", "/{uiName}", "/{uiName}/{uiStep}", "/{uiName}/{uiStep}/{uiKey}"];

    /// <summary>Set only by <see cref="Verification"/>, for pages that are opened for no user in particular.</summary>
    public bool IsUnrestricted { get; init; }

    /// <summary>Set only by <see cref="Verification"/>, so that no page hides a failure.</summary>
    public bool IsVerifying { get; init; }

    /// <summary>Whether it is the URL of one of the admin's own pages.</summary>
    public bool Is(string page) => Step is null && page.Equals(Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The root is whatever comes before the admin's own segments, so it may hold a tenant or a culture.
    /// </summary>
    public static AdminRoute Of(HttpRequest request)
    {
        string?[] steps =
        [
            .. ((string[])["uiName", "uiStep", "uiKey"]).Select(name => request.RouteValues[name] as string),
        ];
        var segments = (request.PathBase + request.Path).ToUriComponent()
            .Split('/', StringSplitOptions.RemoveEmptyEntries);
        var root = string.Concat(
            segments.SkipLast(steps.Count(step => step is not null)).Select(segment => "/" + segment));
        return new(root, steps[0], steps[1]?.ToLowerInvariant(), steps[2]);
    }
}

/// <summary>Makes the admin's URLs.</summary>
internal sealed class AdminUrls(string root)
{
    public const string Create = "create";
    public const string Details = "details";
    public const string Edit = "edit";
    public const string Delete = "delete";
    public const string Attach = "attach";
    public const string Lookup = "lookup";
    public const string Import = "import";
    public const string History = "history";
    public const string File = "file";
    public const string Search = "search";

    public string Home => root == "" ? "/" : root;

    public static string Segment(string text) =>
        Uri.EscapeDataString(text).Replace("%2C", ",", StringComparison.Ordinal);

    public string Of(string name) => $"{root}/{Segment(name)}";

    public string Of(Resource resource, string? step = null, string? key = null) =>
        Of(resource.Name) + (step is null ? "" : "/" + step) + (key is null ? "" : "/" + Segment(key));
}
