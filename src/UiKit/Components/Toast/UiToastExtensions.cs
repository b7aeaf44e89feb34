using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using UiKit.Text;

namespace UiKit;

/// <summary>
/// Extension methods that send messages from an action or page handler to the layout's <see cref="Toast"/>.
/// </summary>
public static class UiToastExtensions
{
    /// <summary>It ends with the version of what it holds: an array of "type:text".</summary>
    private const string Key = "ui-toasts:1";

    // TempData is usually a cookie, and a server refuses a request whose cookies are too long.
    private const int MostMessages = 5;
    private const int LongestMessage = 500;

    /// <summary>As JSON. Encrypted, this is under 3 KB, and nginx takes 4 KB of response headers by default.</summary>
    private const int MostBytes = 2000;

    /// <summary>Those that were added to in their own request. Each entry ends with that request.</summary>
    private static readonly ConditionalWeakTable<ITempDataDictionary, object> AddedTo = [];

    /// <summary>Adds a message that the next <c>&lt;ui-toast /&gt;</c> shows once, even after a redirect.</summary>
    /// <remarks>
    /// TempData holds the last five messages.
    /// Each is truncated to 500 characters, or fewer if together they would exceed 2 KB.
    /// </remarks>
    public static void AddToast(this ITempDataDictionary tempData, string text, AlertType type = AlertType.Success)
    {
        ArgumentNullException.ThrowIfNull(tempData);
        ArgumentException.ThrowIfNullOrWhiteSpace(text);
        var added = $"{type}:{Graphemes.Shorten(text, LongestMessage)}";
        string[] messages = [.. (tempData.Peek(Key) as string[] ?? []).Append(added).TakeLast(MostMessages)];
        tempData[Key] = Fitted(messages);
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

    /// <summary>Shortens the longest until all fit. TempData's JSON takes six bytes for a non-ASCII letter.</summary>
    private static string[] Fitted(string[] messages)
    {
        static int SizeOf(string message) => JavaScriptEncoder.Default.Encode(message).Length;
        while (messages.Sum(SizeOf) > MostBytes)
        {
            var place = messages.Index().MaxBy(each => SizeOf(each.Item)).Index;
            messages[place] = Graphemes.Shorten(messages[place], messages[place].Length * 9 / 10);
        }

        return messages;
    }

    private static ToastMessage Parse(string message)
    {
        var parts = message.Split(':', 2);
        return new() { Type = Enum.TryParse<AlertType>(parts[0], out var type) ? type : default, Content = parts[^1] };
    }
}
