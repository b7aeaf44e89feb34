using System.Globalization;
using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests.Forms;

/// <summary>Made-up models, in every pairing of type, control, annotation and culture, posted from a browser.</summary>
[Trait(Browsers.RunsIn, Browsers.Each)]
public class GeneratedFormTests
{
    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task Unchanged_gives_the_same_model_and_an_edit_changes_that_value_alone(string browser)
    {
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("/case/saved"));
        var faults = new List<string>();
        foreach (var seed in Browsers.SeedsFor(browser, Cultures.Length))
        {
            foreach (var edits in (int[])[0, 1, int.MaxValue])
            {
                var found = await TryAsync(window, seed, edits);
                faults.AddRange(found.Select(fault => $"Seed {seed}, {Cultures[seed % Cultures.Length]}: {fault}"));
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Distinct()));
    }

    private static async Task<IEnumerable<string>> TryAsync(IWindow window, int seed, int edits)
    {
        var (form, random) = (GeneratedForm.Of(seed), new Random(seed + edits));
        var culture = CultureInfo.GetCultureInfo(Cultures[seed % Cultures.Length]);
        var expected = form.NewModel();
        await window.GoAsync(await UrlOfAsync($"/generated/{seed}?culture={culture}"));

        var places = PlacesIn(form, expected).ToArray();
        random.Shuffle(places);
        var changes = places
            .Select(place => (Place: place, Edit: GeneratedEdit.Of(place.Field, place.Value, culture, random)))
            .Where(change => change.Edit is not null);
        foreach (var (place, edit) in changes.Take(edits))
        {
            await edit!.ApplyAsync(window, place.Selector);
            place.Value = edit.Value;
        }

        // Some go by way of a form that is shown again, as after an error.
        if (random.Next(3) == 0) await window.SaveAsync("#again");
        var outcome = await window.SaveAsync();
        if (outcome == BindingController.Describe(expected)) return [];

        var lost = places.Where(place => place.Value is not null && !outcome.Contains(place.Described, StringComparison.Ordinal));
        return [$"{string.Join("; ", lost.Take(3).Select(place => $"{place.Field} should be {place.Described}"))}\n  {outcome}"];
    }

    private static IEnumerable<Place> PlacesIn(GeneratedForm form, object model) =>
    [
        .. form.Fields.Select(field => new Place(field, model, "form")),
        .. from row in GeneratedForm.RowsOf(model).Cast<object>().Index()
           from field in form.RowFields
           select new Place(field, row.Item, $"[name=Rows] > ol > li:nth-child({row.Index + 1})"),
    ];

    private sealed record Place(GeneratedField Field, object Owner, string Within)
    {
        public string Selector => $"{Within} [data-field={Field.Name}]";

        public string Described => $"'{Field.Name}':{BindingController.Describe(Value)}";

        public object? Value
        {
            get => Owner.GetType().GetProperty(Field.Name)!.GetValue(Owner);
            set => Owner.GetType().GetProperty(Field.Name)!.SetValue(Owner, value);
        }
    }
}
