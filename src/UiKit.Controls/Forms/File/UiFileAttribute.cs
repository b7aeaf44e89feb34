using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Http;

namespace UiKit.Controls;

/// <summary>
/// Limits the type, size and number of uploaded files, both in the browser and on the server.
/// Apply it to an <see cref="IFormFile"/> property, or to a list of them.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class UiFileAttribute : ValidationAttribute
{
    /// <summary>
    /// The allowed file extensions and media types, as in HTML's <c>accept</c> attribute: <c>".pdf, image/*"</c>.
    /// </summary>
    /// <remarks>The client supplies both the name and the media type, so neither proves what a file contains.</remarks>
    public string? Accept { get; set; }

    /// <summary>The maximum size of each file, in bytes. 0 means no limit.</summary>
    public long MaxBytes { get; set; }

    /// <summary>The maximum number of files. 0 means no limit.</summary>
    public int MaxCount { get; set; }

    /// <inheritdoc />
    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext)
    {
        ArgumentNullException.ThrowIfNull(validationContext);
        IFormFile[] files = value switch
        {
            null => [],
            IFormFile file => [file],
            IEnumerable<IFormFile> many => [.. many],
            _ => throw new PropException(
                $"[UiFile] is on '{validationContext.MemberName}', which is neither an IFormFile nor a list of them."),
        };
        if (new FileRules(this, null).BrokenBy(files) is not { } message) return ValidationResult.Success;

        var hasOwn = (ErrorMessage ?? ErrorMessageResourceName) is not null;
        return new(hasOwn ? FormatErrorMessage(validationContext.DisplayName) : message);
    }
}
