using Microsoft.AspNetCore.Mvc;

namespace Company.NewApp.Controllers;

public class HomeController : Controller
{
    public IActionResult Index() => View();

    [ResponseCache(NoStore = true)]
    public IActionResult Error() => View();
}
