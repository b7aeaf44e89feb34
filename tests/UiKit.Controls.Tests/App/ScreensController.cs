using Microsoft.AspNetCore.Mvc;

namespace UiKit.Controls.Tests.App;

[AutoValidateAntiforgeryToken]
public class ScreensController : Controller
{
    [HttpGet("/screen/{name}/{**rest}")]
    public IActionResult Show(string name) => View("/App/Views/Screens.cshtml", name);

    /// <summary>Responds with its route's id and what was posted, but for the token and the markers.</summary>
    [HttpPost("/act/{id}")]
    public IActionResult Act(string id)
    {
        var fields = Request.Form.Where(field => !field.Key.StartsWith("__", StringComparison.Ordinal));
        return View("/App/Views/Saved.cshtml", string.Join(' ', [id, .. fields.Select(field => $"{field.Key}={field.Value}")]));
    }
}
