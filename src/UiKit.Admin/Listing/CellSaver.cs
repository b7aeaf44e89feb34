using UiKit.Data;

namespace UiKit.Admin;

/// <summary>Saves an editable cell through the pipeline.</summary>
internal sealed class CellSaver(Resource resource, ValueField field, AdminRequest request)
{
    /// <returns>The number of changed rows. With 0 and no error, the grid reports the conflict.</returns>
    public async Task<int> SaveAsync<T, TValue>(GridEdit<T, TValue> edit)
    {
        var pipeline = new SavePipeline(request, async change =>
        {
            // The query is empty if someone else has changed the value.
            var rows = edit.Row.Where(row => request.Access.Test(resource, row, AdminOperation.Edit));
            if (await rows.RecordsAsync(request.Aborted) is not [var record])
            {
                change.IsAbandoned = true;
                return;
            }

            var own = request.ResourceOf(record);
            if (!request.Access.MaySet(field.In(own), isNew: false))
            {
                change.Reject("", request.Words.Localize("You may not do this."));
                return;
            }

            ValueWriter.Set(change, record, field, field.Property, field.Stored.FromPlain(edit.Value), field.Name);
            change.Values.Add(new(own, record, [field], Prefix: ""));
        });

        var result = await pipeline.SaveAsync(resource, AdminOperation.Edit);
        return result.IsSaved ? 1 : result.Errors.Count > 0 ? edit.Reject(result.AllErrors) : 0;
    }
}
