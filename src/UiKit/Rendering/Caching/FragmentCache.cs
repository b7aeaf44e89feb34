using System.Security.Cryptography;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.Extensions.Caching.Distributed;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Rendering;

/// <summary>
/// Serves <see cref="CacheFragmentAttribute"/> from the framework's caches, which bound their own size.
/// An entry is a placeholder for its ids, then its HTML. Keys include the build, so no other version ever reads one.
/// </summary>
internal static class FragmentCache
{
    private const string PlaceholderStart = "ui-cached-";
    private const int RandomLength = 12;

    public static async ValueTask<Fragment> GetAsync(
        ComponentRender render, Func<ComponentRender, ValueTask<Fragment>> write)
    {
        var (type, scope, settings) = (render.Type, render.Scope, render.Type.Caching!);
        if (settings.Seconds <= 0)
        {
            throw new UiKitException(
                $"[CacheFragment] on {type.Name} has Seconds = {settings.Seconds}. Give it a positive number.");
        }

        // What was posted can be anywhere in a render, and an entry would hide the errors that belong in the response.
        var key = scope.Http.Request.IsGetOrHead() ? KeyOf(render) : null;
        var entry = key is null ? null : await ReadAsync(key, settings, scope.Host.Services);
        if (entry is null)
        {
            var watch = new RequestWatch(render.Component, settings);
            render.Component.ViewContext = watch.View;
            entry = await RenderEntryAsync(render, write);
            if (key is not null && watch.ObjectionTo(entry) is { } objection) Report(render, objection);
            else if (key is not null) await WriteAsync(key, entry, settings, scope.Host.Services);
        }

        var split = PlaceholderStart.Length + RandomLength;
        return new Fragment("", scope.Ids.Place(entry[split..], placeholder: entry[..split]));
    }

    private static string? KeyOf(ComponentRender render)
    {
        try
        {
            return "UiKit:" + CacheKey.ForFragment(render.Component, render.Type.Caching!, render.Scope.Host);
        }
        catch (UnkeyableException error)
        {
            Report(
                render,
                $"{error.Message}, which cannot go into a cache key. Pass plain data; or in [CacheFragment], "
                + "name what stands for it in VaryBy, or leave the page's data out with SharedByPages.");
            return null;
        }
    }

    private static void Report(ComponentRender render, string reason) =>
        render.Scope.Host.Mistakes.Report($"{render.Type.Name} was rendered but not cached: {reason}");

    private static async ValueTask<string> RenderEntryAsync(
        ComponentRender render, Func<ComponentRender, ValueTask<Fragment>> write)
    {
        // One that no other cache has, since this HTML may hold content from an outer one.
        var placeholder = PlaceholderStart + RandomNumberGenerator.GetHexString(RandomLength, lowercase: true);
        var ownId = render.Id;
        var inside = Nesting.Current(render.Scope).OpenSection(new IdSequence(placeholder));
        render.Id = inside.Ids.Next();
        try
        {
            return placeholder + await write(render);
        }
        finally
        {
            render.Id = ownId;
            inside.Close();
        }
    }

    private static async ValueTask<string?> ReadAsync(
        string key, CacheFragmentAttribute settings, IServiceProvider services) =>
        settings.Distributed
            ? await services.GetRequiredService<IDistributedCache>().GetStringAsync(key)
            : MemoryOf(services).Get<string>(key);

    private static Task WriteAsync(string key, string entry, CacheFragmentAttribute settings, IServiceProvider services)
    {
        var lifetime = TimeSpan.FromSeconds(settings.Seconds);
        if (settings.Distributed)
        {
            var expiry = new DistributedCacheEntryOptions { AbsoluteExpirationRelativeToNow = lifetime };
            return services.GetRequiredService<IDistributedCache>().SetStringAsync(key, entry, expiry);
        }

        var size = (entry.Length + key.Length) * sizeof(char);
        MemoryOf(services)
            .Set(key, entry, new MemoryCacheEntryOptions { AbsoluteExpirationRelativeToNow = lifetime, Size = size });
        return Task.CompletedTask;
    }

    private static IMemoryCache MemoryOf(IServiceProvider services) =>
        services.GetRequiredService<CacheTagHelperMemoryCacheFactory>().Cache;
}
