using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;

namespace UiKit.Controls;

/// <summary>What one request's markers made of it, for its binders and then for the fields of its response.</summary>
internal sealed class PostedForm
{
    public CorrectedValues? Form { get; private set; }

    public CorrectedValues? Query { get; private set; }

    public BoundRows Rows { get; } = new();

    /// <summary>Whether a row's sealed values could not be read.</summary>
    public bool HasBrokenSeal { get; set; }

    /// <summary>Null if the request has no markers, or nothing has bound it.</summary>
    public static PostedForm? Of(HttpContext http) => http.Features.Get<PostedForm>();

    /// <summary>Null unless something has read it already.</summary>
    public static IFormCollection? ReadForm(HttpRequest request) =>
        request.HttpContext.Features.Get<IFormFeature>()?.Form;

    /// <summary>What a request sent under a name. A body that nothing has read is left unread.</summary>
    public static StringValues Sent(HttpRequest request, string name) =>
        ReadForm(request) is { } form && form.ContainsKey(name) ? form[name] : request.Query[name];

    /// <summary>The request's first marker of a kind.</summary>
    public static Marker? Find(HttpRequest request, string kind) =>
        Marker.Parse(Sent(request, Marker.FieldName)).FirstOrDefault(marker => marker.Kind == kind);

    /// <summary>
    /// Replaces the request's form, which must have been read, with the corrected one. False if not needed.
    /// </summary>
    public static bool CorrectForm(HttpRequest request, Func<int> limit)
    {
        var form = request.Form;
        if (Of(request.HttpContext)?.Form is not null || !form.ContainsKey(Marker.FieldName)) return false;

        var corrected = Ensure(request.HttpContext).Form = new(form, limit());
        var files = new FormFileCollection();
        files.AddRange(form.Files.Select(file => RenamedFile.Of(file, corrected.Rename(file.Name))));
        request.Form = new FormCollection(corrected.Values, files);
        return true;
    }

    /// <summary>Null if the query has no markers.</summary>
    public static CorrectedValues? CorrectQuery(HttpRequest request, Func<int> limit) =>
        request.Query.ContainsKey(Marker.FieldName)
            ? Ensure(request.HttpContext).Query ??= new(request.Query, limit())
            : null;

    /// <summary>How the number that a request sent under this name is formatted; null if it is exact.</summary>
    public static NumberFormat? FormatOf(HttpRequest request, string name, Type type)
    {
        var posted = Of(request.HttpContext);
        if ((posted?.Form?.FormatMarkers.For(name) ?? posted?.Query?.FormatMarkers.For(name)) is { } marker)
        {
            return marker.Kind == Marker.Number ? NumberFormat.Parse(marker.Detail) : null;
        }

        // MVC reads a form in the request's culture, unless told not to, and all else in none.
        var isInCulture = ReadForm(request) is { } form && form.ContainsKey(name)
            && !form[Marker.Invariant].Contains(name, StringComparer.OrdinalIgnoreCase);
        return isInCulture ? NumberFormat.Of(type, CultureInfo.CurrentCulture) : null;
    }

    /// <summary>The part of the request that has this value or list.</summary>
    public CorrectedValues? Holding(string name)
    {
        bool Holds(CorrectedValues? part) =>
            part is not null && (part.Values.ContainsKey(name) || part.Lists.ContainsKey(name));
        return Holds(Form) ? Form : Holds(Query) ? Query : null;
    }

    private static PostedForm Ensure(HttpContext http)
    {
        if (Of(http) is null) http.Features.Set(new PostedForm());
        return Of(http)!;
    }
}
