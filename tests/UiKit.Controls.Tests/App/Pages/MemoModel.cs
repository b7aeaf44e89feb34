using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace UiKit.Controls.Tests.App;

[BindProperties]
public class MemoModel : PageModel
{
    public string? Text { get; set; }

    public bool Urgent { get; set; }

    [ShowWhen(nameof(Urgent), true)]
    [Required]
    public int? Hours { get; set; }

    public int Length { get; set; }

    [UiRefresh]
    public IActionResult OnPostSave()
    {
        Length = Text?.Length ?? 0;
        if (!ModelState.IsValid) return Page();
        Board.Of(HttpContext).Saves.Enqueue($"memo {Text} {Length}");
        TempData.AddToast("The memo is saved.");
        return RedirectToPage();
    }

    [UiRefresh]
    public IActionResult OnPostAgain()
    {
        ModelState.Clear();
        TryValidateModel(new Ribbon());
        return OnPostSave();
    }

    public IActionResult OnPostShout()
    {
        ModelState.AddModelError(nameof(Text), "No shouting.");
        TempData.AddToast("Quiet, please.", AlertType.Info);
        return Page();
    }
}
