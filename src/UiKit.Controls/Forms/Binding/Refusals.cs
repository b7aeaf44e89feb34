using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

/// <summary>The errors that the kit adds while binding. The component that shows one translates it.</summary>
internal static class Refusals
{
    public const string TooLarge =
        "This form holds more than can be sent at once. Remove some rows, or save it in parts.";
    public const string OutOfDate = "This form is out of date. Copy what you changed, and open it again.";
    public const string NotValid = "Something that was sent is not valid.";
    public const string NoKey = "Give this row a key.";
    public const string SameKey = "Another row has this key. Change one of them.";

    public static void Add(ModelStateDictionary state, string message, string name = "")
    {
        var isThere = state[name]?.Errors.Any(error => error.ErrorMessage == message) == true;
        if (!isThere) state.TryAddModelError(name, message);
    }

    public static string Translate(UiComponent component, string message) =>
        message is TooLarge or OutOfDate or NotValid or NoKey or SameKey ? component.Localize(message) : message;
}
