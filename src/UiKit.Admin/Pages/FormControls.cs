using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>Chooses one of the kit's controls for each value of a form.</summary>
/// <param name="request">The user.</param>
/// <param name="resource">The resource in the URL, which serves the form's lookups.</param>
/// <param name="display">Shows the values that are read-only.</param>
internal sealed class FormControls(AdminRequest request, Resource resource, Display display)
{
    /// <summary>Rows with more fields are cards. A reference is as wide as two.</summary>
    private const int MostColumns = 6;

    private AdminWords Words => request.Words;

    public static bool IsWide(FormValue value) =>
        value.Field is ValueField { IsMultiline: true } or UploadField || value.Shown is string text && text.Contains('\n');

    /// <summary>The values and the tables in their order, in runs that share a heading.</summary>
    public List<(string? Heading, List<FormValue> Values, FormTable? Table)> PartsOf(RecordForm form)
    {
        List<(string? Heading, List<FormValue> Values, FormTable? Table)> parts = [];
        foreach (var (field, section) in form.Resource.Form.Places)
        {
            var heading = section is null ? null : Words.Label(section);
            if (form.Tables.Find(table => table.Field == field) is { } table)
            {
                parts.Add((field.LabelFor(Words), [], table));
            }

            if (form.Values.Find(value => value.Field == field && display.CanShow(field)) is not { } value) continue;

            // The fields without a heading stay together, around those of an owned type.
            var place = parts.FindLastIndex(part => part.Table is not null || part.Heading == heading);
            if (place >= 0 && parts[place].Table is null) parts[place].Values.Add(value);
            else parts.Add((heading, [value], null));
        }

        return parts;
    }

    /// <param name="value">The value.</param>
    /// <param name="form">Its record or row.</param>
    /// <param name="table">The table that the row is in.</param>
    /// <param name="prefix">What the names of a row's inputs start with.</param>
    public UiComponent For(FormValue value, RecordForm form, TableField? table = null, string prefix = "")
    {
        if (!value.IsEditable) return ReadOnly(value);
        if (value.Field is UploadField upload) return Uploader(upload, value);

        var field = (InputField)value.Field;
        var mayBeLeftEmpty = form.IsNew ? IsFilledIn(field) : field.IsSecret;
        var isRequired = field.IsRequired && field.OptionalDepth == 0 && !mayBeLeftEmpty;
        var isCheckbox = field is ValueField { Property.IsNullable: false } flag && flag.ShownType == typeof(bool)
            && (value.Shown is not null || !mayBeLeftEmpty);
        var metadata = !value.IsChecked
            ? field.Metadata.Unchecked
            : isRequired || isCheckbox ? field.Metadata.Required : field.Metadata.Optional;
        var control = ControlFor(value, metadata);
        control.For = new(field.Name, new ModelExplorer(request.Catalog.Metadata, metadata, value.Shown));
        control.Label = field.LabelFor(Words, isAlone: table is not null);
        control.Hint = field.Settings.Hint is { } hint ? Words.Label(hint)
            : metadata.Description is not null || !mayBeLeftEmpty || metadata.ModelType == typeof(bool) ? null
            : form.IsNew ? Words.Localize("If you leave this empty, it is filled in for you.")
            : Words.Localize("Leave this empty to keep the current value.");

        // A field would put its label in place of any word in a message that happens to be its property's name.
        var errors = request.Action.ModelState[prefix + field.Name]?.Errors;
        if (errors is [{ ErrorMessage: var message }] && message.Contains('“', StringComparison.Ordinal))
        {
            control.Error = message;
        }

        if (control is not Combobox combobox) return control;
        combobox.Items = ItemsFor(value, (ReferenceField)field);
        return Picker(
            combobox, (ReferenceField)field, (table is null ? "" : table.Name + ".") + field.Name, prefix + field.Name);
    }

    public Description Describe(FormValue value) => display.Describe(value.Field, value.Shown);

    public Repeater For(FormTable table) => new()
    {
        For = new(table.Field.Name, request.Catalog.Metadata.GetModelExplorerForType(
            typeof(List<RowModel>), table.Rows.ConvertAll(row => new RowModel { Form = row }))),
        Label = table.Field.LabelFor(Words),
        HideLabel = true,
        Partial = "/UiKitAdmin/_Row.cshtml",
        AsTable = table.Blank.Values.Sum(value => value.Field is ReferenceField ? 2 : 1) <= MostColumns
            && table.Rows.Append(table.Blank).All(row => !row.Values.Exists(IsWide)),
        Classes =
        {
            ["holder"] = "grid-cols-[repeat(auto-fit,minmax(min(6.5rem,100%),1fr))]",
            ["button"] = "mt-7.5 noscript:hidden",
        },
    };

