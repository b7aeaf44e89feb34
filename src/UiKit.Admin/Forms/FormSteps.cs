using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Admin;

/// <summary>
/// What a form's buttons do without JavaScript: search a reference, and add or remove a row. None saves.
/// </summary>
internal static class FormSteps
{
    /// <summary>The name of those buttons. Its value is the step, and then the name of a table or a row.</summary>
    public const string Button = "__UiStep";

    /// <summary>Ends the name of a reference's search box.</summary>
    public const string Search = "__UiFind";

    public const string Find = "find ";
    public const string Add = "add ";
    public const string Remove = "remove ";

    /// <summary>Null if the form was posted to be saved.</summary>
    public static string? StepOf(HttpRequest request) => request.Form[Button];

    public static async Task RunAsync(string step, RecordForm form, AdminRequest request)
    {
        var (posted, state) = (request.Http.Request.Form, request.Action.ModelState);
        foreach (var entry in state.Values) entry.Errors.Clear();
        foreach (var table in form.Tables.Where(table => table.IsEditable))
        {
            if (step == Add + table.Field.Name) table.Rows.Add(new FormOpener(request).NewRow(table.Field));
            if (table.Rows.Find(row => step == Remove + row.Prefix) is { } removed) RemoveRow(table, removed, state);
        }

        var searched =
            from row in form.WithRows
            from value in row.Values
            let name = row.Prefix + value.Field.Name
            where value is { Field: ReferenceField, IsEditable: true }
            where step == Find + name || !string.IsNullOrEmpty(posted[name + Search])
            select (Value: value, Words: $"{posted[name + Search]}");
        foreach (var (value, words) in searched.Take(10))
        {
            value.Matches = await new Lookup(request, (ReferenceField)value.Field).SearchAsync(words);
        }
    }

    /// <summary>The rows after it move up, and what was typed into them moves with them.</summary>
    private static void RemoveRow(FormTable table, RecordForm removed, ModelStateDictionary state)
    {
        string[] prefixes = [.. table.Rows.Select(row => row.Prefix)];
        var typed = table.Rows.ToDictionary(row => row, row =>
            row.Values.ConvertAll(value => state[row.Prefix + value.Field.Name]?.RawValue));
        foreach (var name in state.FindKeysWithPrefix(table.Field.Name).Select(entry => entry.Key).ToList())
        {
            state.Remove(name);
        }

        table.Rows.Remove(removed);
        foreach (var (row, prefix) in table.Rows.Zip(prefixes))
        {
            foreach (var (value, text) in row.Values.Zip(typed[row]))
            {
                state.SetModelValue(prefix + value.Field.Name, text, null);
            }
        }
    }
}
