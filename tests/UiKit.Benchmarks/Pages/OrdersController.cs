using Microsoft.AspNetCore.Mvc;

namespace UiKit.Benchmarks;

/// <summary>Gives the lists routes to link to, and serves them to a process that is timed on its first request.</summary>
[Route("/orders")]
public sealed class OrdersController : Controller
{
    [HttpGet]
    public IActionResult Index(bool stock) => View(stock ? "/Views/OrdersStock.cshtml" : "/Views/OrdersTags.cshtml", OrderRow.Fifty);

    [HttpGet("{id:int}")]
    public IActionResult Details(int id) => Ok(id);

    [HttpGet("{id:int}/edit")]
    public IActionResult Edit(int id) => Ok(id);

    [HttpPost("{id:int}/ship")]
    public IActionResult Ship(int id) => Ok(id);

    [HttpPost("{id:int}/delete")]
    public IActionResult Delete(int id) => Ok(id);
}
