using System.Globalization;
using System.Text;
using AngleSharp.Dom;
using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests.Forms;

/// <summary>Each bound field beside MVC's own tag helpers, on made-up models and model states.</summary>
public class BesideMvcTests
{
    private readonly HashSet<string> _met = [];
    private readonly List<string> _faults = [];

    [Fact]
    public async Task A_field_has_MVCs_name_id_value_choices_and_rules_but_where_the_docs_say()
    {
        // MVC writes an enum's values in the culture of the first request that needs them, so no other test may come first.
        await using var site = await StartAsync();
        foreach (var seed in Seeds.First(84))
        {
            var culture = CultureInfo.GetCultureInfo(Cultures[seed % Cultures.Length]);
            var page = await GetAsync($"{site.Urls.First()}/generated/{seed}/beside?culture={culture}");
            var form = GeneratedForm.Of(seed, withRules: true);
            var model = form.NewModel();
            foreach (var field in form.Fields.Where(each => each.MvcTag is not null))
            {
                var (mvc, kit) = (new Shown(page.Find($"[data-mvc={field.Name}]")), new Shown(page.Find($"[data-kit={field.Name}]")));
                var isPosted = page.Find("#posted").TextContent.Split(' ').Contains(field.Name);
                var pair = new Pair(field, form.Type.GetProperty(field.Name)!.GetValue(model), mvc, kit, culture, isPosted);
                foreach (var (what, theirs, ours, reason) in pair.Facts().Where(fact => fact.Theirs != fact.Ours))
                {
                    if (reason is not null) _met.Add(reason);
                    else _faults.Add($"{what}: MVC has '{theirs}' and the kit '{ours}'. Seed {seed}, {culture}, {field}, {field.Rule}, posted: {pair.IsPosted}");
                }
            }
        }

        Assert.True(_faults.Count == 0, string.Join('\n', _faults));
        var table = (await File.ReadAllTextAsync(Repo.PathOf("docs/adopting.md"))).Split("## Where a field differs")[1].Split("\n## ")[0];
        var listed = table.Split('\n').Where(line => line.StartsWith('|')).Skip(2).Select(line => line.Split('|')[1].Trim());
        Assert.Equal(listed.Order(), _met.Order());
    }

    private sealed class Shown(IElement form)
    {
        public IElement Control => form.QuerySelector("select, textarea, input:not([type=hidden])") ?? form.QuerySelector("input")!;

        public string? Label => form.QuerySelector("label")?.TextContent.Trim().TrimEnd('*');

        public string? LabelFor => form.QuerySelector("label")?.GetAttribute("for");

        public string? FaceId => (form.QuerySelector("[role=combobox]") ?? Control).Id;

        public string? Error => form.QuerySelector("[data-valmsg-for]")?.TextContent;

        public string Type => Control.GetAttribute("type") ?? Control.LocalName;

        public string Value => Type switch
        {
            "checkbox" => $"{Control.HasAttribute("checked")}",
            "textarea" => Control.TextContent,
            "select" => string.Join('|', Options.Where(option => option.HasAttribute("selected")).Select(option => option.TextContent)),
            _ => Control.GetAttribute("value") ?? "",
        };

        public IEnumerable<IElement> Options => Control.QuerySelectorAll("option:not([value=''])");

        public Dictionary<string, string> Rules => Control.Attributes
            .Where(each => each.Name.StartsWith("data-val-", StringComparison.Ordinal))
            .ToDictionary(each => each.Name["data-val-".Length..], each => each.Value);
    }

    /// <summary>Each fact has the row of the docs that allows it to differ here, if one does.</summary>
    private sealed record Pair(GeneratedField Field, object? Value, Shown Mvc, Shown Kit, CultureInfo Culture, bool IsPosted)
    {
        private bool IsRenamed => Field.Annotation == "Renamed";

        private bool IsNumber => HardValues.IsNumber(Field.Type);

        private bool IsTime => HardValues.IsMoment(Field.Type) || Field.Type == typeof(DateOnly) || Field.Type == typeof(TimeOnly);

