using Microsoft.AspNetCore.Mvc;
using Microsoft.Net.Http.Headers;

namespace UiKit.Admin;

/// <summary>Serves a record's file to a user who may see that record and that field.</summary>
internal sealed class FilePage(Stream content, string name) : IActionResult
{
    private const string FieldKey = "field";

    public static string UrlOf(AdminRequest request, Resource resource, string key, UploadField field) =>
        request.Urls.Of(resource, AdminUrls.File, key) + QueryString.Create(FieldKey, field.Name);

    public static async Task<IActionResult> RunAsync(AdminRequest request, Resource resource, string key)
    {
        var found = await request.RowWith(resource, key).WithoutAutoIncludes().RecordsAsync(request.Aborted);
        if (found is not [var record, ..]) return request.NotFound();

        var field = request.ResourceOf(record).Fields.OfType<UploadField>()
            .FirstOrDefault(each => each.Name == request.Http.Request.Query[FieldKey] && request.Access.Sees(each));
        if (field?.ShownIn(request, record) is not StoredFile { IsServed: true } file) return request.NotFound();

        var content = file.Content is { } bytes
            ? new MemoryStream(bytes, writable: false)
            : await request.Files.Store.OpenAsync(file.Id!, request.Aborted);
        if (content is null) return request.NotFound();
        request.Http.Response.RegisterForDisposeAsync(content);
        return new FilePage(content, file.Name);
    }

    /// <summary>The type comes from the content, and never from the name or from what the uploader said.</summary>
    public async Task ExecuteResultAsync(ActionContext context)
    {
        var (response, aborted) = (context.HttpContext.Response, context.HttpContext.RequestAborted);
        response.ContentLength = content.CanSeek ? content.Length - content.Position : null;
        var head = await Pictures.HeadOfAsync(content, aborted);
        var kind = Pictures.KindOf(head);
        var disposition = new ContentDispositionHeaderValue(kind is null ? "attachment" : "inline");
        disposition.SetHttpFileName(name);
        response.ContentType = kind is null ? "application/octet-stream" : "image/" + kind;
        response.Headers.ContentDisposition = disposition.ToString();
        response.Headers.XContentTypeOptions = "nosniff";
        if (HttpMethods.IsHead(context.HttpContext.Request.Method)) return;

        await response.Body.WriteAsync(head, aborted);
        await content.CopyToAsync(response.Body, aborted);
    }
}
