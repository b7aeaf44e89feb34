using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.Options;

namespace UiKit.Data;

/// <summary>
/// Keeps the response to a <see cref="SelectionHandoff"/> out of the output cache, which sees only a GET.
/// </summary>
internal sealed class HandoffCachePolicy : IOutputCachePolicy, IConfigureOptions<OutputCacheOptions>
{
    public void Configure(OutputCacheOptions options) => options.AddBasePolicy(this);

    /// <summary>An endpoint's own policy allows the lookup again, so this looks where nothing is cached.</summary>
    public ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        if (IsHandoff(context)) context.CacheVaryByRules.VaryByValues[SelectionHandoff.Parameter] = $"{Guid.NewGuid()}";
        return default;
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) => default;

    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        if (IsHandoff(context)) context.AllowCacheStorage = false;
        return default;
    }

    private static bool IsHandoff(OutputCacheContext context) => SelectionHandoff.WasPosted(context.HttpContext.Request);
}
