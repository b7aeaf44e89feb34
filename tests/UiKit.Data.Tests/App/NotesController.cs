using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using UiKit.Controls;
using UiKit.RichText;

namespace UiKit.Data.Tests.App;

/// <summary>The query string gives the stored body. A valid POST responds with what was bound, as JSON.</summary>
[Route("/notes")]
public class NotesController : Controller
{
    private const string Form = "/App/Note.cshtml";

    [HttpGet]
    public IActionResult Edit(string? stored) => PartialView(Form, new Note { Body = stored ?? "" });

    [HttpPost]
    [UiRefresh]
    public IActionResult Edit(Note note) => ModelState.IsValid && !Request.IsRefresh()
        ? Content(System.Text.Json.JsonSerializer.Serialize(note))
        : PartialView(Form, note);

    [HttpPost("record")]
    public IActionResult Record([FromForm] NoteRecord note) => Content(note.Body);

    [HttpPost("json")]
    public IActionResult FromJson([FromBody] Note note) => ModelState.IsValid ? Content(note.Body) : BadRequest(ModelState);

    [HttpGet("/dashboard")]
    public IActionResult Dashboard() => PartialView("/App/Dashboard.cshtml");
}

public class Note
{
    [StringLength(5)]
    public string? Title { get; set; }

    [UiRichText(MaxLength = 3000)]
    public string Body { get; set; } = "";

    public List<NotePart> Parts { get; set; } = [];
}

public class NotePart
{
    [UiRichText]
    public string? Text { get; set; }
}

public sealed record NoteRecord([UiRichText] string Body);
