using System.Data.Common;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace UiKit.Admin;

/// <summary>Why a database has refused a save, in the user's terms. Its own message is never shown.</summary>
internal sealed partial class DatabaseError
{
    private readonly Kind _kind;
    private readonly string _message;
    private readonly object[] _entities;

    private DatabaseError(DbUpdateException? update, DbException? cause)
    {
        _message = cause?.Message ?? "";
        _entities = [.. update?.Entries.Select(entry => entry.Entity) ?? []];
        _kind = update is DbUpdateConcurrencyException ? Kind.Conflict : cause is null ? Kind.Other : KindOf(cause);
    }

    private enum Kind
    {
        Other,
        Conflict,
        Duplicate,
        ForeignKey,
        Missing,
        Invalid,
    }

    /// <summary>Whether another save got in the way, so that a second attempt may succeed.</summary>
    public bool IsConflict => _kind == Kind.Conflict;

    public bool IsDuplicate => _kind == Kind.Duplicate;

    public bool IsViolation => _kind is not (Kind.Other or Kind.Conflict);

    /// <summary>Null if the database had no part in it. An execution strategy may have wrapped it.</summary>
    public static DatabaseError? In(Exception error)
    {
        List<Exception> chain = [];
        for (var each = error; each is not null; each = each.InnerException) chain.Add(each);
        var update = chain.OfType<DbUpdateException>().FirstOrDefault();
        var cause = chain.OfType<DbException>().FirstOrDefault();
        return error is OperationCanceledException || (update is null && cause is null) ? null : new(update, cause);
    }

    /// <summary>Adds a message, on its field where the database has named that.</summary>
    public void Explain(Change change)
    {
        var (words, touched) = (change.Request.Words, change.Touched);
        var isDelete = touched.Count > 0 && touched.TrueForAll(each => !each.IsKept);
        var (name, field) = IsViolation && !isDelete ? FindField(change) : ("", null);
        var label = field?.LabelFor(words, isAlone: true);
        var message = _kind switch
        {
            Kind.Other or Kind.Conflict => words.Localize("This was not saved. Try again."),
            Kind.Duplicate => words.Localize("Another record already has this value."),
            Kind.ForeignKey when isDelete =>
                words.Localize("This cannot be deleted, because other records depend on it."),
            Kind.Missing when label is not null => words.Localize("The {0} field is required.", label),
            _ => words.Localize("The database does not allow this value."),
        };
        change.Reject(name, name == "" && label is not null && _kind != Kind.Missing ? $"{label}: {message}" : message);
    }

    /// <summary>By the SQLSTATE, or else by the number that SQLite, MariaDB or SQL Server has for it.</summary>
    private static Kind KindOf(DbException error)
    {
        var type = error.GetType();
        var number =
            (type.GetProperty("SqliteExtendedErrorCode") ?? type.GetProperty("Number"))?.GetValue(error) as int?;
        return (type.Name, number, error.SqlState) switch
        {
            (_, _, "40001" or "40P01") => Kind.Conflict,
            (_, _, "23505") => Kind.Duplicate,
            (_, _, "23503" or "23001") => Kind.ForeignKey,
            (_, _, "23502") => Kind.Missing,
            ("SqliteException", 5 or 6 or 262 or 517, _) or ("MySqlException", 1020 or 1213, _) => Kind.Conflict,
            ("SqliteException", 1555 or 2067, _) or ("MySqlException", 1062, _) => Kind.Duplicate,
            ("SqliteException", 787, _) or ("MySqlException", 1451 or 1452, _) => Kind.ForeignKey,
            ("SqliteException", 1299, _) or ("MySqlException", 1048 or 1364, _) => Kind.Missing,
            ("SqliteException", 275 or 1811, _) or ("MySqlException", 1265 or 1366 or 3819 or 4025, _) => Kind.Invalid,
            ("SqlException", 1205 or 3960, _) => Kind.Conflict,
            ("SqlException", 2601 or 2627, _) => Kind.Duplicate,
            ("SqlException", 547, _) =>
                error.Message.Contains("CHECK", StringComparison.Ordinal) ? Kind.Invalid : Kind.ForeignKey,
            ("SqlException", 515, _) => Kind.Missing,
            ("SqlException", 242 or 2628 or 8115 or 8152, _) => Kind.Invalid,
            (_, _, ['2', '2' or '3', ..] or "P0001" or "45000") => Kind.Invalid,
            _ => Kind.Other,
        };
    }