    private static bool IsFilledIn(InputField field) =>
        field is ValueField { HasDefault: true } or ValueField { TakesNextNumber: true };

    private static FieldComponent ControlFor(FormValue value, ModelMetadata metadata) => value.Field switch
    {
        ReferenceField when metadata.TemplateHint is null => new Combobox(),
        _ when metadata.TemplateHint is not null => new Controls.Field(),
        ValueField { Markup: not null } => new Controls.Field { Class = "col-span-full" },
        ValueField { IsPassword: true } =>
            new Input { Type = "password", Attributes = { ["autocomplete"] = "new-password" } },
        _ when metadata.IsFlagsEnum => new CheckboxGroup { Inline = true },
        _ when metadata.ModelType == typeof(bool) => new Checkbox { Class = "self-end sm:pb-2" },
        _ when metadata.IsEnum || metadata.ModelType == typeof(bool?) => new Select(),
        _ when metadata.ModelType == typeof(string) && IsWide(value) => new Textarea { Class = "col-span-full" },

        // The browser would offer the user's own name and address.
        _ => new Input { Attributes = { ["autocomplete"] = "off" } },
    };

    private FileField Uploader(UploadField field, FormValue value)
    {
        var (stored, models) = (value.Shown as StoredFile, request.Catalog.Metadata);
        var url = display.UrlOf(field, stored);

        // Without JavaScript, a browser forgets the chosen file when its form comes back.
        var reminder = value.Typed is PostedFile
            ? new Alert { Type = AlertType.Warning, Content = Words.Localize("Choose the same file again to continue.") }
            : null;
        return new()
        {
            For = new(field.Name, new ModelExplorer(models, field.Metadata.Upload, model: null)),
            RemoveFor = field.IsRequired
                ? null
                : new(field.RemoveInput, models.GetModelExplorerForType(typeof(bool), false)),
            Label = field.LabelFor(Words),
            Hint = field.Settings.Hint is { } hint ? Words.Label(hint) : null,
            Required = field.IsRequired && field.OptionalDepth == 0 && stored is null,
            CurrentName = stored?.Name,
            CurrentUrl = url,
            CurrentThumbnail = stored?.IsPicture == true ? url : null,
            Content = reminder is null ? null : new(new UiAttributes().Element("noscript", reminder)),
            Class = "col-span-full",
        };
    }

    private DescriptionList ReadOnly(FormValue value)
    {
        var description = Describe(value);
        description.Class = "flex-col gap-2";
        description.Classes["term"] = "w-auto font-medium text-ui-text";
        description.Classes["value"] = "flex-none py-2";
        var isWide = value.Field is ValueField { Markup: not null };
        return new() { Content = description, Class = isWide ? "col-span-full" : null };
    }

    private ReferencePicker Picker(Combobox combobox, ReferenceField reference, string lookup, string name)
    {
        var target = reference.Target;
        var mayCreate = request.Access.Opens(target) && reference.Key.PrincipalKey.IsPrimaryKey()
            && request.Access.Allows(target, AdminOperation.Create);
        combobox.Url = request.Urls.Of(resource, AdminUrls.Lookup, lookup);
        return new()
        {
            Field = combobox,
            Name = name,
            CreateUrl = mayCreate ? request.Urls.Of(target, AdminUrls.Create) : null,
            CreateLabel = Words.Localize("New {0}", request.NounFor(target)),
        };
    }

    private List<SelectListItem> ItemsFor(FormValue value, ReferenceField reference)
    {
        var known = new[] { value.Shown, value.Typed }.OfType<string>().Distinct()
            .Select(text => request.Titles.Of(reference, text) is { } choice ? choice with { Value = text } : null);
        var items = Choice.ItemsOf(known.OfType<Choice>().Concat(value.Matches));
        if (value.Shown is ReferenceField.HiddenValue)
        {
            items.Insert(0, new(Words.Localize("Hidden"), ReferenceField.HiddenValue));
        }

        return items;
    }
}

/// <summary>The item of a repeater. The one that it makes for a new row has no form.</summary>
internal sealed class RowModel
{
    internal RecordForm? Form { get; init; }
}
