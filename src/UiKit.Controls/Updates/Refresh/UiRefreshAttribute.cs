namespace UiKit.Controls;

/// <summary>
/// Allows a field with <c>ui-refresh</c> to post to this action or page handler, to render the form again.
/// </summary>
/// <remarks>
/// <c>ModelState</c> is always invalid during a refresh, so a handler that checks it returns its view and saves
/// nothing.
/// </remarks>
[AttributeUsage(AttributeTargets.Method)]
public sealed class UiRefreshAttribute : Attribute;
