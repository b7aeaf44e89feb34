namespace UiKit.Rendering;

/// <summary>
/// Something cannot go into a cache key exactly. The message is a clause, such as "its prop 'load' holds a Func".
/// </summary>
internal sealed class UnkeyableException(string reason) : Exception(reason);
