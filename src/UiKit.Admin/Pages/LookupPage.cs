using System.Text.Json;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Admin;

/// <summary>
/// Responds to a combobox with the records that match its text, or with the one that has just been created.
/// </summary>
internal static class LookupPage
{
    /// <param name="request">The request.</param>
    /// <param name="resource">The resource whose form has the combobox.</param>
    /// <param name="name">The name of a reference, of a reference in a table, or of a many-to-many relation.</param>
    public static async Task<IActionResult> RunAsync(AdminRequest request, Resource resource, string name)
    {
        var access = request.Access;
        Resource[] types = [resource, .. resource.Descendants];
        bool MayWrite(Resource type) =>
            access.Allows(type, AdminOperation.Edit) || access.Allows(type, AdminOperation.Create);
        if (!types.Any(MayWrite)) return request.Forbid();
        var lookups = types.Where(MayWrite).Select(type => Find(request, type, name)).OfType<Lookup>();
        if (lookups.FirstOrDefault() is not { } lookup)
        {
            return request.NotFound();
        }

        var query = request.Http.Request.Query;
        var choices = query["key"] is [{ } key]
            ? [.. (await lookup.FindAsync([key])).Values]
            : await lookup.SearchAsync($"{query["q"]}");

        // Whatever the app's own JSON settings and formatters are.
        var json = JsonSerializer.Serialize(
            Choice.ItemsOf(choices).Select(item => new { value = item.Value, text = item.Text }));
        return new ContentResult { Content = json, ContentType = "application/json; charset=utf-8" };
    }

    private static Lookup? Find(AdminRequest request, Resource resource, string name)
    {
        var access = request.Access;
        var inRows =
            from table in resource.Form.Tables
            where access.Has(table)
            from place in table.Row.Places
            select (Name: $"{table.Name}.{place.Field.Name}", place.Field);
        var field = resource.Form.Places.Select(place => (place.Field.Name, place.Field))
            .Concat(inRows)
            .FirstOrDefault(each => each.Name == name).Field;
        if (field is ReferenceField reference) return access.Has(reference) ? new(request, reference) : null;

        return Array.Find(resource.Relations, each => each.Name == name) is { ToTarget: { } key } relation
            && RelatedList.IsVisible(relation, access)
            ? new(request, relation.Target, RecordKey.Of(key.PrincipalKey)!)
            : null;
    }
}
