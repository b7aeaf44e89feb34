using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>A view in a Modal or a Drawer, with what its layout would have shown of the toasts.</summary>
internal static class DialogResponse
{
    public static async Task<string> AroundAsync(string view, HttpContext http, Update update)
    {
        foreach (var (key, value) in update.TempData) update.View!.TempData.TryAdd(key, value);
        var title = update.View?.ViewData["Title"] switch
        {
            IHtmlContent html => new Slot(html.Finished()),
            var other => (Slot?)other?.ToString(),
        };
        var dialog = update.Dialog!.Create();
        (dialog.Open, dialog.Header, dialog.Content) = (true, title, new(new HtmlString(view)));
        dialog.Class = "contents";
        dialog.Classes["body"] = "flex flex-col gap-5 *:shrink-0";
        dialog.Attributes.Set("data-ui-layer", title is null ? "untitled" : "titled");

        using var response = new StringWriter();
        response.Write("<!DOCTYPE html>");
        foreach (var part in (UiComponent[])[dialog, new Updates { CanAsk = true }, new Toast()])
        {
            (await RenderAsync(part, http, update.View)).WriteTo(response, HtmlEncoder.Default);
        }

        return response.ToString();
    }

    private static async Task<IHtmlContent> RenderAsync(UiComponent part, HttpContext http, ViewContext? view)
    {
        if (view is null)
        {
            return new HtmlString(await http.RequestServices.GetRequiredService<UiRenderer>().RenderAsync(part));
        }

        return await view.RenderAsync(part);
    }
}
