namespace UiKit.Controls;

/// <summary>
/// Lets a field with <c>ui-refresh</c> ask this action or page handler for its form again.
/// The handler then finds <c>ModelState</c> invalid, so one that checks it shows the form and saves nothing.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class UiRefreshAttribute : Attribute;