    /// <summary>A name counts only as a whole, but may be part of a constraint's, as in customer_email_key.</summary>
    private static bool Mentions(string text, string? name) => name is not null && Regex.IsMatch(
        text, $@"(?<![\p{{L}}\p{{Nd}}]){Regex.Escape(name)}(?![\p{{L}}\p{{Nd}}])", RegexOptions.IgnoreCase);

    /// <summary>MariaDB quotes the user's value, which may look like any name.</summary>
    [GeneratedRegex("^Duplicate entry .* for key", RegexOptions.Singleline)]
    private static partial Regex DuplicateValue();

    /// <summary>The quoted names, or what SQLite lists after "failed:".</summary>
    [GeneratedRegex("""(?<=failed: ).*|["'`“«»][^"'`”«»]+["'`”«»]""")]
    private static partial Regex QuotedNames();

    private (string Name, InputField? Field) FindField(Change change)
    {
        var firstLine = DuplicateValue().Replace(_message, "").Split('\n')[0];
        var names = string.Join(' ', QuotedNames().Matches(firstLine).Select(match => match.Value));
        var failed = change.Values.FindAll(set => _entities.Contains(set.Record));
        var found = (
            from set in failed.Count > 0 ? failed : change.Values
            let properties = PropertiesNamedIn(names, set.Resource, change.Request.Db)
            let fields = set.Resource.Fields.OfType<InputField>()
                .Where(each => each.Properties.Any(properties.Contains))
                .ToList()
            let field = fields.FindLast(set.Fields.Contains) ?? fields.LastOrDefault(change.Request.Access.Has)
            where field is not null
            select (Name: set.Fields.Contains(field) ? set.NameOf(field) : "", Field: field)).ToList();

        // PostgreSQL blames a whole batch, so the row is known only if one alone has set the field.
        return found.FindAll(each => each.Name != "") is [var only] ? only : ("", found.FirstOrDefault().Field);
    }

    private HashSet<IProperty> PropertiesNamedIn(string names, Resource resource, DbContext db)
    {
        var type = resource.Type;
        var constraints = type.GetIndexes().Select(index => (Name: index.GetDatabaseName(), index.Properties))
            .Concat(type.GetKeys().Select(key => (key.GetName(), key.Properties)))
            .Concat(type.GetForeignKeys().Select(key => (key.GetConstraintName(), key.Properties)))
            .Append(("PRIMARY", type.FindPrimaryKey()?.Properties ?? []));
        var named = constraints.Where(each => Mentions(names, each.Item1))
            .OrderByDescending(each => each.Item1!.Length)
            .Take(1)
            .ToList();
        if (named is [var constraint]) return [.. constraint.Item2];

        // Only the design-time model has check constraints.
        var checks = _kind != Kind.Invalid
            ? []
            : db.GetService<IDesignTimeModel>().Model.FindEntityType(type.Name)?.GetCheckConstraints() ?? [];
        var text = checks.FirstOrDefault(check => Mentions(names, check.Name))?.Sql ?? names;
        return
        [
            .. from field in resource.Fields.OfType<InputField>()
               from property in field.Properties
               let table = StoreObjectIdentifier.Create(property.DeclaringType, StoreObjectType.Table)
               where Mentions(text, table is { } own ? property.GetColumnName(own) : null)
               select property,
        ];
    }
}
