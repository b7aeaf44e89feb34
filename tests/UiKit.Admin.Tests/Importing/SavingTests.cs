using System.Net;
using System.Text;

namespace UiKit.Admin.Tests.Importing;

/// <summary>What an import saves, and for whom. Customer 1 is Ann's, and customer 2 is Bob's.</summary>
public class SavingTests
{
    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task All_rows_are_saved_or_none_unless_the_failed_ones_are_skipped_and_those_can_be_fixed(string engine)
    {
        await using var site = Office.StartFull(engine);
        var (ann, before) = (site.Visitor(), site.Dump("Customers"));
        Upload file = "Id,Name,Email,Rep\n1,Alder Ltd,a@x.no,ann\n,Cedar,c@x.no,ann\n,=<b>Date,c@x.no,ann\n,,nope,ann\n,Elm,,bob\n2,Mine,,ann\n9,Fir,,ann\n1,Again,,ann\n";
        string[] failures =
        [
            "4 Email: Another record already has this value.",
            "5 Name: The Name field is required.",
            "5 Email: The Email field is not a valid e-mail address.",
            "6 This would move a record out of those that you may see.",
            "7 Id: No record has this key. To create one, leave the key empty.",
            "8 Id: No record has this key. To create one, leave the key empty.",
            "9 Id: Another row has this key. Change one of them.",
        ];

        var preview = await file.PreviewAsync(ann, "customers");
        Assert.Equal(failures, preview.Failures);
        Assert.Equal("1 1 0 6", preview.Counts);
        Assert.Equal(["2 Name Alder Alder Ltd", "2 Email a@x.no"], preview.Page.Texts("#ui-import-changes tbody tr"));
        Assert.Equal(["Nothing was saved. Correct the failed rows, or choose to skip them."], (await preview.ImportAsync()).Messages);
        Assert.Equal(before, site.Dump("Customers"));
        Assert.Empty(site.Dump("UiKitAdminHistory"));

        var done = (await preview.SkipAndImportAsync()).Imported();
        Assert.Equal(failures, done.Failures);
        Assert.Equal(["Alder Ltd", "Cedar"], (await ann.GetAsync("/admin/customers")).Rows);
        var lines = done.FailedRows.Text.Split("\r\n");
        Assert.Equal(["Id,Name,Email,Rep,Problem", ",\"'=<b>Date\",c@x.no,ann,Email: Another record already has this value."], lines[..2]);

        await ((Upload)$"{lines[0]}\n{lines[1].Replace("c@x", "d@x")}").ImportAsync(ann, "customers");
        Assert.Equal(["Alder Ltd", "Cedar", "=<b>Date"], (await ann.GetAsync("/admin/customers")).Rows);
    }

