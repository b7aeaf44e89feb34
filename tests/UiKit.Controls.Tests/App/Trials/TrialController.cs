using Microsoft.AspNetCore.Mvc;

namespace UiKit.Controls.Tests.App;

/// <summary>Shows a case by its name: one of the models here, or else one of Habits.cshtml.</summary>
[AutoValidateAntiforgeryToken]
[Route("/trial/{trial}")]
public class TrialController : BindingController
{
    [HttpGet]
    public IActionResult Get(string trial, int rows) => Show(ViewOf(trial), ModelOf(trial, rows));

    [HttpPost]
    public async Task<IActionResult> Post(string trial)
    {
        var model = await BindAsync(ModelOf(trial, 0).GetType());
        (model as Rows<Counted>)?.Lines.RemoveAll(line => line.Name is null);
        return Save(ViewOf(trial), model);
    }

    private static object ModelOf(string trial, int rows) => trial switch
    {
        "stored" => new Rows<Stored> { Lines = [new() { Id = 7, Author = "Ada", Cost = "secret", Name = "a" }, new() { Id = 8, Name = "b" }] },
        "keyed" => new Rows<Keyed>(),
        "wide" => new Rows<Wide> { Lines = [.. Enumerable.Range(0, rows).Select(row => new Wide { Name = $"Row {row}", Count = row })] },
        "checked" => new Checked { Lines = [new() { Name = "a" }, new() { Name = "b" }, new() { Name = "c" }] },
        "counted" => new Rows<Counted> { Lines = [new(), new() { Name = "b", Count = 1 }] },
        "settings" => new Settings { Lines = { ["a.b[0]"] = "1", ["colour"] = "red" } },
        "outline" => new Outline { Name = "root", Lines = [new() { Name = "child" }] },
        "read-only" => new Fixed { Choices = [Status.Sent], Lines = [new(7, 1.5m)], Numbers = [3], Pairs = new Dictionary<string, int> { ["a"] = 1 } },
        "unfillable" => new Unfillable { Choices = [Status.Sent], Lines = new([1]) },
        "structs" => new Rows<(int X, int Y)>(),
        "files" => new Rows<Attachment> { Lines = [new() { Name = "a" }, new() { Name = "b" }] },
        "rota" => new Rota(),
        "extras" => new Extras(),
        "terms" => new Terms { IsAdmin = false },
        _ => Habit.For(trial),
    };

    private static string ViewOf(string trial) => ModelOf(trial, 0) switch
    {
        Habit => "Habits",
        Terms => "Terms",
        Extras => "Extras",
        _ => "AllFields",
    };
}
