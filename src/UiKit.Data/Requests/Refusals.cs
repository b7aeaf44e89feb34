using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Data;

/// <summary>The ways to tell a user that a request was refused.</summary>
internal static class Refusals
{
    public static ContentResult Text(string reason, int status = StatusCodes.Status400BadRequest) =>
        new() { Content = reason, ContentType = "text/plain; charset=utf-8", StatusCode = status };

    public static void AddToast(this HttpContext http, string message, AlertType type = AlertType.Error) =>
        http.RequestServices.GetRequiredService<ITempDataDictionaryFactory>().GetTempData(http).AddToast(message, type);
}
