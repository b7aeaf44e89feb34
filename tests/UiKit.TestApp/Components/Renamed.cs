using Microsoft.AspNetCore.Mvc;

namespace UiKit.TestApp.Components;

[ViewComponent(Name = "Other")]
public class RenamedBadge : Badge;
