using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace UiKit.Rendering;

/// <summary>Stands in for a dictionary, and reports the key of each call before passing it on.</summary>
[SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from it at run time.")]
internal class WatchedCalls : DispatchProxy
{
    private object? _target;
    private Action<object?> _report = null!;

    /// <param name="target">Known by an interface.</param>
    /// <param name="report">
    /// Gets a call's first argument or type argument; null if it has none, like an enumeration.
    /// </param>
    public static TInterface Of<TInterface>(TInterface target, Action<object?> report)
        where TInterface : class
    {
        var proxy = Create<TInterface, WatchedCalls>();
        var watched = (WatchedCalls)(object)proxy;
        (watched._target, watched._report) = (target, report);
        return proxy;
    }

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args)
    {
        _report(args?.FirstOrDefault() ?? targetMethod!.GetGenericArguments().FirstOrDefault());
        return targetMethod!.Invoke(_target, BindingFlags.DoNotWrapExceptions, null, args, null);
    }
}
