using System.Collections;
using System.Globalization;
using System.Text.Json;
using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests.Forms;

/// <summary>A change to one generated field: what is done in the page, and the value that the model should then have.</summary>
public sealed record GeneratedEdit(string Act, string Text, object? Value)
{
    private const string Script = """
        async (field, act, text) => {
          const tell = control => ['input', 'change'].forEach(type => control.dispatchEvent(new Event(type, { bubbles: true })));
          const [search, select] = [field.querySelector('[role=combobox]'), field.querySelector('select')];
          const labelled = [...field.querySelectorAll('input')].find(input => input.labels?.[0]?.textContent.trim() === text);
          if (act === 'press') {
            field.querySelector(text).click();
          } else if (act === 'type') {
            tell(Object.assign(field.querySelector('input[name]:not([type=hidden]), textarea'), { value: text }));
          } else if (search) {
            search.focus();
            search.click();
            await new Promise(requestAnimationFrame);
            [...field.querySelectorAll('[role=option]')].find(option => option.textContent.trim() === text).click();
          } else if (select) {
            const option = [...select.options].find(each => each.text === text);
            option.selected = !option.selected;
            tell(select);
          } else {
            labelled.click();
          }
        }
        """;

    /// <summary>Null if nobody can edit it.</summary>
    public static GeneratedEdit? Of(GeneratedField field, object? old, CultureInfo culture, Random random)
    {
        if (field.IsDisabled || field.Control == "hidden" || field.Annotation == "HiddenInput") return null;
        if (field.IsList) return OfList(field, [.. ((IList)old!).Cast<object>()], random);

        var value = random.OneOf([.. field.Values.Where(other => !other.Equals(old))]);
        if (field.HasItems) return new("choose", field.LabelOf(value), value);
        return value switch
        {
            Rights when old is not (null or Rights.Share) => new("choose", "Share", (Rights)old ^ Rights.Share),
            Rights => new("choose", "Read", ((Rights?)old ?? Rights.None) | Rights.Read),
            Status status => new("choose", status == Status.Review ? "In <review>" : $"{status}", value),
            bool flag when field.IsNullable => new("choose", flag ? "Yes" : "No", value),
            bool => new("press", "[type=checkbox]", value),
            _ when old is not null && field.IsNullable && field.Annotation != "Required" && random.Next(4) == 0 => new("type", "", null),
            _ => Typing(field, old, value, culture),
        };
    }

    public Task ApplyAsync(IWindow window, string selector) =>
        window.RunAsync($"await ({Script})({One(selector)}, '{Act}', {JsonSerializer.Serialize(Text)})");

    private static GeneratedEdit? OfList(GeneratedField field, List<object> old, Random random)
    {
        if (field.Control == "repeater") return old.Count == 0 ? null : new("press", "[data-ui-row] > button", field.ListOf(old.Skip(1)));
        var item = random.OneOf(field.Values);
        var items = old.Contains(item) ? old.Where(other => !other.Equals(item)) : old.Append(item);

        // A list that was in the order of its items stays so. Any other keeps its own order.
        if (old.SequenceEqual(field.Values.Intersect(old))) items = field.Values.Intersect(items);
        return new("choose", field.LabelOf(item), field.ListOf(items));
    }

    private static GeneratedEdit? Typing(GeneratedField field, object? old, object value, CultureInfo culture)
    {
        var pattern = field.Annotation == "Date" ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss.fff";
        return value switch
        {
            // Only the day is edited, and the rest of the moment must come from the model.
            DateTime or DateTimeOffset =>
                old is null ? null : new("type", ((IFormattable)value).ToString(pattern, CultureInfo.InvariantCulture), value),
            DateOnly => new("type", HardValues.TextOf(value, CultureInfo.InvariantCulture), value),
            TimeOnly time => new("type", time.ToString("HH:mm:ss.fff", CultureInfo.InvariantCulture), value),
            string when field.Annotation == "Date" => new("type", "2031-05-06", "2031-05-06"),
            string => new("type", "<Zoë & co>", "<Zoë & co>"),
            _ => new("type", HardValues.TextOf(value, culture), value),
        };
    }
}
