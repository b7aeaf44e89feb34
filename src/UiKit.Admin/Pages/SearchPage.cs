using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using UiKit.Widgets;

namespace UiKit.Admin;

/// <summary>The global search, as a page or as JSON for the command palette.</summary>
internal static class SearchPage
{
    public static async Task<IActionResult> RunAsync(AdminRequest request, AdminRoute route)
    {
        var text = $"{request.Http.Request.Query["q"]}";
        var links = await new GlobalSearch(request).FindAsync(text, throws: route.IsVerifying);
        if (request.Http.Request.GetTypedHeaders().Accept is [{ MediaType.Value: "application/json" }, ..])
        {
            // Whatever the app's own JSON settings and formatters are.
            var json = JsonSerializer.Serialize(links, JsonSerializerOptions.Web);
            return new ContentResult { Content = json, ContentType = "application/json; charset=utf-8" };
        }

        return request.Show(new(request, request.Words.Localize("Search"), "_Search", new SearchContent(text, links)));
    }
}

internal sealed record SearchContent(string Text, List<PaletteLink> Links);
