using Microsoft.AspNetCore.Mvc;

namespace UiKit.TestApp.Components;

/// <summary>An ordinary view component that shares its name with one of the kit's.</summary>
public class BadgeViewComponent : ViewComponent
{
    public IViewComponentResult Invoke(string word) => View<string>(word);
}
