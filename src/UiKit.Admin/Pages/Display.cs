using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit.Controls;
using UiKit.Data;

namespace UiKit.Admin;

/// <summary>Shows the values that a user cannot edit: on a details page, in a form and in a message.</summary>
/// <param name="request">The user.</param>
/// <param name="served">The resource and the key in the page's URL, under which the record's files are served.</param>
internal sealed class Display(AdminRequest request, (Resource Resource, string Key)? served = null)
{
    private const string LinkClasses =
        "rounded-ui-xs text-ui-primary-accent underline underline-offset-4 outline-ui-ring focus-visible:outline-2";

    private Dictionary<Field, object?> _computed = [];

    private ModelMetadata MetadataOfMoney =>
        request.Catalog.Metadata.GetMetadataForType(typeof(Money)).Properties[nameof(Money.Amount)]!;

    public static UiElement Link(string text, string? url) => url is null
        ? new UiAttributes().Element("bdi", text)
        : new UiAttributes().Set("href", url).Class(LinkClasses).Element("a", text);

    /// <summary>The value that a tracked record has for a field. A computed one is fetched separately.</summary>
    public static object? ValueIn(Field field, object record, AdminRequest request) => field switch
    {
        InputField input => input.ShownIn(request, record),
        CountField count => count.CountIn(request.Db, record),
        _ => null,
    };

    /// <summary>Fetches a record's computed values, in one query. It leaves out any that uses a hidden field.</summary>
    public async Task ComputeAsync(Resource resource, string key, IEnumerable<Field> fields)
    {
        var scoped = fields.OfType<ComputedField>()
            .Select(field => (Field: (Field)field, Column: ScopedExpression.ForColumn(field.Value, request)))
            .Where(each => each.Column.Value is not null)
            .ToList();
        if (scoped.Count == 0) return;

        static Expression In(Expression row, LambdaExpression value, Expression? visibleWhere) =>
            Expression.Lambda(value.Body.As(value.ReturnType.OrNull()).OnlyIf(visibleWhere), value.Parameters).For(row);
        var found = await request.RowWith(resource, key)
            .ValuesAsync(
                row => scoped.Select(each => In(row, each.Column.Value!, each.Column.VisibleWhere)), request.Aborted);
        _computed = scoped.Select(each => each.Field).Zip(found.FirstOrDefault() ?? []).ToDictionary();
    }

    public bool CanShow(Field field) => field is not ComputedField || _computed.ContainsKey(field);

    /// <summary>A term and its value. The titles of references must have been loaded.</summary>
    public Description Describe(Field field, object? shown) => new()
    {
        Term = field.LabelFor(request.Words),
        Content = ContentOf(field, shown),
        Class = field is ValueField { Markup: not null } ? "col-span-full" : null,
    };

    /// <summary>Null if there is no file to serve. Another file has another URL, so an update in place loads it.</summary>
    public string? UrlOf(UploadField field, StoredFile? file) => served is var (resource, key) && file is { IsServed: true }
        ? FilePage.UrlOf(request, resource, key, field) + "&v=" + PlainText.DigestOf(file)
        : null;

    /// <summary>Null for an empty value.</summary>
    public Slot? ContentOf(Field field, object? shown) => (field, shown) switch
    {
        (ComputedField computed, _) => _computed[field] is { } value ? TextOf(computed, value) : null,
        (_, null or "") => null,
        (ReferenceField reference, string text) => request.Titles.Of(reference, text) is { } choice
            ? new Slot(Link(choice.Title, request.Access.Opens(reference.Target)
                ? request.Urls.Of(reference.Target, AdminUrls.Details, choice.Key)
                : null))
            : request.Words.Localize("Hidden"),
        (UploadField upload, StoredFile file) => new Slot(UrlOf(upload, file) is { } url && file.IsPicture
            ? Thumbnails.Linked(url, file.Name, "max-h-48 max-w-full rounded-ui")
            : Link(file.Name, UrlOf(upload, file))),
        (ValueField value, string or Uri) => new Value
        {
            For = new(value.Name, new ModelExplorer(request.Catalog.Metadata, value.Metadata.Display, shown)),
        },
        _ => TextOf(field, shown),
    };

    public async Task<string> TextAsync(Field field, object? shown)
    {
        await request.Titles.LoadAsync([(field, shown)]);
        return (field, shown) is (ReferenceField reference, string text)
            ? request.Titles.Of(reference, text)?.Title ?? request.Words.Localize("Hidden")
            : TextOf(field, shown);
    }

    public string TextOf(Field field, object? value) => value switch
    {
        null => "",
        StoredFile file => file.Name,
        byte[] bytes => $"{bytes.Length:N0} B",
        _ when field is ValueField own => request.Reader.Format(value, own.Metadata.Display),
        _ when field.Settings.IsMoney => request.Reader.Format(value, MetadataOfMoney),
        _ => request.Reader.Format(value, request.Catalog.Metadata.GetMetadataForType(value.GetType())),
    };

    private sealed class Money
    {
        [DataType(DataType.Currency)]
        public decimal Amount { get; set; }
    }
}
