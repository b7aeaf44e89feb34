using Microsoft.AspNetCore.Mvc;

namespace UiKit.TestApp.Controllers;

public class TenantController : Controller
{
    public IActionResult Home() => View("/Views/Cases/Caching.cshtml", "link");
}
