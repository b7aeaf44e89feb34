using Microsoft.AspNetCore.Mvc;

namespace UiKit.Controls.Tests.App;

[AutoValidateAntiforgeryToken]
[Route("/generated/{seed}")]
public class GeneratedController : BindingController
{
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
