using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Http;

namespace UiKit.Controls;

/// <summary>The limits of an <see cref="IFormFile"/>, or a list of them, for browser and server.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class UiFileAttribute : ValidationAttribute
{
    /// <summary>
    /// Endings and media types, as HTML writes them: <c>".pdf, image/*"</c>.
    /// Both are only what the sender calls the file, and say nothing of what it holds.
    /// </summary>
    public string? Accept { get; set; }

    /// <summary>The greatest size of each file; 0 for any.</summary>
    public long MaxBytes { get; set; }

    /// <summary>The most files; 0 for any number.</summary>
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
