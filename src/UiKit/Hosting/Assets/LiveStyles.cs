using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Merging;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Hosting;

/// <summary>
/// Keeps the stylesheet current in Development, where <c>dotnet watch</c> changes code with no build.
/// A class that reaches a component with no rule is compiled if it can be, and reported either way.
/// </summary>
internal sealed class LiveStyles(IServiceProvider services) : IClassWatch, IDisposable
{
    private const int MostMet = 5000;

    private static readonly ClassReader Utilities = new(null, requirePrefix: false);

    private readonly ConcurrentDictionary<string, bool> _met = new();
    private readonly SemaphoreSlim _turn = new(1);
    private readonly CancellationTokenSource _stopping = new();
    private (string Css, Asset Asset)? _latest;
    private HashSet<string>? _built;
    private int _isCheckDue;

    /// <summary>False until a page links the stylesheet: an app that has its own, from Node, never does.</summary>
    public bool IsLinked { get; set; }

    public void Note(string classes, UiKitHost host)
    {
        _built ??= host.Styles.Classes;
        var isNew = false;
        foreach (var name in classes.Split(Tokens.Whitespace, StringSplitOptions.RemoveEmptyEntries))
        {
            isNew |= !_built.Contains(name) && _met.Count < MostMet && _met.TryAdd(name, true);
        }

        if (isNew && Interlocked.Exchange(ref _isCheckDue, 1) == 0) _ = CheckSoonAsync(_stopping.Token);
    }

    public async Task<Asset> GetAsync()
    {
        IsLinked = true;
        await _turn.WaitAsync();
        try
        {
            var css = await RefreshAsync(services.GetRequiredService<UiKitHostSource>());
            if (_latest?.Css != css) _latest = (css, new Asset(css, isDraft: true));
            return _latest.Value.Asset;
        }
        finally
        {
            _turn.Release();
        }
    }

    public void Dispose() => _stopping.Cancel();

    /// <summary>A fragment is followed by no request for the stylesheet.</summary>
    private async Task CheckSoonAsync(CancellationToken stopping)
    {
        await Task.Delay(TimeSpan.FromMilliseconds(500), stopping);
        _isCheckDue = 0;
        if (IsLinked) await GetAsync();
    }

    private async Task<string> RefreshAsync(UiKitHostSource source)
    {
        var host = source.Current;
        var met = _met.Keys.ToList();
        if (StyleTool.Find(host) is not { } tool)
        {
            foreach (var name in met)
            {
                const string Why =
                    "UiKitCompileStyles is off, or UiKit.targets is not imported, "
                    + "so only UiKit's own classes have rules.";
                ReportNoRule(name, host, Why);
            }

            return host.Styles.Css;
        }

        var (styles, output) = await tool.RunAsync(met);
        if (styles is null)
        {
            host.Mistakes.Report($"The stylesheet was not compiled, so the last good one is still used. {output}");
            return _latest?.Css ?? host.Styles.Css;
        }

        source.Adopt(styles);
        host = source.Current;
        var explanation = BuiltStyles.Lines(output);
        foreach (var name in explanation["no-rule"])
        {
            ReportNoRule(name, host, "Check its spelling, and that the theme has its value.");
        }

        foreach (var name in explanation["no-source"])
        {
            host.Mistakes.Report(
                $"The class {Hints.Quote(name)} reached a component but is in no source file, "
                + "so it works only in Development. "
                + "Write its complete name somewhere, even in a comment, instead of building it from pieces.");
        }

        return styles.Css;
    }

    /// <summary>A name that does not look like Tailwind's is the app's own business.</summary>
    private static void ReportNoRule(string name, UiKitHost host, string advice)
    {
        if (Utilities.Read(name).Overrides is null) return;
        host.Mistakes.Report(
            $"The class {Hints.Quote(name)} reached a component, but UiKit's stylesheet has no rule for it. "
            + $"{advice}");
    }
}
