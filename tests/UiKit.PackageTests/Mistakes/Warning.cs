using System.Globalization;
using System.Text.RegularExpressions;

namespace UiKit.PackageTests;

/// <summary>A warning that <c>dotnet build</c> printed.</summary>
public sealed partial record Warning(string File, int Line, string Rule, string Message)
{
    /// <summary>The kit's, and the compiler's own about an analyzer that failed.</summary>
    public static List<Warning> In(string output) =>
    [
        .. Printed().Matches(output)
            .Select(match => match.Groups)
            .Select(part => new Warning(part["file"].Value, int.Parse("0" + part["line"].Value, CultureInfo.InvariantCulture), part["rule"].Value, part["message"].Value))
            .Distinct(),
    ];

    [GeneratedRegex(@"^\s*(?<file>.+?)(\((?<line>\d+),\d+\))? ?: warning (?<rule>UIK\d+|AD\d+|CS8032|CS878\d|CS9057): (?<message>.*) \[", RegexOptions.Multiline)]
    private static partial Regex Printed();
}
