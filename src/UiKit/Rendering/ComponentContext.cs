using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit;

/// <summary>Gives a component the current request, user and URL helper.</summary>
/// <remarks>
/// These are not members of the component itself, so that <c>Url</c> and <c>User</c> remain available as prop names.
/// </remarks>
public sealed class ComponentContext
{
    private readonly ViewContext _view;

    internal ComponentContext(ViewContext view) => _view = view;

    /// <summary>The request and response.</summary>
    public HttpContext HttpContext => _view.HttpContext;

    /// <summary>The request's user.</summary>
    public ClaimsPrincipal User => HttpContext.User;

    /// <summary>Builds URLs to the app's actions, pages and files.</summary>
    public IUrlHelper Url => HttpContext.RequestServices.GetRequiredService<IUrlHelperFactory>().GetUrlHelper(_view);
}
