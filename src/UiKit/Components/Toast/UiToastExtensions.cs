using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace UiKit;

/// <summary>Messages from a handler for the layout's <see cref="Toast"/>.</summary>
public static class UiToastExtensions
{
    /// <summary>It ends with the version of what it holds: an array of "type:text".</summary>
    private const string Key = "ui-toasts:1";

    // TempData is usually a cookie, and a server refuses a request whose cookies are too long.
    private const int MostMessages = 5;
    private const int LongestMessage = 500;

    /// <summary>Those that were added to in their own request. Each entry ends with that request.</summary>
    private static readonly ConditionalWeakTable<ITempDataDictionary, object> AddedTo = [];

    /// <summary>
    /// Has the next <c>&lt;ui-toast /&gt;</c> show a message, once. The last five wait, each cut to 500 characters.
    /// </summary>
    public static void AddToast(this ITempDataDictionary tempData, string text, AlertType type = AlertType.Success)
    {
        ArgumentNullException.ThrowIfNull(tempData);
        ArgumentException.ThrowIfNullOrWhiteSpace(text);
        string[] messages = [.. tempData.Peek(Key) as string[] ?? [], $"{type}:{Shortened(text)}"];
        tempData[Key] = messages.TakeLast(MostMessages).ToArray();
        AddedTo.AddOrUpdate(tempData, Key);
    }

    internal static ToastMessage[] Take(ViewContext view)
    {
        if (!MayHaveAny(view) || view.TempData.Peek(Key) is not string[] messages) return [];
        view.TempData.Remove(Key);
        return Array.ConvertAll(messages, Parse);
    }

    /// <summary>Once TempData is read, MVC sets its cookie, and no cache then keeps the page.</summary>
    private static bool MayHaveAny(ViewContext view)
    {
        if (AddedTo.TryGetValue(view.TempData, out _)) return true;
        var (services, cookies) = (view.HttpContext.RequestServices, view.HttpContext.Request.Cookies);
        if (services.GetService<ITempDataProvider>() is not CookieTempDataProvider) return cookies.Count > 0;
        var options = services.GetRequiredService<IOptions<CookieTempDataProviderOptions>>().Value;
        return cookies.ContainsKey(options.Cookie.Name!);
    }

    private static string Shortened(string text)
    {
        if (text.Length <= LongestMessage) return text;
        var end = LongestMessage - 1;
        return text[..(char.IsLowSurrogate(text[end]) ? end - 1 : end)] + "…";
    }

    private static ToastMessage Parse(string message)
    {
        var parts = message.Split(':', 2);
        return new() { Type = Enum.TryParse<AlertType>(parts[0], out var type) ? type : default, Content = parts[^1] };
    }
}
