using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Controls;

internal static class ModelStates
{
    /// <summary>Drops an entry's errors, and keeps its text. Only removing it lowers MVC's count of errors.</summary>
    public static void Forgive(this ModelStateDictionary state, string name, ModelStateEntry entry)
    {
        var (raw, attempted) = (entry.RawValue, entry.AttemptedValue);
        state.Remove(name);
        state.SetModelValue(name, raw, attempted);
        state[name]!.ValidationState = ModelValidationState.Skipped;
    }

    /// <summary>The entries of a name, and of all that is inside it.</summary>
    public static List<KeyValuePair<string, ModelStateEntry>> Under(this ModelStateDictionary state, string name) =>
        [.. state.FindKeysWithPrefix(name)];
}
