using Company.NewApp.Models;
using Microsoft.AspNetCore.Mvc;
using UiKit;
using UiKit.Controls;

namespace Company.NewApp.Controllers;

[AutoValidateAntiforgeryToken]
public class ProductsController(ProductStore store) : Controller
{
    private static readonly TableSource<Product> Table = TableSource.KeyedBy((Product product) => product.Id)
        .SortBy("name", product => product.Name)
        .SortBy("price", product => product.Price, descending: true)
        .WithPageSize(10);

    public async Task<IActionResult> Index() => View(await Table.ReadAsync(store.All, Request));

    /// <summary>With no id, the product is a new one.</summary>
    public IActionResult Edit(int? id)
    {
        var product = id is null ? new Product { InStock = true } : store.Find(id.Value);
        return product is null ? NotFound() : View(product);
    }

    [HttpPost]
    public IActionResult Edit(Product product)
    {
        if (!ModelState.IsValid) return View(product);
        if (store.Find(product.Id) is null) store.Add(product);
        else store.Save(product);
        TempData.AddToast($"{product.Name} is saved.");
        return RedirectToAction(nameof(Index));
    }

    [HttpPost]
    public IActionResult Delete(int id)
    {
        store.Remove(id);
        TempData.AddToast("The product is deleted.");
        return RedirectToAction(nameof(Index));
    }
}
