using System.ComponentModel.DataAnnotations;
using System.Security.Cryptography;
using UiKit.Controls;

namespace UiKit.Admin;

/// <summary>
/// A file: its content in a byte array, or an <see cref="AdminFileReference"/> in a string.
/// Only an upload sets it, never text, so nobody can point a record at another's file.
/// </summary>
internal sealed class UploadField : InputField
{
    /// <summary>The version, the id and two colons.</summary>
    private const int ReferenceLength = 35;
    private const int ShortestName = 15;
    private const int LongestName = 150;

    private readonly ValueField _value;
    private readonly ValueField? _name;

    private UploadField(ValueField value, ValueField? name)
        : base(value.Resource, value.Owners, value.Property.Name, value.Property) =>
        (_value, _name, Settings) = (value, name, value.Settings);

    public IProperty Property => _value.Property;

    public override IReadOnlyList<IProperty> Properties => [Property];

    public override bool IsRequired => !Property.IsNullable || Attribute<RequiredAttribute>() is not null;

    public bool IsInStore => Property.ClrType == typeof(string);

    public bool IsPicture => Settings.Upload!.IsPicture;

    /// <summary>The name of the checkbox that removes the file.</summary>
    public string RemoveInput => Name + "__UiRemove";

    public UiFileAttribute Limits => field ??= new()
    {
        Accept = Settings.Upload!.Accept,
        MaxBytes = Math.Min(Settings.Upload.MaxBytes, IsInStore ? long.MaxValue : RoomInColumn),
    };

    private int RoomInColumn => Property.GetMaxLength() is > 0 and int most ? most : Array.MaxLength;

    /// <summary>Replaces a field that has been given <c>AsFile</c> or <c>AsPicture</c>.</summary>
    public static UploadField For(Field field, Field[] others)
    {
        InvalidOperationException Unfit(string reason) =>
            new($"{field.Resource.Type.ShortName()}.{field.Name} cannot hold a file. {reason}");
        if (field is not ValueField value || value.Property.IsKey()
            || (value.Property.ClrType != typeof(byte[]) && value.Property.ClrType != typeof(string)))
        {
            throw Unfit("Use a byte array or a string that is not part of a key.");
        }

        if (value.Property.ClrType == typeof(string) && value.Stored.MaxLength < ReferenceLength + ShortestName)
        {
            throw Unfit($"Its column needs room for {ReferenceLength + ShortestName} characters.");
        }

        if (field.Settings.Upload!.NameProperty is not { } wanted) return new(value, null);
        var name = others.OfType<ValueField>().FirstOrDefault(each =>
            each != value && each.Owners.SequenceEqual(value.Owners)
            && each.Property.Name == wanted && each.Property.ClrType == typeof(string));
        if (name is null) throw Unfit($"There is no string property '{wanted}' beside it, for its name.");
        name.Settings.IsReadOnly = true;
        return new(value, name);
    }

    public override bool CanBeSet(bool isNew) => !IsDeclaredReadOnly && CanBeWritten(Property, isNew);

    public Expression ValueIn(Expression row) => _value.ValueIn(row);

    /// <summary>For the length of a byte array in a projection, EF Core would fetch all of it.</summary>
    public Expression IsPresentIn(Expression row) => Property.IsNullable
        ? Expression.Not(Trees.IsNull(ValueIn(row)))
        : Expression.NotEqual(ValueIn(row), Expression.Constant(IsInStore ? "" : (object)Array.Empty<byte>()));

    public override object? ShownIn(AdminRequest request, object record) => HeldBy(record, request) switch
    {
        byte[] { Length: > 0 } content =>
            new StoredFile(NameOf(content, request, record), Pictures.KindOf(content) is not null) { Content = content },
        string text when AdminFileReference.Parse(text) is { } file => new StoredFile(file.Name, IsPicture) { Id = file.Id },

        // Something else has written it, so there is no file to serve.
        string { Length: > 0 } text => new StoredFile(text, IsPicture: false),
        _ => null,
    };

    /// <summary>What its properties get for a new file, or for none.</summary>
    public IEnumerable<(IProperty Property, object? Value)> ValuesFor(PostedFile? file)
    {
        var reference = file is null || !IsInStore
            ? null
            : new AdminFileReference(file.Id, Fitted(file.Name, _value.Stored.MaxLength - ReferenceLength));
        yield return (Property, reference?.ToString() ?? (object?)file?.Content);
        if (_name is null) yield break;

        var none = _name.Property.IsNullable ? null : "";
        yield return (_name.Property, file is null ? none : Fitted(file.Name, _name.Stored.MaxLength));
    }

    /// <summary>A name that is too long loses its middle, so that it keeps its extension.</summary>
    private static string Fitted(string name, int? room)
    {
        var (most, extension) = (Math.Min(room ?? LongestName, LongestName), Path.GetExtension(name));
        return name.Length <= most ? name : Graphemes.Shorten(name, most, extension.Length < most / 2 ? extension : "");
    }

    private object? HeldBy(object record, AdminRequest request) => Members.Get(request.Db, record, _value.Path);

    /// <summary>The stored name, if the user may see that. Otherwise it is named after the field.</summary>
    private string NameOf(byte[] content, AdminRequest request, object record) =>
        _name is not null && request.Access.MayRead(_name)
        && Members.Get(request.Db, record, _name.Path) is string { Length: > 0 } name
            ? name
            : $"{Property.Name}.{Pictures.KindOf(content) ?? (content.AsSpan().StartsWith("%PDF-"u8) ? "pdf" : "bin")}";
}

/// <summary>The file that a record has.</summary>
/// <param name="Name">The name to show, and to download it with.</param>
/// <param name="IsPicture">Whether to show a thumbnail.</param>
internal sealed record StoredFile(string Name, bool IsPicture)
{
    /// <summary>Set if it is in the store.</summary>
    public string? Id { get; init; }

    /// <summary>Set if it is in a column.</summary>
    public byte[]? Content { get; init; }

    public bool IsServed => Id is not null || Content is not null;

    private string Identity => field ??= Content is null ? Id ?? Name : Convert.ToHexString(SHA256.HashData(Content));

    /// <summary>A form's digest of the value is made from this.</summary>
    public override string ToString() => Identity;
}

/// <summary>An upload that is within its field's limits.</summary>
/// <param name="File">The upload.</param>
/// <param name="Name">Its name, without a path or invisible characters.</param>
/// <param name="Content">Null if it goes to the store.</param>
internal sealed record PostedFile(IFormFile File, string Name, byte[]? Content)
{
    public string Id { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>It differs from whatever the user first saw.</summary>
    public override string ToString() => Id;
}
