using System.Globalization;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Admin;

/// <summary>Reads a POST into a form, with MVC's binders. It reads only the fields that the user may set.</summary>
internal sealed class FormBinder(AdminRequest request, IValueProvider posted)
{
    private ModelStateDictionary State => request.Action.ModelState;

    public async Task BindAsync(RecordForm form)
    {
        var name = form.Prefix + RecordForm.SeenInput;
        var seen = posted.GetValue(name);
        form.ReadSeen(seen.FirstValue);

        // An update in place keeps the page's own value of any input that nothing has bound.
        State.SetModelValue(name, seen.FirstValue ?? "", seen.FirstValue);
        foreach (var value in form.Values.Where(value => value.IsEditable))
        {
            if (value.Field is UploadField) await UploadBinder.BindAsync(value, posted, request);
            else await BindAsync(value, form.Prefix);
        }

        foreach (var table in form.Tables.Where(table => table.IsEditable && posted.ContainsPrefix(table.Field.Name)))
        {
            await BindAsync(table);
        }

        // The user has not had the chance to remove any row of a table that was not posted.
        foreach (var table in form.Tables.Where(table => !table.IsEditable || !posted.ContainsPrefix(table.Field.Name)))
        {
            table.Seen.Clear();
            foreach (var row in table.Rows) table.Seen[row.Key!] = row.Digest;
        }
    }

    private async Task BindAsync(FormTable table)
    {
        var stored = table.Rows.ToDictionary(row => row.Key!);
        table.Rows = [];
        for (var place = 0; posted.ContainsPrefix($"{table.Field.Name}[{place}]"); place++)
        {
            var prefix = string.Create(CultureInfo.InvariantCulture, $"{table.Field.Name}[{place}].");
            var seen = posted.GetValue(prefix + RecordForm.SeenInput).FirstValue;
            var key = RecordForm.KeyIn(seen);
            var row = key is not null && stored.Remove(key, out var found)
                ? found
                : new FormOpener(request).NewRow(table.Field);
            row.Prefix = prefix;
            await BindAsync(row);
            table.Rows.Add(row);
            if (key is not null && row.IsNew) row.SeenBeforeLoss = seen;
        }

        table.Removed.AddRange(stored.Values.Where(row => table.Seen.ContainsKey(row.Key!)));
    }

    private async Task BindAsync(FormValue value, string prefix)
    {
        var (field, name) = ((InputField)value.Field, prefix + value.Field.Name);
        var sent = posted.GetValue(name);
        if (sent == ValueProviderResult.None) return;

        var binding = new BindingInfo { BindingSource = BindingSource.Form };
        var context = DefaultModelBindingContext.CreateBindingContext(
            request.Action, posted, field.Metadata.Unchecked, binding, name);
        await field.Metadata.Binder.BindModelAsync(context);
        (value.IsPosted, value.Typed, value.IsUnreadable) = (true, context.Result.Model, !context.Result.IsModelSet);
        if (value.Typed is "" && field is ReferenceField) value.Typed = null;
        if (!value.IsUnreadable || !field.Metadata.Unchecked.IsEnum) return;

        // MVC refuses a number that is no member of its enum, though the record may have had it all along.
        var number = PlainText.Read(field.Metadata.Unchecked.UnderlyingOrModelType, sent.FirstValue!);
        if (number is null || PlainText.DigestOf(number) != value.Seen) return;
        (value.Typed, value.IsUnreadable) = (number, false);
        State[name]!.Errors.Clear();
        State[name]!.ValidationState = ModelValidationState.Valid;
    }
}
