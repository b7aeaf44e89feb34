using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Html;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls;

/// <summary>
/// An app's icons by name: its own, then Lucide's. Only those that exist are kept, which bounds the cache.
/// </summary>
internal sealed class IconSet
{
    private static readonly (string, string)[] LucideAttributes =
    [
        ("viewBox", "0 0 24 24"), ("fill", "none"), ("stroke", "currentColor"),
        ("stroke-width", "2"), ("stroke-linecap", "round"), ("stroke-linejoin", "round"),
    ];

    /// <summary>
    /// A line for each icon: its name, a tab, and its shapes. It is searched as it is, since an app uses few.
    /// </summary>
    private static readonly Lazy<byte[]> Lucide = new(ReadLucide);

    private readonly ConcurrentDictionary<string, IconShape> _known = new();

    public IconSet(IEnumerable<IconShape> own)
    {
        foreach (var shape in own) _known[shape.Name] = shape;
    }

    public static IconShape Find(UiComponent user, string name)
    {
        var set = user.ViewContext.HttpContext.RequestServices.GetService<IconSet>() ?? throw ControlsSetUp.Missing();
        if (set._known.TryGetValue(name, out var known)) return known;
        return FromLucide(name) is { } shape ? set._known[name] = shape : throw set.Unknown(user, name);
    }

    /// <summary>The icon that a control's <c>icon</c> prop names, if it names one.</summary>
    public static HtmlString? HtmlOf(UiComponent user, string? name) =>
        string.IsNullOrEmpty(name) ? null : Find(user, name).Html;

    private static byte[] ReadLucide()
    {
        using var stream = typeof(IconSet).Assembly.GetManifestResourceStream("icons.txt")!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static IconShape? FromLucide(string name)
    {
        var start = Encoding.UTF8.GetBytes($"\n{name}\t");
        var place = name.Contains('\n') ? -1 : Lucide.Value.AsSpan().IndexOf(start);
        if (place < 0) return null;
        var rest = Lucide.Value.AsSpan(place + start.Length);
        return new(name, LucideAttributes, new(Encoding.UTF8.GetString(rest[..rest.IndexOf((byte)'\n')])));
    }

    private PropException Unknown(UiComponent user, string name)
    {
        var lines = Encoding.UTF8.GetString(Lucide.Value).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var names = lines.Select(line => line[..line.IndexOf('\t')]).Union(_known.Keys);
        return new(IconNames.Unknown(user.GetType().Name, name, names));
    }
}
