using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.Options;

namespace UiKit.Controls;

/// <summary>Keeps updates and pages apart in ASP.NET Core's output cache, which does not read <c>Vary</c>.</summary>
internal sealed class UpdateCachePolicy : IOutputCachePolicy, IConfigureOptions<OutputCacheOptions>
{
    public void Configure(OutputCacheOptions options) => options.AddBasePolicy(this);

    /// <summary>An endpoint's own policy allows the lookup again, so an update looks where nothing is kept.</summary>
    public ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        if (IsUpdate(context)) context.CacheVaryByRules.VaryByValues[Update.Header] = "any";
        return default;
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) => default;

    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        if (IsUpdate(context)) context.AllowCacheStorage = false;
        return default;
    }

    private static bool IsUpdate(OutputCacheContext context) => Update.Of(context.HttpContext) is not null;
}
