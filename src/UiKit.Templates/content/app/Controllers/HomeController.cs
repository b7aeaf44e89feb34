using Microsoft.AspNetCore.Mvc;

namespace Company.NewApp.Controllers;

public class HomeController : Controller
{
    public IActionResult Index() => View();

    /// <summary>Shown for an exception outside Development, and for any error that has no page of its own.</summary>
    [ResponseCache(NoStore = true, Location = ResponseCacheLocation.None)]
    public IActionResult Error() => View(Response.StatusCode);
}
