using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Metadata;
using Microsoft.AspNetCore.Razor.Hosting;

[assembly: MetadataUpdateHandler(typeof(UiKit.Rendering.HotReload))]

namespace UiKit.Rendering;

/// <summary>
/// Follows <c>dotnet watch</c>, which gives an edited template a new class.
/// It describes the process's code, so it is rightly process-wide.
/// </summary>
internal static class HotReload
{
    private static readonly ConcurrentDictionary<(Assembly, string), Type> Replaced = new();

    public static int Generation { get; private set; }

    public static Type Latest(RazorCompiledItem item) =>
        Replaced.GetValueOrDefault((item.Type.Assembly, item.Identifier), item.Type);

    /// <summary>The runtime calls this by name.</summary>
    public static void UpdateApplication(Type[]? types)
    {
        foreach (var type in types ?? [])
        {
            var path = type.GetCustomAttributes<RazorCompiledItemMetadataAttribute>()
                .FirstOrDefault(entry => entry.Key == "Identifier")?.Value;
            if (path is not null) Replaced[(type.Assembly, path)] = type;
        }

        Generation++;
    }
}
