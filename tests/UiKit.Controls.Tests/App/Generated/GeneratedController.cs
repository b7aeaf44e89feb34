using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls.Tests.App;

[AutoValidateAntiforgeryToken]
[Route("/generated/{seed}")]
public class GeneratedController : BindingController
{
    /// <summary>What a person typed, which is no value of any type but text.</summary>
    public const string Typed = "1x <y>";

    /// <summary>Some fields show a post that failed.</summary>
    [HttpGet("beside")]
    public IActionResult Beside(int seed)
    {
        var (form, random) = (GeneratedForm.Of(seed, withRules: true), new Random(seed));
        var posted = form.Fields.Where(field => field.Annotation != "Renamed" && random.Next(3) == 0).ToList();
        foreach (var field in posted)
        {
            var isCheckable = field.Type == typeof(bool);
            var text = !isCheckable && random.Next(2) == 0 ? Typed : HardValues.TextOf(random.OneOf(field.Values), CultureInfo.InvariantCulture);
            ModelState.SetModelValue(field.Name, new ValueProviderResult(text));
            if (text == Typed || random.Next(2) == 0) ModelState.AddModelError(field.Name, "It is <wrong>.");
        }

        (ViewData["Form"], ViewData["Posted"]) = (form, string.Join(' ', posted.Select(field => field.Name)));
        return Show("Beside", form.NewModel());
    }

    [HttpGet]
    public IActionResult Get(int seed)
    {
        ViewData["Form"] = GeneratedForm.Of(seed);
        return Show("Generated", GeneratedForm.Of(seed).NewModel());
    }

    /// <summary>It binds onto other values, so that whatever is not posted shows.</summary>
    [HttpPost]
    public async Task<IActionResult> Post(int seed)
    {
        var form = GeneratedForm.Of(seed);
        ViewData["Form"] = form;
        return Save("Generated", await BindAsync(form.Type, onto: form.NewModel(variant: 1)));
    }
}
