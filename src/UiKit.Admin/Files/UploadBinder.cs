using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>Reads what a POST says of a file: a new one, its removal, or nothing.</summary>
internal static partial class UploadBinder
{
    public static async Task BindAsync(FormValue value, IValueProvider posted, AdminRequest request)
    {
        var (field, state) = ((UploadField)value.Field, request.Action.ModelState);
        var removal = posted.GetValue(field.RemoveInput);
        if (removal != ValueProviderResult.None) state.SetModelValue(field.RemoveInput, removal);
        if (request.Http.Request.Form.Files.GetFile(field.Name) is not { } file)
        {
            value.IsPosted = removal.FirstValue == "true";
            return;
        }

        value.IsPosted = true;
        if (await ErrorOfAsync(file, field, request) is { } error)
        {
            value.IsUnreadable = true;
            state.TryAddModelError(field.Name, error);
            return;
        }

        value.Typed = new PostedFile(file, NameOf(file), field.IsInStore ? null : await ContentOfAsync(file, request));
    }

    private static async Task<string?> ErrorOfAsync(IFormFile file, UploadField field, AdminRequest request)
    {
        if (file.Length == 0) return request.Words.Localize("This file is empty. Choose another.");

        // A picture is known by its content, whatever the browser calls it.
        var limits = field.IsPicture ? new UiFileAttribute { MaxBytes = field.Limits.MaxBytes } : field.Limits;
        if (limits.GetValidationResult(file, new ValidationContext(file)) is { } broken) return broken.ErrorMessage;
        if (!field.IsPicture) return null;

        await using var content = file.OpenReadStream();
        return Pictures.KindOf(await Pictures.HeadOfAsync(content, request.Aborted)) is null
            ? request.Words.Localize("Choose a file of this type: {0}.", Pictures.Names)
            : null;
    }

    private static async Task<byte[]> ContentOfAsync(IFormFile file, AdminRequest request)
    {
        var bytes = new byte[file.Length];
        await using var content = file.OpenReadStream();
        await content.ReadExactlyAsync(bytes, request.Aborted);
        return bytes;
    }

    private static string NameOf(IFormFile file) =>
        Invisible().Replace(file.FileName.Split('/', '\\')[^1], "").Trim() is { Length: > 0 } name ? name : "file";

    /// <summary>Control characters, and those that can make "fdp.exe" read as "exe.pdf".</summary>
    [GeneratedRegex(@"[\p{Cc}\u202A-\u202E\u2066-\u2069]")]
    private static partial Regex Invisible();
}
