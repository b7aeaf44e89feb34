using System.Net;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Admin.Tests;

public class UploadTests
{
    private const string Edit = "/admin/books/edit/1";

    private static readonly Upload Cover = new(Library.Picture, "cover.gif");

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_picture_in_a_column_is_stored_kept_replaced_and_removed_and_no_list_reads_it(string engine)
    {
        await using var site = Library.Start(new(), engine);
        var ann = site.Visitor();
        (byte[]? Cover, string? Name) Stored() => site.Use(db => db.Books.Find(1)) is { } book ? (book.Cover, book.CoverName) : default;

        var details = (await (await ann.GetAsync(Edit)).UploadAsync("Cover", new(Library.Picture, "C:\\me\\é \u202Eab.gif"))).Saved();
        Assert.Equal("é ab.gif", Stored().Name);
        using var response = await ann.FetchAsync(details.Find("dd img").GetAttribute("src")!);
        Assert.Equal(Library.Picture, await response.Content.ReadAsByteArrayAsync());
        Assert.Equal(("image/gif", "inline"), ($"{response.Content.Headers.ContentType}", response.Content.Headers.ContentDisposition!.DispositionType));
        Assert.Contains("Cover", details.Texts("[data-ui-region=ui-history] dt"));

        var before = site.Dump("Books");
        (await ann.SubmitAsync(Edit, ("Cover", "text"), ("CoverName", "other"), ("Sample", "text"))).Saved();
        Assert.Equal(before, site.Dump("Books"));

        site.Database.Commands.Clear();
        Assert.Equal("/admin/books/file/1?field=Cover", (await ann.GetAsync("/admin/books")).Find("tbody img").GetAttribute("src"));
        await ann.GetAsync("/admin/shelves/details/1");
        await ann.DownloadAsync("/admin/books?export=csv");
        Assert.All(site.Database.Commands, sql => Assert.DoesNotMatch(@"Cover[""`]\s*(,|FROM|AS)", sql));

        byte[] other = [.. Library.Picture, 0];
        (await (await ann.GetAsync(Edit)).UploadAsync("Cover", new(other, "new.gif"), ("Cover__UiRemove", "true"))).Saved();
        Assert.Equal(other, Stored().Cover);
        (await ann.SubmitAsync(Edit, ("Cover__UiRemove", "true"))).Saved();
        Assert.Equal((null, null), Stored());
        await site.Services.VerifyUiKitAdminAsync(CookieUser.Of("ann"));
    }

    [Fact]
    public async Task A_file_past_its_limits_gets_a_message_and_the_rest_of_the_form_is_kept()
    {
        var store = new MemoryFileStore();
        await using var site = Library.Start(store);
        (string Input, Upload File, string Message)[] refused =
        [
            ("Cover", new([.. Library.Picture, .. new byte[1000]], "large.gif"), "Choose a file of at most 1 kB."),
            ("Cover", new("<svg xmlns='http://www.w3.org/2000/svg' onload='x()'/>"u8.ToArray(), "drawing.png"), "Choose a file of this type: PNG, JPEG, GIF, WEBP, AVIF."),
            ("Sample", new([1], "run.exe"), "Choose a file of this type: PDF, HTML, PNG."),
            ("Sample", new([], "empty.pdf"), "This file is empty. Choose another."),
        ];
        foreach (var (input, file, message) in refused)
        {
            var page = await (await site.Visitor().GetAsync(Edit)).UploadAsync(input, file, ("Title", "Typed"), ("Blurb", "<p>Kept</p>"));
            Assert.Equal([$"{input}: {message}"], page.Errors);
            Assert.Equal(("Typed", "<p>Kept</p>"), (page["Title"], page["Blurb"]));
        }

        Assert.Equal("Emma", site.Use(db => db.Books.Find(1)!.Title));
        Assert.Empty(store.Files);
    }

