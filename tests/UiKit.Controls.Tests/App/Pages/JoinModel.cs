using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace UiKit.Controls.Tests.App;

public class JoinModel : PageModel
{
    [BindProperty]
    public Signup Input { get; set; } = new() { Locked = true };

    public string? Saved { get; private set; }

    public void OnPostSave() => Saved = ModelState.IsValid ? FormsController.JsonOf(Input) : null;
}
