using Microsoft.AspNetCore.Mvc;

namespace UiKit.Rendering;

/// <summary>
/// Makes a class a view component for MVC but not for the Razor compiler, which knows only the exact attribute.
/// The compiler's vc: tags would drop every attribute, and would clash with those of an app's view component of the same name.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class RuntimeViewComponentAttribute : ViewComponentAttribute;