    [Fact]
    public async Task A_download_follows_the_scope_and_the_fields_policy_and_only_a_raster_image_is_inline()
    {
        await using var site = Library.Start(new());
        var (ann, manager) = (site.Visitor(), site.Visitor("ann.Managers"));
        var page = "<script>alert(1)</script>"u8.ToArray();
        (await (await ann.GetAsync(Edit)).UploadAsync("Sample", new(page, new string('n', 80) + ".png"))).Saved();
        (await (await manager.GetAsync(Edit)).UploadAsync("Terms.Contract", Cover)).Saved();

        using var response = await ann.FetchAsync("/admin/books/file/1?field=Sample");
        var headers = response.Content.Headers;
        Assert.Equal(page, await response.Content.ReadAsByteArrayAsync());
        Assert.Equal(("application/octet-stream", "attachment"), ($"{headers.ContentType}", headers.ContentDisposition!.DispositionType));
        Assert.Equal(new string('n', 21) + ".png", headers.ContentDisposition.FileNameStar);
        Assert.Equal(["nosniff"], response.Headers.GetValues("X-Content-Type-Options"));
        Assert.True(response.Headers.CacheControl!.NoStore);

        Assert.Equal(Library.Picture, (await manager.DownloadAsync("/admin/books/file/1?field=Terms.Contract")).Bytes);
        foreach (var (user, field) in new[] { ("bob.Managers", "Sample"), ("ann", "Terms.Contract"), ("ann", "Title"), ("ann", "Cover"), ("ann", "") })
        {
            Assert.Equal(HttpStatusCode.NotFound, (await site.Visitor(user).GetAsync($"/admin/books/file/1?field={field}")).Status);
        }

        // Neither a form nor an import can point Bob's book at Ann's file.
        var reference = site.Use(db => db.Books.Find(1)!.Sample!);
        (await site.Visitor("bob").SubmitAsync("/admin/books/edit/2", ("Sample", reference))).Saved();
        await ((Upload)$"Id,Title,Sample\n2,New,{reference}").ImportAsync(site.Visitor("bob"), "books");
        Assert.Equal(("New", null), site.Use(db => db.Books.Find(2)) is { } book ? (book.Title, book.Sample) : default);
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task The_store_holds_just_the_files_that_records_have(string engine)
    {
        var store = new MemoryFileStore();
        await using var site = Library.Start(store, engine, admin => admin.Resource<Book>(books => books
            .AfterSave((book, context) =>
            {
                if (book.Title == "Rejected") context.Reject("No.");
                if (book.Title == "Crash") throw new InvalidOperationException("Crash");
            })
            .Action("Copy", async (selected, context) =>
                context.Db.Add(new Book { Title = "Copy", ShelfId = 1, Sample = (await selected.SingleAsync()).Sample }))));
        var ann = site.Visitor();
        async Task<Page> UploadAsync(string url, byte content, params (string, string?)[] values) =>
            await (await ann.GetAsync(url)).UploadAsync("Sample", new([content], "a.pdf"), values);
        void AssertStored(params byte[] contents) => Assert.Equal(contents, store.Files.Values.Select(file => file[0]).Order());

        (await UploadAsync(Edit, 1)).Saved();
        (await UploadAsync(Edit, 2)).Saved();
        AssertStored(2);

        Assert.NotEmpty((await UploadAsync(Edit, 3, ("Title", "Kim"))).Errors);
        Assert.NotEmpty((await UploadAsync(Edit, 4, ("Title", "Rejected"))).Errors);
        Assert.NotEmpty((await UploadAsync("/admin/books/create", 5, ("Title", "Theirs"), ("ShelfId", "2"), ("Terms.Years", "1"))).Errors);
        await Assert.ThrowsAsync<Xunit.Sdk.TrueException>(() => UploadAsync(Edit, 6, ("Title", "Crash")));
        AssertStored(2);

        // A repeated POST stores one file, and one that has another file is not taken for a repeat.
        var (form, id) = (await ann.GetAsync("/admin/books/create"), Guid.NewGuid());
        Task<Page> CreateAsync(byte content) => ann.UploadAsync(
            form.Url, form.ValuesWith(("Title", "Twice"), ("ShelfId", "1"), ("Terms.Years", "1")), new([content], "a.pdf"), id, "Sample");
        Assert.All(await Task.WhenAll(CreateAsync(7), CreateAsync(7)), page => Assert.Empty(page.Errors));
        Assert.Contains("already saved", (await CreateAsync(8)).Errors.Single());
        AssertStored(2, 7);

        await (await ann.GetAsync("/admin/books")).BulkAsync("Copy", "1");
        (await ann.SubmitAsync("/admin/books/delete/1")).Saved();
        AssertStored(2, 7);

        // The database itself deletes the shelf's books.
        (await ann.SubmitAsync("/admin/shelves/delete/1")).Saved();
        AssertStored();
    }

    [Fact]
    public async Task Two_people_who_replace_one_file_get_a_conflict_and_an_untouched_one_keeps_the_others()
    {
        await using var site = Library.Start(new());
        var ann = site.Visitor();
        var (second, third) = (await ann.GetAsync(Edit), await ann.GetAsync(Edit));
        (await (await ann.GetAsync(Edit)).UploadAsync("Sample", new([1], "first.pdf"))).Saved();
        (await third.SubmitAsync(("Title", "Renamed"))).Saved();

        var conflict = await second.UploadAsync("Sample", new([2], "second.pdf"));
        Assert.Contains("“first.pdf”", conflict.Errors.Single());
        Assert.Contains("Choose the same file again", conflict.Body);
        (await conflict.UploadAsync("Sample", new([2], "second.pdf"))).Saved();
        Assert.Equal([2], (await ann.DownloadAsync("/admin/books/file/1?field=Sample")).Bytes);
    }

    [Fact]
    public async Task A_folder_holds_each_file_under_its_id_and_a_value_from_elsewhere_is_never_a_path()
    {
        var folder = Directory.CreateTempSubdirectory("uploads");
        var outside = Path.Combine(folder.FullName, "outside.txt");
        await File.WriteAllTextAsync(outside, "Private");
        await using var site = Library.Start(null, configure: admin => admin.StoresFilesIn(Path.Combine(folder.FullName, "files")))
            .Change(db => db.Books.Find(1)!.Sample = "../outside.txt");
        var ann = site.Visitor();
        Assert.Equal("../outside.txt", (await ann.GetAsync("/admin/books/details/1")).Detail("Sample"));
        Assert.Equal(HttpStatusCode.NotFound, (await ann.GetAsync("/admin/books/file/1?field=Sample")).Status);

        foreach (var content in (byte[])[1, 2]) (await (await ann.GetAsync(Edit)).UploadAsync("Sample", new([content], "../../a.pdf"))).Saved();
        var stored = AdminFileReference.Parse(site.Use(db => db.Books.Find(1)!.Sample))!;
        Assert.Equal([outside, Path.Combine(folder.FullName, "files", stored.Id)], Directory.GetFiles(folder.FullName, "*", SearchOption.AllDirectories));
        Assert.Equal(("a.pdf", 2), await ann.DownloadAsync("/admin/books/file/1?field=Sample") is var file ? (file.Name, file.Bytes.Single()) : default);

        folder.Delete(recursive: true);
        Assert.Equal(HttpStatusCode.NotFound, (await ann.GetAsync("/admin/books/file/1?field=Sample")).Status);
    }

    [Fact]
    public async Task A_field_that_cannot_hold_a_file_is_named()
    {
        (Action<AdminBuilder> Configure, string Message)[] mistakes =
        [
            (admin => admin.Resource<Book>(books => books.Field(book => book.Terms.Years, field => field.AsFile())), "Book.Terms.Years cannot hold a file"),
            (admin => admin.Resource<Book>(books => books.Field(book => book.Title, field => field.AsFile())), "room for 50 characters"),
            (admin => admin.Resource<Book>(books => books.Field(book => book.Blurb, field => field.AsFile(nameProperty: "No"))), "no string property 'No'"),
            (admin => admin.Resource<Shelf>(shelves => shelves.Form(form => form.Table(shelf => shelf.Books, row => row.Field(book => book.Cover)))), "the row of a Table"),
        ];
        foreach (var (configure, message) in mistakes)
        {
            await using var site = Library.Start(new(), configure: configure);
            Assert.Contains(message, (await Assert.ThrowsAsync<InvalidOperationException>(() => site.Services.VerifyUiKitAdminAsync())).Message);
        }
    }
}
