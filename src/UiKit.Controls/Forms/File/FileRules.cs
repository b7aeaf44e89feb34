using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>A <see cref="UiFileAttribute"/>'s checks and messages. FileField.cshtml.js makes the same checks.</summary>
/// <param name="limits">The attribute.</param>
/// <param name="speaker">The field that translates the messages; null for English.</param>
internal sealed class FileRules(UiFileAttribute limits, UiComponent? speaker)
{
    private static readonly string[] Units = ["B", "kB", "MB", "GB"];

    public UiFileAttribute Limits => limits;

    public string[] Types => field ??= ReadTypes();

    public string WrongType => Localize("Choose a file of this type: {0}.", TypeNames);

    public string TooLarge => Localize("Choose a file of at most {0}.", SizeOf(limits.MaxBytes));

    public string TooMany => Localize("Choose no more files than {0}.", limits.MaxCount);

    /// <summary>All the limits in a line; empty if there are none.</summary>
    public string Summary => string.Join(" · ", new[]
    {
        Types.Length > 0 ? TypeNames : null,
        limits.MaxBytes > 0 ? Localize("Up to {0}", SizeOf(limits.MaxBytes)) : null,
        limits.MaxCount > 1 ? Localize("At most {0} files", limits.MaxCount) : null,
    }.OfType<string>());

    private string TypeNames => string.Join(", ", Types.Select(NameOf).Distinct());

    public static FileRules Of(UiComponent field, ModelMetadata? property)
    {
        var rules = (ValueTypes.ParameterOf(property) ?? property)?.ValidatorMetadata;
        var limits = rules?.OfType<UiFileAttribute>().FirstOrDefault();
        return new(limits ?? new(), field);
    }

    /// <summary>Null unless the error is one of these.</summary>
    public static string? Translate(UiComponent field, ModelMetadata? property, string error)
    {
        if (property is null || !ValueTypes.IsFile(property)) return null;
        var own = Of(field, property);
        var english = new FileRules(own.Limits, null);
        if (error == english.WrongType) return own.WrongType;
        if (error == english.TooLarge) return own.TooLarge;
        return error == english.TooMany ? own.TooMany : null;
    }

    /// <summary>In steps of 1,024, unless the limit is a round number in thousands. It is never rounded up.</summary>
    public static string SizeOf(long bytes)
    {
        var (step, size, unit) = (bytes % 1000 == 0 ? 1000 : 1024, (decimal)bytes, 0);
        for (; size >= step && unit < Units.Length - 1; unit++) size /= step;
        return string.Create(CultureInfo.CurrentCulture, $"{decimal.Floor(size * 10) / 10:0.#} {Units[unit]}");
    }

    /// <summary>The message of the first limit that the files break; null if they keep all.</summary>
    public string? BrokenBy(IFormFile[] files)
    {
        if (Types.Length > 0 && !Array.TrueForAll(files, IsAccepted)) return WrongType;
        if (limits.MaxBytes > 0 && Array.Exists(files, file => file.Length > limits.MaxBytes)) return TooLarge;
        return limits.MaxCount > 0 && files.Length > limits.MaxCount ? TooMany : null;
    }

    private bool IsAccepted(IFormFile file) => Array.Exists(Types, type => type switch
    {
        ['.', ..] => file.FileName.EndsWith(type, StringComparison.OrdinalIgnoreCase),
        [.., '*'] => MediaTypeOf(file).StartsWith(type[..^1], StringComparison.OrdinalIgnoreCase),
        _ => MediaTypeOf(file).Equals(type, StringComparison.OrdinalIgnoreCase),
    });

    private static string MediaTypeOf(IFormFile file) => (file.Headers?.ContentType.ToString() ?? "").Split(';')[0];

    private string[] ReadTypes()
    {
        var types = limits.Accept?.ToLowerInvariant().Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [];
        return Array.Find(types, type => type[0] == '*' || (type[0] != '.' && !type.Contains('/'))) is { } wrong
            ? throw new PropException($"[UiFile] cannot accept '{wrong}'. Write it as in \".pdf, image/*, text/csv\".")
            : types;
    }

    private string NameOf(string type) => type switch
    {
        "image/*" => Localize("Image"),
        "audio/*" => Localize("Audio"),
        "video/*" => Localize("Video"),
        [.., '*'] => type,
        _ => type.Split('/')[^1].TrimStart('.').ToUpperInvariant(),
    };

    private string Localize(string text, params object[] values) =>
        speaker?.Localize(text, values) ?? string.Format(CultureInfo.CurrentCulture, text, values);
}
