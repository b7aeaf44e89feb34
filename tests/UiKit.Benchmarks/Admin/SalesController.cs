using CsvHelper;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.EntityFrameworkCore;
using UiKit.Data;

namespace UiKit.Benchmarks.Admin;

/// <summary>The admin's list and edit page of a sale, as a team would write them by hand.</summary>
[Route("/sales")]
[AutoValidateAntiforgeryToken]
public sealed class SalesController(StoreDb db) : Controller
{
    private static readonly Grid<Sale> Sales = Grid.KeyedBy((Sale sale) => sale.Id)
        .Column(sale => sale.Name, column => column.Searchable().LinkTo(nameof(Edit)))
        .Column(sale => sale.Id, column => column.Searchable().Hidden())
        .Column(sale =>
            sale.Buyer.Name, column => column.Named("buyer").Searchable().LinkTo(nameof(Edit), id: sale => sale.BuyerId)
            .FilterableByLookup(sale => sale.BuyerId, context => DbOf(context).Buyers, buyer => buyer.Id, buyer =>
                buyer.Name))
        .Column(sale => sale.Article.Name, column => column.Named("article").Searchable().LinkTo(
            nameof(Edit), id: sale => sale.ArticleId)
            .FilterableByLookup(
                sale => sale.ArticleId,
                context => DbOf(context).Articles,
                article => article.Id,
                article => article.Name))
        .Column(sale => sale.Date, column => column.Filterable())
        .Column(sale => sale.Quantity, column => column.Filterable())
        .Exportable();

    [HttpGet]
    public async Task<IActionResult> Index() =>
        View("/Views/Sales/Index.cshtml", await Sales.ReadAsync(db.Sales, Request));

    [HttpGet("count")]
    public Task<int> Count() => db.Articles.CountAsync();

    [HttpGet("edit/{id:int}")]
    public async Task<IActionResult> Edit(int id)
    {
        var sale = await db.Sales.Include(each => each.Buyer)
            .Include(each => each.Article)
            .SingleAsync(each => each.Id == id);
        ViewData[nameof(Buyer)] = new SelectListItem[] { new(sale.Buyer.Name, $"{sale.BuyerId}") };
        ViewData[nameof(Article)] = new SelectListItem[] { new(sale.Article.Name, $"{sale.ArticleId}") };
        return View("/Views/Sales/Edit.cshtml", sale);
    }

    [HttpPost("edit/{id:int}")]
    public async Task<IActionResult> Edit(int id, SaleForm form)
    {
        if (!ModelState.IsValid) return BadRequest();
        db.Entry(await db.Sales.SingleAsync(each => each.Id == id)).CurrentValues.SetValues(form);
        await db.SaveChangesAsync();
        TempData.AddToast("Saved.");
        return Redirect("/sales");
    }

    /// <summary>It validates nothing, and fails at the first cell that it cannot read.</summary>
    [HttpPost("import")]
    [IgnoreAntiforgeryToken]
    public async Task<IActionResult> Import(IFormFile file)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        var buyers = await db.Buyers.AsNoTracking().ToDictionaryAsync(buyer => buyer.Name, buyer => buyer.Id);
        var articles = await db.Articles.AsNoTracking().ToDictionaryAsync(article => article.Name, article => article.Id);
        using var csv = CsvReader.Create(file.OpenReadStream());
        for (var count = 1; csv.Read(); count++)
        {
            db.Sales.Add(new()
            {
                Name = csv.GetString(0),
                BuyerId = buyers[csv.GetString(1)],
                ArticleId = articles[csv.GetString(2)],
                Date = csv.Parse<DateOnly>(3),
                Quantity = csv.Parse<int>(4),
            });
            if (count % 500 != 0) continue;
            await db.SaveChangesAsync();
            db.ChangeTracker.Clear();
        }

        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        return Redirect("/sales");
    }

    private static StoreDb DbOf(GridContext context) => context.Services.GetRequiredService<StoreDb>();
}
