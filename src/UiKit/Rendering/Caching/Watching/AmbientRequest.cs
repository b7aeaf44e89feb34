using System.Reflection;
using Microsoft.AspNetCore.Http;

namespace UiKit.Rendering;

/// <summary>Changes the request that <see cref="HttpContextAccessor"/> gives, for the calling flow alone.</summary>
/// <remarks>
/// Its public setter would also take the request from every other flow, the rest of the page included.
/// So the value that it keeps is replaced directly. Nothing public reaches that.
/// </remarks>
internal static class AmbientRequest
{
    private static readonly HttpContextAccessor Accessor = new();

    private static readonly object? Local = typeof(HttpContextAccessor)
        .GetField("_httpContextCurrent", BindingFlags.Static | BindingFlags.NonPublic)?.GetValue(null);

    /// <summary>Lasts until the calling async method returns. False if ASP.NET Core no longer allows it.</summary>
    public static bool TryReplace(HttpContext watched)
    {
        if (Accessor.HttpContext is null) return true;
        if (Local?.GetType().GetProperty(nameof(AsyncLocal<>.Value)) is not { } value) return false;

        value.SetValue(Local, null);
        Accessor.HttpContext = watched;
        return true;
    }
}