        public IEnumerable<(string What, string? Theirs, string? Ours, string? Reason)> Facts()
        {
            yield return ("name", Mvc.Control.GetAttribute("name"), Kit.Control.GetAttribute("name"), IsRenamed ? "`[FromForm(Name)]`" : null);
            if (Kit.Type != "hidden" || Field.HasOwnId) yield return ("id", Mvc.Control.Id, Kit.Control.Id, Field.HasOwnId ? null : "the id");
            yield return ("value", Mvc.Value, Kit.Value, WhyTheValueDiffers());
            if (Kit.Type == "hidden") yield break;

            yield return ("label", Mvc.Label, Kit.Label, null);
            yield return ("label's target", Kit.FaceId, Kit.LabelFor, null);
            yield return ("error", Mvc.Error, Kit.Error?[..Math.Min(Kit.Error.Length, Math.Max(1, Mvc.Error!.Length))], null);
            yield return ("choices", Texts(Mvc.Options), Texts(Kit.Options), Kit.Options.LastOrDefault()?.TextContent == GeneratedController.Typed ? "a value that no option has" : null);
            foreach (var (theirs, ours) in Mvc.Options.Zip(Kit.Options))
            {
                var (first, second) = (theirs.GetAttribute("value")!, ours.GetAttribute("value")!);
                yield return ("option", first, second, IsTime ? "a date or a time" : HasLineBreak(first) ? "line breaks" : null);
            }

            foreach (var rule in Mvc.Rules.Keys.Union(Kit.Rules.Keys))
            {
                yield return (rule, Mvc.Rules.GetValueOrDefault(rule), Kit.Rules.GetValueOrDefault(rule), WhyDiffers(rule.Split('-')[0]));
            }
        }

        private static string Texts(IEnumerable<IElement> options) => string.Join('|', options.Select(option => option.TextContent));

        private static bool HasLineBreak(string text) => text.AsSpan().ContainsAny('\r', '\n');

        private string? WhyTheValueDiffers()
        {
            if (Mvc.Value == Kit.Value) return null;
            if (Kit.Type == "select") return WhyTheChoiceDiffers();
            if (Field.Type == typeof(string)) return Mvc.Value.ReplaceLineEndings() == Kit.Value.ReplaceLineEndings() ? "line breaks" : null;
            if (IsNumber) return IsSameNumber() ? "a number" : null;
            if (IsTime) return IsSameTime() ? "a date or a time" : null;
            if (IsPosted || Value is null) return null;

            var text = Value is Enum member ? member.ToString("D") : HardValues.TextOf(Value, Culture);
            if (!text.Equals(Kit.Value, StringComparison.OrdinalIgnoreCase)) return null;
            return Value is Enum or bool ? "a hidden enum or `bool`" : "a `Uri`, or a type of your own";
        }

        private string? WhyTheChoiceDiffers()
        {
            if (Kit.Value == GeneratedController.Typed) return "a value that no option has";
            var chosen = Value as System.Collections.IList ?? new[] { Value };
            var expected = string.Join('|', Field.Values.Where(chosen.Contains).Select(Field.LabelOf));
            var isRight = IsPosted ? Mvc.Value == "" : Kit.Value == expected;
            return isRight ? "the chosen option" : null;
        }

        /// <summary>The kit shows the very number: what was posted, or else the model's.</summary>
        private bool IsSameNumber()
        {
            var plain = string.Concat(Kit.Value.Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.Format)).Replace('−', '-');
            var meant = double.Parse(IsPosted ? Mvc.Value : HardValues.TextOf(Value!, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
            var format = (NumberFormatInfo)(Kit.Type == "hidden" ? CultureInfo.InvariantCulture : Culture).NumberFormat.Clone();
            (format.NegativeSign, format.PositiveSign) = ("-", "+");
            if (!Ascii.IsValid(format.NumberDecimalSeparator)) plain = plain.Replace(".", format.NumberDecimalSeparator, StringComparison.Ordinal);
            if (Field.Annotation == "{0:C}") plain = plain.Replace(format.CurrencySymbol, "", StringComparison.Ordinal);
            return double.TryParse(plain, NumberStyles.Float | NumberStyles.AllowThousands, format, out var shown) && shown == meant;
        }

        /// <summary>The kit shows the start of the exact value, to the day or the minute at least.</summary>
        private bool IsSameTime()
        {
            var exact = IsPosted ? Mvc.Value : HardValues.TextOf(Value!, CultureInfo.InvariantCulture);
            var shown = System.Text.RegularExpressions.Regex.Replace(Kit.Value, @"(?<=T.*)(Z|[+-].*)$", "");
            return shown.Length >= "00:00".Length && exact.StartsWith(shown, StringComparison.Ordinal);
        }

        private string? WhyDiffers(string rule) => rule switch
        {
            "number" or "numeral" when IsNumber => "a number",
            "number" or "year" when IsTime || Kit.Type == "date" => "a date or a time",
            "required" when Field.PropertyType == typeof(bool) || Field.IsList => "`required`",
            "regex" when Field.Type != typeof(string) => "a pattern on what is not text",
            "range" when !IsNumber => "`[Range]`",
            "range" when Field.Type == typeof(float) || Field.Type == typeof(double) || Field.Type == typeof(decimal) => "`[Range]`",
            _ => null,
        };
    }
}