    [Fact]
    public async Task A_column_that_the_file_lacks_is_unchanged_an_empty_cell_clears_and_each_new_record_is_initialized()
    {
        await using var site = SheetDb.Start().Add(new Member { Name = "Ann", Notes = "Kept", Fee = 5, PostalCode = "1" });
        var done = await ((Upload)"Id,Name,Fee,Postal code\n1,Ann,\n,Bob,,\n,Cy,,").ImportAsync(site.Visitor(), "members");
        Assert.Equal("Imported. Created: 2. Changed: 1.", done.Page.Toast);

        var members = site.Use(db => db.Members.OrderBy(member => member.Id).ToList());
        Assert.Equal(("Kept", null, "1"), (members[0].Notes, members[0].Fee, members[0].PostalCode));
        Assert.Equal(3, members.DistinctBy(member => member.Badge).Count());
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_reference_is_found_by_key_or_title_within_the_scope_in_a_small_table_and_a_large_one(string engine)
    {
        await using var site = Office.StartFull(engine).Add(
            new Customer { Name = "Twin", Rep = "ann" }, new Customer { Name = "Twin", Rep = "ann" }, new Customer { Name = "3", Rep = "ann" });
        Upload file = "Subject,Customer\nA, alder \nB,1\nC,Twin (#4)\nD,\nE,Twin\nF,Birch\nG,2\nH,3\nI,Nobody\nJ,Alder (#3)";
        foreach (var isLarge in (bool[])[false, true])
        {
            if (isLarge) site.Use(db => db.Database.ExecuteSqlRaw(FiftyThousandCustomers(engine)));
            var preview = await file.PreviewAsync(site.Visitor(), "tickets");
            Assert.Equal(
                [
                    "6 Customer: Several records match “Twin”. Add the key of one, as in “Twin (#3)”.",
                    "7 Customer: No record matches “Birch”.",
                    "8 Customer: No record matches “2”.",
                    "9 Customer: Several records match “3”. Add the key of one, as in “3 (#5)”.",
                    "10 Customer: No record matches “Nobody”.",
                    "11 Customer: No record matches “Alder (#3)”.",
                ],
                preview.Failures);
            (await preview.SkipAndImportAsync()).Imported();
            var added = site.Use(db => db.Tickets.Where(ticket => ticket.Subject.Length == 1).OrderBy(ticket => ticket.Subject).ToList());
            Assert.Equal([1, 1, 4, null], added.Select(ticket => ticket.CustomerId));
            site.Change(db => db.RemoveRange(added));
        }

        await ((Upload)"Subject,CustomerId\nK,3").ImportAsync(site.Visitor(), "tickets");
        Assert.Equal(3, site.Use(db => db.Tickets.Single(ticket => ticket.Subject == "K").CustomerId));
    }

    [Fact]
    public async Task A_row_refers_to_an_earlier_one_and_a_key_that_an_earlier_row_was_given_is_not_updated()
    {
        await using var site = Odd.Start(configure: admin => admin.Importable());
        await ((Upload)"Name,Parent\nRoot,\nA,Root\nB,Root\nA1,A\n").ImportAsync(site.Visitor(), "folders");
        Assert.Equal(["A Root", "A1 A", "B Root", "Root "], site.Use(db => db.Folders.ToList()).Select(each => $"{each.Name} {each.Parent?.Name}").Order());

        var rows = string.Concat(Enumerable.Repeat(",New\n", 600));
        var preview = await ((Upload)$"Id,Name\n{rows}5,Other").PreviewAsync(site.Visitor(), "folders");
        Assert.Equal(["602 Id: Another row has this key. Change one of them."], preview.Failures);
    }

    [Fact]
    public async Task A_row_with_only_part_of_a_key_that_users_cannot_type_creates_no_second_record()
    {
        await using var site = new Site<LegacyDb>(Database.Sqlite, admin => admin.Resource<Depot>(depots => depots
            .Importable()
            .Field(depot => depot.Number, field => field.ReadOnly())));
        var preview = await ((Upload)"Number,Name\n7,Harbour").PreviewAsync(site.Visitor(), "depots");
        Assert.Equal(["2 Number: No record has this key. To create one, leave the key empty."], preview.Failures);
    }

    [Fact]
    public async Task Hidden_references_read_only_fields_and_per_user_fields_are_not_changed()
    {
        await using var site = Office.StartFull();
        var ann = site.Visitor();
        var file = await ann.DownloadAsync("/admin/tickets?export=csv");
        Assert.DoesNotContain("Birch", file.Text);
        Assert.Equal("0 0 2 0", (await file.PreviewAsync(ann, "tickets")).Counts);
        Assert.Equal("0 0 1 0", (await ((Upload)"Id,Customer id\n2,").PreviewAsync(ann, "tickets")).Counts);
        var taken = await ((Upload)"Id,Customer\n2,Alder").PreviewAsync(ann, "tickets");
        Assert.Equal(["2 Customer Hidden Alder"], taken.Page.Texts("#ui-import-changes tbody tr"));

        Upload margins = "Id,Name,Margin\n1,Desk,1";
        var preview = await margins.PreviewAsync(ann, "products");
        Assert.Equal(["Id=Id", "Name=Name", "Margin="], preview.Matches);
        var forged = preview.ValuesWith().ConvertAll(pair => pair.Item1.StartsWith("Column", StringComparison.Ordinal) && pair.Item2 == "" ? (pair.Item1, "Margin") : pair);
        Assert.Equal("0 0 1 0", (await preview.PostAsync(forged)).Counts);
        Assert.Equal("0 1 0 0", (await margins.PreviewAsync(site.Visitor("max.Managers"), "products")).Counts);
        Assert.Equal(["Id=Id", "Total="], (await ((Upload)"Id,Total\n1,5").PreviewAsync(ann, "invoices")).Matches);
    }

    [Fact]
    public async Task The_page_needs_Import_and_a_row_needs_Create_or_Edit()
    {
        await using var site = Office.StartFull(configure: admin => admin
            .Resource<Product>(products => products.Require(AdminOperation.Import, "Staff").Require(AdminOperation.Create, "Managers"))
            .Resource<Club>(clubs => clubs.Require(AdminOperation.Edit | AdminOperation.Export, "Managers")));
        Assert.Equal(HttpStatusCode.Forbidden, (await site.Visitor().GetAsync("/admin/products/import")).Status);
        Assert.DoesNotContain("/import", (await site.Visitor().GetAsync("/admin/products")).Body);
        Assert.Equal("/admin/products/import", (await site.Visitor("ann.Staff").GetAsync("/admin/products")).LinkTo("Import"));

        Upload file = "Id,Name\n1,Other\n,New";
        Assert.Equal(["3 You may not do this."], (await file.PreviewAsync(site.Visitor("ann.Staff"), "products")).Failures);
        Assert.Equal(["2 You may not do this."], (await file.PreviewAsync(site.Visitor(), "clubs")).Failures);

        await using var plain = Office.Start();
        Assert.Equal(HttpStatusCode.NotFound, (await plain.Visitor().GetAsync("/admin/products/import")).Status);
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Hooks_run_and_those_for_after_the_commit_run_once_and_never_in_a_preview(string engine)
    {
        List<int> committed = [];
        await using var site = Office.StartFull(engine, admin => admin.Resource<InvoiceLine>(lines => lines
            .BeforeSave((line, context) =>
            {
                if (line.Quantity == 13) context.Reject("Unlucky.");
            })
            .AfterCommit((line, _) => committed.Add(line.Quantity))));
        var preview = await ((Upload)"Invoice,Product,Quantity,Price\n1,Lamp,2,5\n1,Lamp,13,1\n1,Lamp,500,1\n1,Stool,3,1").PreviewAsync(site.Visitor(), "invoice-lines");
        Assert.Equal(["3 Unlucky.", "4 Quantity: The database does not allow this value."], preview.Failures);
        Assert.Empty(committed);

        (await preview.SkipAndImportAsync()).Imported();
        Assert.Equal([2, 3], committed);
        Assert.Equal(25 + 10 + 3, site.Use(db => db.Invoices.Find(1)!.Total));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task The_import_may_reach_another_server_is_checked_again_and_saves_once(string engine)
    {
        await using var first = Office.StartFull(engine);
        await using var second = Office.StartFull(engine, settings: new() { Database = first.Database });
        var ann = first.Visitor();
        var preview = await ((Upload)"Name,Email,Rep\nCedar,c@x.no,ann").PreviewAsync(ann, "customers");
        var (values, id) = (preview.ValuesWith().Append(("Step", "import")).ToList(), Guid.NewGuid());
        async Task<ImportStep> PostAsync(string site, Upload file, Guid? submission = null) =>
            new(await ann.UploadAsync(site + "/admin/customers/import", values, file, submission), file);

        var other = await PostAsync(second.Url, "Name,Email,Rep\nOther,c@x.no,ann");
        Assert.Equal(["The file or its settings have changed. Check this new preview, and then import."], other.Messages);
        Assert.NotEmpty((await preview.ImportAsync(("Email", "Notes"))).Messages);

        first.Change(db => db.Customers.Find(2)!.Email = "c@x.no");
        Assert.Equal(["2 Email: Another record already has this value."], (await PostAsync(second.Url, preview.File)).Failures);
        first.Change(db => db.Customers.Find(2)!.Email = null);
        Assert.Equal(2, first.Dump("Customers").Length);

        (await PostAsync(second.Url, preview.File, id)).Imported();
        (await PostAsync(first.Url, preview.File, id)).Imported();
        Assert.Equal(3, first.Dump("Customers").Length);
    }

    /// <summary>To the database, a server that is killed is a connection that closes.</summary>
    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task An_import_whose_connection_ends_part_way_saves_nothing(string engine)
    {
        var dies = false;
        await using var site = Office.StartFull(engine, admin => admin.Resource<Product>(products => products.AfterSave((product, context) =>
        {
            if (!dies || product.Name != "1100") return;
            context.Db.Database.GetDbConnection().Close();
            context.HttpContext.Abort();
        })));
        var preview = await Numbered(1200).PreviewAsync(site.Visitor(), "products");
        dies = true;
        await Assert.ThrowsAsync<HttpRequestException>(() => preview.ImportAsync());
        Assert.Equal((3, 0), (site.Dump("Products").Length, site.Dump("UiKitAdminHistory").Length));
    }

    [Fact]
    public async Task The_number_of_selects_follows_the_batches_and_not_the_rows()
    {
        await using var site = Office.StartFull();
        Upload file = "Subject,Customer\n" + string.Concat(Enumerable.Repeat("Call,Alder\n", 1500));
        site.Database.Commands.Clear();
        Assert.Equal("1,500 0 0 0", (await file.PreviewAsync(site.Visitor(), "tickets")).Counts);
        Assert.InRange(site.Database.Commands.Count(sql => sql.StartsWith("SELECT", StringComparison.Ordinal)), 1, 8);
    }

    [Fact]
    public async Task It_stops_after_ten_thousand_failed_rows()
    {
        await using var site = SheetDb.Start();
        var preview = await ((Upload)("Name,Fee\n" + string.Concat(Enumerable.Repeat("A,x\n", 12_000)))).PreviewAsync(site.Visitor(), "members");
        Assert.Equal(["More than 10,000 rows have failed, so the rest were not checked."], preview.Messages);
        Assert.Equal(100, preview.Failures.Length);
        Assert.Null(preview.Page.Document.QuerySelector("[name=Step]"));
    }

    [Fact]
    public async Task The_failed_rows_of_a_workbook_are_a_workbook_of_text_that_reads_back_the_same()
    {
        await using var site = SheetDb.Start();
        var file = Upload.Workbook(book => book.AddWorksheet().Cell("A1").InsertData(new[]
        {
            new object[] { "Name", "Postal code", "Fee", "Joined", "Team" }, ["=1+1", "00123", 1.234, new DateTime(2026, 3, 4), "Reds"],
        }));
        var failed = (await file.PreviewAsync(site.Visitor(), "members")).FailedRows;
        using var book = new ClosedXML.Excel.XLWorkbook(new MemoryStream(failed.Bytes));
        Assert.Equal(("rows-failed.xlsx", false), (failed.Name, book.Worksheet(1).CellsUsed().Any(cell => cell.HasFormula)));

        await failed.ImportAsync(site.Add(new Team { Name = "Reds" }).Visitor(), "members");
        var member = site.Use(db => db.Members.Single());
        Assert.Equal(("=1+1", "00123", 1.234m, new(2026, 3, 4)), (member.Name, member.PostalCode, member.Fee, member.Joined));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Owned_types_constructors_defaults_derived_types_and_keys_of_references_are_imported(string engine)
    {
        await using var site = Odd.Start(engine, admin => admin.Importable().WithHistory())
            .Add(new Course { Name = "Maths" }, new Pupil { Name = "Eva" }, new Dog { Name = "Rex" });
        var ann = site.Visitor();
        await ((Upload)"Name,Kind,Contact,Address city,Size rooms,Size floors\nMain,Store,a@b,Oslo,4,1\nBare,Kiosk,,,1,1").ImportAsync(ann, "shops");
        Assert.Equal(
            [("Bare", null, null, 1), ("Main", "a@b", "Oslo", 4)],
            site.Use(db => db.Shops.OrderBy(shop => shop.Name).ToList()).Select(shop => (shop.Name, shop.Contact?.Value, shop.Address?.City, shop.Size.Rooms)));
        Assert.Equal(2, (await ((Upload)"Name,Contact,Kind,Size rooms,Size floors\n?Why,,Store,1,1\nOk,none,Store,1,1").PreviewAsync(ann, "shops")).Failures.Count(failure => failure.Contains("is invalid", StringComparison.Ordinal)));

        await ((Upload)"Serial number,Stock,Is listed\nA,,\nB,0,no").ImportAsync(ann, "gadgets");
        Assert.Equal([(7, true), (0, false)], site.Use(db => db.Gadgets.OrderBy(each => each.SerialNumber).ToList()).Select(each => (each.Stock, each.IsListed)));

        Assert.Equal(["3 You may not do this."], (await ((Upload)"Id,Name\n1,Max\n,New").PreviewAsync(ann, "animals")).Failures);
        await ((Upload)"Course,Pupil,Points\nMaths,Eva,3").ImportAsync(ann, "grades");
        Assert.Equal("0 1 0 0", (await ((Upload)"Course,Pupil,Points\nMaths,Eva,4").PreviewAsync(ann, "grades")).Counts);

        var grades = await ann.DownloadAsync("/admin/grades?export=csv");
        Assert.Equal("0 0 1 0", (await grades.PreviewAsync(ann, "grades")).Counts);
        site.Use(db => db.Set<Grade>().ExecuteDelete());
        await grades.ImportAsync(ann, "grades");
        Assert.Equal(["'1' | '1' | '3'"], site.Dump("Grade"));
        Assert.DoesNotContain("Pin", (await ((Upload)"Name\nA").PreviewAsync(ann, "accounts")).OptionsOf("Name"));
    }

    public static Upload Numbered(int count) => new(Encoding.UTF8.GetBytes(string.Join('\n', ["Name", .. Enumerable.Range(1, count)])));

    private static string FiftyThousandCustomers(string engine) => engine == Database.MariaDb
        ? "INSERT INTO Customers (Name, Rep) SELECT 'Filler', 'ann' FROM seq_1_to_50000"
        : """
          INSERT INTO "Customers" ("Name", "Rep")
          WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 50000)
          SELECT 'Filler', 'ann' FROM numbers
          """;
}
