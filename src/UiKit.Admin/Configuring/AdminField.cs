namespace UiKit.Admin;

/// <summary>Configures a field. Its options apply wherever it is shown: in lists, details, forms and exports.</summary>
public sealed class AdminField
{
    private const long UsualMaxBytes = 10_000_000;

    private readonly List<Action<FieldSettings>> _changes;
    private readonly AdminSettings _admin;

    internal AdminField(List<Action<FieldSettings>> changes, AdminSettings admin) =>
        (_changes, _admin) = (changes, admin);

    /// <summary>Sets the label.</summary>
    public AdminField Labelled(string label) => With(field => field.Label = label);

    /// <summary>Sets the help text under the control.</summary>
    public AdminField Hint(string hint) => With(field => field.Hint = hint);

    /// <summary>Shows the value, and ignores any POST that names it.</summary>
    public AdminField ReadOnly() => With(field => field.IsReadOnly = true);

    /// <summary>Leaves the field out of every page.</summary>
    public AdminField Hidden() => With(field => field.IsHidden = true);

    /// <summary>Shows the field only to users who meet an authorization policy.</summary>
    public AdminField VisibleTo(string policy)
    {
        _admin.Use(policy);
        return With(field => field.ViewPolicies.Add(policy));
    }

    /// <summary>Makes the field read-only for users who do not meet an authorization policy.</summary>
    public AdminField EditableBy(string policy)
    {
        _admin.Use(policy);
        return With(field => field.EditPolicies.Add(policy));
    }

    /// <summary>Says whether the value must never be shown, whatever its name suggests.</summary>
    public AdminField Secret(bool isSecret = true) => With(field => field.IsSecret = isSecret);

    /// <summary>Edits the text in a textarea.</summary>
    public AdminField Multiline() => With(field => field.IsMultiline = true);

    /// <summary>Formats the number as money.</summary>
    public AdminField AsMoney() => With(field => field.IsMoney = true);

    /// <summary>
    /// Edits the property as an uploaded file. A byte array holds the content, and a string names a file in the store.
    /// </summary>
    /// <param name="accept">The allowed extensions and media types, such as <c>".pdf, text/csv"</c>.</param>
    /// <param name="maxBytes">The maximum size of the file.</param>
    /// <param name="nameProperty">A string property of the same object, which gets the file's name.</param>
    public AdminField AsFile(string? accept = null, long maxBytes = UsualMaxBytes, string? nameProperty = null) =>
        Uploaded(new(IsPicture: false, accept, maxBytes, nameProperty));

    /// <summary>As <see cref="AsFile"/>, for a file whose content must be a PNG, JPEG, GIF, WebP or AVIF image.</summary>
    public AdminField AsPicture(long maxBytes = UsualMaxBytes, string? nameProperty = null) =>
        Uploaded(new(IsPicture: true, Pictures.Accept, maxBytes, nameProperty));

    /// <summary>Declares that the time is stored in UTC, so that users see and type it in their time zone.</summary>
    public AdminField InUtc() => With(field => field.IsInstant = true);

    /// <summary>Declares that the time has no time zone, so that users see and type it as it is stored.</summary>
    public AdminField WithoutTimeZone() => With(field => field.IsInstant = false);

    /// <summary>Replaces the field's control with an editor template, whose model is the value.</summary>
    /// <param name="template">The template's path, or its name in <c>Views/Shared/EditorTemplates</c>.</param>
    public AdminField Template(string template) => With(field => field.Template = template);

    private AdminField Uploaded(UploadSettings upload)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(upload.MaxBytes, "maxBytes");
        return With(field => field.Upload = upload);
    }

    private AdminField With(Action<FieldSettings> change)
    {
        _changes.Add(change);
        return this;
    }
}
