using System.Globalization;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Controls;

/// <summary>One option of a select, a combobox or a group.</summary>
internal sealed record Choice(string Value, string Text, bool IsChosen, bool IsDisabled = false, string? Group = null)
{
    /// <summary>A value that the items lack gets an option too, so that saving does not change it.</summary>
    public static List<Choice> ListFor(ChoiceField field, FieldState state)
    {
        var items = field.Items?.ToList() ?? ItemsOfType(field, state);
        var values = ValuesOf(field, state);
        var comparer = state.Type == typeof(string) ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        var wanted = values.SelectMany(value => value.Spellings).ToHashSet(comparer);
        var usesSelected = state.Bound is null && values.Count == 0;

        var choices = items.ConvertAll(item =>
        {
            var value = item.Value ?? item.Text ?? "";
            var isChosen = wanted.Contains(value) || (usesSelected && item.Selected);
            var isDisabled = item.Disabled || item.Group?.Disabled == true;

            // A browser does not post a disabled option.
            return new Choice(value, item.Text ?? value, isChosen, isDisabled && !isChosen, item.Group?.Name);
        });
        var offered = choices.Select(choice => choice.Value).ToHashSet(comparer);
        var lacking = values.Where(value => !value.IsUnset && !value.Spellings.Any(offered.Contains))
            .Select(value => value.Spellings[0]);
        return [.. choices, .. lacking.Distinct().Select(value => new Choice(value, value, IsChosen: true))];
    }

    /// <summary>The chosen options' values in the order of the model, with its repeats.</summary>
    public static List<string> InModelOrder(ChoiceField field, FieldState state, List<Choice> choices)
    {
        var chosen = choices.Where(choice => choice.IsChosen)
            .Select(choice => choice.Value)
            .ToHashSet(StringComparer.Ordinal);
        var spelt = ValuesOf(field, state).Select(value => value.Spellings.FirstOrDefault(chosen.Contains));
        return [.. spelt.OfType<string>()];
    }

    private static List<(string[] Spellings, bool IsUnset)> ValuesOf(ChoiceField field, FieldState state)
    {
        if (state.Posted is { } posted) return [.. posted.Select(text => (new[] { text }, text.Length == 0))];
        var values = state.Bound is null && field.Values is not null ? [.. field.Values] : state.Values;

        // A new model's 0 or empty Guid is no choice at all.
        var unset = state.Metadata?.IsReferenceOrNullableType == false ? Activator.CreateInstance(state.Type) : "";
        return [.. values.Select(value => (SpellingsOf(value, state.Form?.IsGet == true), value.Equals(unset)))];
    }

    /// <summary>First as MVC will read it back, then as else an app's items may have it.</summary>
    private static string[] SpellingsOf(object value, bool isInQuery)
    {
        var (exact, local) = (ValueTypes.TextOf(value), Convert.ToString(value, CultureInfo.CurrentCulture) ?? "");
        return ValueTypes.IsNumber(value.GetType()) && !isInQuery ? [local, exact] : [exact, local];
    }

    private static List<SelectListItem> ItemsOfType(ChoiceField field, FieldState state)
    {
        if (state.Type == typeof(bool)) return [new(field.Localize("Yes"), "true"), new(field.Localize("No"), "false")];
        return state.Metadata is { } metadata ? [.. ValueTypes.MembersOf(ValueTypes.ItemOf(metadata) ?? metadata)] : [];
    }
}
