using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.Extensions.Caching.Distributed;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Rendering;

/// <summary>Serves <see cref="CacheFragmentAttribute"/> from the framework's caches, which bound their own size.</summary>
internal static class FragmentCache
{
    public static async ValueTask<Fragment> GetAsync(UiComponent component, ComponentType type, RenderScope scope, Func<ValueTask<Fragment>> render)
    {
        var settings = type.Caching!;
        if (settings.Seconds <= 0) throw new UiKitException($"[CacheFragment] on {type.Name} has Seconds = {settings.Seconds}. Give it a positive number.");
        var lifetime = TimeSpan.FromSeconds(settings.Seconds);
        var key = "UiKit:" + CacheKey.Of(component, scope.Host, scope, settings.SharedByUsers ? null : scope.Http.User);
        var distributed = settings.Distributed ? scope.Host.Services.GetRequiredService<IDistributedCache>() : null;
        var memory = scope.Host.Services.GetRequiredService<CacheTagHelperMemoryCacheFactory>().Cache;

        var html = distributed is null ? memory.Get<string>(key) : await distributed.GetStringAsync(key);
        if (html is null)
        {
            html = await RenderWithMovableIdsAsync(scope, render);
            if (distributed is not null) await distributed.SetStringAsync(key, html, new DistributedCacheEntryOptions { AbsoluteExpirationRelativeToNow = lifetime });
            else memory.Set(key, html, new MemoryCacheEntryOptions { AbsoluteExpirationRelativeToNow = lifetime, Size = (html.Length + key.Length) * sizeof(char) });
        }

        var split = IdSequence.TagPlaceholder.Length;
        return new Fragment("", scope.Ids.Place(html[split..], placeholder: html[..split]));
    }

    /// <summary>An entry is its placeholder, then its HTML. Keys include the build, so no other version ever reads one.</summary>
    private static async ValueTask<string> RenderWithMovableIdsAsync(RenderScope scope, Func<ValueTask<Fragment>> render)
    {
        // An entry's ids must not depend on a cache tag that happened to be around its first render.
        var (aroundTag, placeholder) = (scope.CacheTagIds, IdSequence.NewPlaceholder());
        (scope.CacheTagIds, scope.FragmentIds.Value) = (null, new IdSequence(placeholder));
        try
        {
            return placeholder + await render();
        }
        finally
        {
            scope.CacheTagIds = aroundTag;
        }
    }
}
