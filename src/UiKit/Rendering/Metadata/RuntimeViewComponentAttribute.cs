using Microsoft.AspNetCore.Mvc;

namespace UiKit.Rendering;

/// <summary>
/// Makes one of the kit's classes a view component for MVC but not for the Razor compiler,
/// which knows only the exact attribute.
/// The compiler's vc: tags would drop every attribute,
/// and would clash with those of an app's view component of the same name.
/// </summary>
/// <remarks>
/// With it, MVC finds the kit even if AddUiKit was forgotten, and the error can say so. It is not inherited,
/// because MVC refuses a class that has both this and a [ViewComponent] of its own.
/// </remarks>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class RuntimeViewComponentAttribute : ViewComponentAttribute;
