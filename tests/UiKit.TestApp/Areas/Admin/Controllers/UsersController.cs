using Microsoft.AspNetCore.Mvc;

namespace UiKit.TestApp.Areas.Admin.Controllers;

[Area("Admin")]
public class UsersController : Controller
{
    public IActionResult List() => View();
}
