using System.ComponentModel.DataAnnotations.Schema;
using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;

namespace UiKit.Controls;

/// <summary>How many decimal places a property's column holds. A database rounds any others without a word.</summary>
internal static partial class Scale
{
    private const int MostInADecimal = 28;

    /// <summary>From EF Core's <c>[Precision]</c>, or a <c>[Column]</c>'s type. Null if it has neither.</summary>
    public static int? Of(ModelMetadata metadata)
    {
        if (metadata.UnderlyingOrModelType != typeof(decimal)) return null;
        if (metadata is not DefaultModelMetadata known) return null;
        return known.Attributes.Attributes.Select(Of).FirstOrDefault(scale => scale is >= 0 and <= MostInADecimal);
    }

    public static bool IsExceeded(int scale, object? value) =>
        value is decimal number && decimal.Round(number, scale) != number;

    private static int? Of(object attribute) => attribute switch
    {
        ColumnAttribute { TypeName: { } type } when DecimalType().Match(type) is { Success: true } match =>
            int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture),

        // This package does not depend on EF Core.
        _ when attribute.GetType().FullName == "Microsoft.EntityFrameworkCore.PrecisionAttribute" =>
            attribute.GetType().GetProperty("Scale")?.GetValue(attribute) as int?,
        _ => null,
    };

    [GeneratedRegex(@"^(?:decimal|numeric)\s*\(\s*[0-9]+\s*,\s*([0-9]{1,2})\s*\)", RegexOptions.IgnoreCase)]
    private static partial Regex DecimalType();
}
