using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Controls;

namespace UiKit.RichText;

/// <summary>
/// Marks a string that holds HTML. It is edited with <c>ui-rich-text</c>, and cleaned when it is bound and when it is
/// shown.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class UiRichTextAttribute : UiMarkupAttribute
{
    internal const string TooLong = "This text is too long. With its formatting, it may have {0:N0} characters.";
    internal const string TooComplex = "This text has too many levels of formatting. Paste it as plain text.";

    /// <summary>The maximum length of the HTML, with its tags. The default is 100,000 characters.</summary>
    public int MaxLength { get; set; } = 100_000;

    /// <inheritdoc />
    public override FieldComponent CreateField() => new RichTextField();

    /// <inheritdoc />
    public override UiComponent CreateView(string markup) => new RichTextView { Html = markup };

    /// <inheritdoc />
    /// <remarks>HTML that is past a limit is returned as it is, and validation then refuses it.</remarks>
    public override string Clean(string markup) => TryClean(markup) ?? markup;

    /// <inheritdoc />
    public override string TextOf(string markup) => RichTextHtml.ToPlainText(markup);

    /// <summary>Null if it is past a limit.</summary>
    internal string? TryClean(string html) => html.Length > MaxLength ? null : HtmlCleaner.Clean(html)?.Html;

    /// <summary>Why <see cref="TryClean"/> has refused some HTML.</summary>
    internal string RefusalOf(string html, IServiceProvider? services)
    {
        var message = html.Length > MaxLength ? TooLong : TooComplex;
        return services?.GetService<UiWords>()?.Localize(message, MaxLength)
            ?? string.Format(CultureInfo.CurrentCulture, message, MaxLength);
    }

    /// <inheritdoc />
    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext)
    {
        ArgumentNullException.ThrowIfNull(validationContext);
        if (value is null) return ValidationResult.Success;
        var html = value as string
            ?? throw new PropException($"[UiRichText] is on '{validationContext.MemberName}', which is not a string.");
        if (html.Length <= MaxLength && LimitedParser.Parse(html) is not null) return ValidationResult.Success;

        var hasOwn = (ErrorMessage ?? ErrorMessageResourceName) is not null;
        return new(hasOwn ? FormatErrorMessage(validationContext.DisplayName) : RefusalOf(html, validationContext));
    }
}
