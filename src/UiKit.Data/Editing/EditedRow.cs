using System.ComponentModel.DataAnnotations;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit.Controls;
using UiKit.Text;

namespace UiKit.Data;

/// <summary>The queries for the one cell that is being edited. Each is within the app's rows.</summary>
/// <param name="query">The list.</param>
/// <param name="column">An editable column.</param>
/// <param name="postedKey">The row's key, as its checkbox has it.</param>
internal sealed class EditedRow<T>(RowQuery<T> query, ColumnInUse column, string postedKey)
{
    private object?[]? _values;

    public CellEditor Editor => column.Declared.Editor!;

    public EditedValue Edited { get; } = new(column, query.State.Context);

    public bool IsThere => _values is not null;

    /// <summary>As it was last read.</summary>
    public object? Value => _values![0];

    /// <summary>As its cell shows it.</summary>
    public string Text => _values![1] is { } shown ? Graphemes.Shorten(column.Format.TextOf(shown), 100) : "";

    /// <summary>Stands for the value in a form, so that a change by someone else is noticed.</summary>
    public string Digest => Value is null
        ? "null"
        : Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Scalars.TextOf(Value))), 0, 16);

    /// <summary>The digest of the value that the user has seen, if that is not the current one.</summary>
    public string? Seen { get; set; }

    private ListState State => query.State;

    private IQueryable<T> Rows => field ??= Find();

    /// <summary>False if there is no such row that may be edited.</summary>
    public async Task<bool> ReadAsync()
    {
        var found = await query.Select(Rows, [Editor.Value, column.Value, State.Allowed[0].Value])
            .ListAsync(query.Aborted);
        _values = found is [var only] ? only : null;
        return IsThere;
    }

    /// <summary>The object that has the property, if a validation attribute may look at it.</summary>
    public async Task<object?> ReadOwnerAsync()
    {
        static bool IsPlain(object rule) => rule is not (CompareAttribute or CustomValidationAttribute)
            && rule.GetType().Assembly == typeof(ValidationAttribute).Assembly;
        if (Editor.Value.Property?.Expression is not { } owner || Edited.Stored.ValidatorMetadata.All(IsPlain))
        {
            return null;
        }

        return await query.Select(Rows, [new(owner)]).ListAsync(query.Aborted) is [[var found]] ? found : null;
    }

    /// <summary>The row, for as long as it has the value that was read.</summary>
    /// <remarks>
    /// A database may not find a value that it has just returned, such as a rounded float or a date in a legacy format.
    /// The comparison that was made on reading is then the only one.
    /// </remarks>
    public async Task<IQueryable<T>> UnchangedAsync()
    {
        var (unchanged, digest) = (query.Where(Rows, Editor.Is(Value, Rows)), Digest);
        if (await Queries.CountAsync(unchanged, query.Aborted) > 0) return unchanged;
        var again = new EditedRow<T>(query, column, postedKey);
        return await again.ReadAsync() && again.Digest == digest ? Rows : unchanged;
    }

    /// <summary>Null if the value is one that this user may choose.</summary>
    public async Task<string?> ChoiceErrorAsync(object? value)
    {
        if (Editor.Choices is null || value is null) return null;
        var found = await Editor.Choices.Open(State.Context).FindAsync([value], query.Aborted);
        var isOffered =
            found.Exists(item => !item.Disabled && Equals(Scalars.Read(Editor.Value.Type, item.Value), value));
        return isOffered ? null : ColumnFilter.NotAChoice(Scalars.TextOf(value), State.Context).Error;
    }

    public async Task<OpenEditor> OpenAsync()
    {
        var first = State.Allowed[0];
        var name =
            _values![2] is { } title && first.Value.Kind != ValueKind.Object ? first.Format.TextOf(title) : postedKey;
        var value =
            new ModelExplorer(State.Context.Service<IModelMetadataProvider>(), Edited.Shown, Edited.ToShown(Value));
        return new(column, postedKey, name, new(OpenEditor.Field, value), Seen ?? Digest, await ReadChoicesAsync());
    }

    private async Task<GridChoices?> ReadChoicesAsync()
    {
        if (Editor.Choices is not { } choices) return null;
        var (items, isPartial) =
            await choices.ReadAsync(State.Context, Value is null ? [] : [Value], null, query.Aborted);
        return new(items) { IsPartial = isPartial };
    }

    private IQueryable<T> Find()
    {
        var key = State.Declared.Key;
        object[][] keys = key.Read(PostedKeys.Unescape(postedKey)) is { } parts ? [parts] : [];
        var row = query.Where(query.Source, key.IsAmong(keys, query.Source));
        return column.Declared.EditableWhere is { } test ? query.Where(row, Trees.IsAmong(test.For(row), [true])) : row;
    }
}
