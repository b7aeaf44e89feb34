using System.Text;

namespace UiKit.Admin;

/// <summary>What one user can import a column into, and which of those each header names.</summary>
internal sealed class ImportTargets
{
    private readonly ILookup<string, ImportTarget> _byName;
    private readonly ILookup<string, ExportedColumn> _exported;

    public ImportTargets(Resource resource, AdminRequest request)
    {
        var (access, words) = (request.Access, request.Words);
        bool IsSettable(InputField field) => resource.Form.Has(field) && !field.IsSecret && field is not UploadField
            && (access.MaySet(field, isNew: true) || access.MaySet(field, isNew: false));

        List<ImportTarget> all = [];
        foreach (var field in resource.Fields.OfType<InputField>())
        {
            var isKey = field is ValueField { Stored.IsPlain: true, Owners: [] } own && own.Property.IsPrimaryKey();
            if (!isKey && !IsSettable(field)) continue;

            var label = field.LabelFor(words, isAlone: true);
            all.Add(new(field, field is ValueField ? TargetKind.Value : TargetKind.Title, label));
            if (field is ReferenceField && !field.Properties.Any(property => property.IsPrimaryKey()))
            {
                all.Add(new(field, TargetKind.ReferenceKey, $"{label} ({words.Localize("Key")})"));
            }
        }

        var exactKeys = ExportedKey.PartsOf(resource, words).Where(part => part.Kind == TargetKind.ExactKey);
        (All, Export) = ([.. all, .. exactKeys], resource.CreateList(request).Build().ForImport());
        _byName = All.SelectMany(target => NamesOf(target, words).Select(Fold).Distinct(), (target, name) => (target, name))
            .ToLookup(each => each.name, each => each.target);
        _exported = Export.Columns.ToLookup(column => Fold(column.Label));
    }

    public List<ImportTarget> All { get; }

    public ListExport Export { get; }

    /// <summary>Without case, accents, spaces and punctuation.</summary>
    public static string Fold(string header) =>
        string.Concat(CellText.Normalized(header, NormalizationForm.FormKD).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public bool IsKnownHeader(string header) =>
        Fold(header) is not "" and var name && (_byName.Contains(name) || _exported.Contains(name));

    /// <summary>For each header, its target if only one fits, and the export's column of that name.</summary>
    public List<(ImportTarget? Target, ExportedColumn? Exported)> Match(string[] headers)
    {
        string[] names = [.. headers.Select(Fold)];
        var matches = names.Select((name, place) =>
            Match(name, names.Take(place).Count(name.Equals), names.Count(name.Equals))).ToList();

        // Of two columns for one target, the export's own wins. Otherwise the user decides.
        return matches.ConvertAll(match =>
        {
            var rivals = matches.Count(other => other.Target == match.Target && (other.IsExports || !match.IsExports));
            return (rivals == 1 ? match.Target : null, match.Exported);
        });
    }

    private static IEnumerable<string> NamesOf(ImportTarget target, AdminWords words)
    {
        var (field, label) = (target.Field, target.Label);
        if (target.Kind != TargetKind.Title)
        {
            var hasOwnName = target.Kind != TargetKind.ExactKey || field.Properties[0].IsForeignKey();
            return hasOwnName ? [label, field.Name, field.Properties[^1].GetColumnName()] : [label];
        }

        var navigation = ((ReferenceField)field).NameInUrl;
        return [label, field.LabelFor(words), navigation];
    }

    private (ImportTarget? Target, ExportedColumn? Exported, bool IsExports) Match(string name, int place, int count)
    {
        if (name == "") return default;

        // An export may have several columns with one label, which only their order tells apart.
        var alike = _exported[name].ToList();
        var exported = alike.Count == count ? alike[place]
            : alike.DistinctBy(column => (column.Field?.Name, column.Kind)).Count() == 1 ? alike[0]
            : null;
        if (exported?.Field is { } field)
        {
            return (All.Find(target => target.Field.Name == field.Name && target.Kind == exported.Kind), exported, true);
        }

        // A foreign key that has no "Id" in its name is called what its reference is, which takes keys too.
        var named = _byName[name].ToList();
        if (named.DistinctBy(target => target.Field.Name).Count() != 1) return (null, exported, false);

        // What an export has computed under this label, such as money in whole units, is not the field's own value.
        var found = named[0];
        return (alike.Count > 0 && found.Kind != TargetKind.Title ? null : found, exported, false);
    }
}

/// <summary>What a column is imported into.</summary>
internal sealed record ImportTarget(InputField Field, TargetKind Kind, string Label)
{
    /// <summary>The value of its option.</summary>
    public string Name => Kind is TargetKind.Value or TargetKind.Title ? Field.Name : Field.Name + "#key";

    /// <summary>Whether it is a part of the record's own key, and so says which record a row is.</summary>
    public bool IsOwnKey => Field is ValueField { Owners: [], Property: var property } && property.IsPrimaryKey();
}

/// <summary>In the order in which a row's cells are applied.</summary>
internal enum TargetKind
{
    /// <summary>A part of the record's key as its <see cref="PlainText"/>, where its field could not hold that.</summary>
    ExactKey,

    /// <summary>A reference, by key.</summary>
    ReferenceKey,

    /// <summary>A reference, by title or by key.</summary>
    Title,

    Value,
}
