namespace UiKit.Admin;

/// <summary>One attempt to save: what a form, a cell or an action has applied, and why it may not be saved.</summary>
internal sealed class Change(AdminRequest request)
{
    private readonly Dictionary<IProperty, decimal> _lastNumbers = [];

    public AdminRequest Request => request;

    /// <summary>Each with the name of its input, or else an empty name.</summary>
    public List<(string Name, string Message)> Errors { get; } = [];

    /// <summary>The values that users have set, which are validated.</summary>
    public List<SetValues> Values { get; } = [];

    /// <summary>What must wait until those are valid, such as tracking a new record, which needs its key.</summary>
    public List<Func<Task>> WhenValid { get; } = [];

    /// <summary>Puts back each typed 0 or false that EF Core has taken for "use the database's default".</summary>
    public List<Action> AfterInsert { get; } = [];

    /// <summary>Set if the app's own code has made the changes, to these records and perhaps to any others.</summary>
    public Resource? ActedOn { get; set; }

    /// <summary>The records that it writes. They are known once the values are valid.</summary>
    public List<Touched> Touched { get; set; } = [];

    /// <summary>The written records that have a hook for after the commit.</summary>
    public List<Touched> AfterCommit { get; } = [];

    /// <summary>Null if no resource has a history.</summary>
    public Journal? Journal { get; set; }

    /// <summary>The label of the action that makes it, for the history.</summary>
    public string? ActionLabel { get; set; }

    /// <summary>The name of the file that it imports, for the history.</summary>
    public string? FileName { get; set; }

    /// <summary>Set if nothing may be saved, though there is no error to add.</summary>
    public bool IsAbandoned { get; set; }

    /// <summary>
    /// Says, after a commit that ended in an error, whether it went through. Null if nothing can tell.
    /// </summary>
    public Func<Task<bool>>? WasCommittedAsync { get; set; }

    /// <summary>The app's own text for the toast.</summary>
    public string? Message { get; set; }

    /// <summary>Set if its references have been looked up within the scope already, in the same transaction.</summary>
    public bool HasVisibleTargets { get; set; }

    public bool IsSaved { get; set; }

    public bool IsRefusedByDatabase { get; set; }

    public bool IsRefused => IsAbandoned || Errors.Count > 0;

    public bool HasTakenANumber => _lastNumbers.Count > 0;

    /// <summary>Every error in one text, for a toast or a cell.</summary>
    public string AllErrors => string.Join(' ', Errors.Select(error => error.Message).Distinct().Take(5));

    public void Reject(string name, string message) => Errors.Add((name, message));

    public bool HasError(string name) => Errors.Exists(error => error.Name == name);

    /// <summary>The name of a field's input, which in a table starts with that of its row.</summary>
    public string NameOf(object? record, string field) => Values.Find(each => each.Record == record)?.Prefix + field;

    /// <summary>One more than the greatest key, hidden records included.</summary>
    public async Task<object?> NextNumberAsync(ValueField key)
    {
        if (!_lastNumbers.TryGetValue(key.Property, out var last))
        {
            var all = key.Resource.Lineage[0].SetIn(request.Db).WithoutQueryFilters();
            last = Convert.ToDecimal(await all.MaxAsync(key.ValueIn, request.Aborted), null);
        }

        return key.Stored.Read(PlainText.Of(_lastNumbers[key.Property] = last + 1));
    }
}

/// <param name="Resource">The record's type.</param>
/// <param name="Record">The record, which has the values by now.</param>
/// <param name="Fields">The fields that were set.</param>
/// <param name="Prefix">What the names of their inputs start with; null if they have no inputs.</param>
internal sealed record SetValues(Resource Resource, object Record, IReadOnlyList<InputField> Fields, string? Prefix)
{
    public string NameOf(Field field) => Prefix is null ? "" : Prefix + field.Name;
}
