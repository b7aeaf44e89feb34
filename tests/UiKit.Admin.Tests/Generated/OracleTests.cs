using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Admin.Tests.Generated;

/// <summary>
/// Does the same to two databases, through the admin's pages and through a plain <see cref="DbContext"/>.
/// After each step their tables must be equal, and the admin must have refused just what the context could not save.
/// </summary>
public class OracleTests
{
    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task The_admin_writes_what_a_plain_context_does_for_generated_models(string engine)
    {
        var current = new CurrentShape();
        var settings = new SiteSettings { Services = services => services.AddSingleton(current) };
        await using var admin = new Site<GeneratedDb>(engine, each => each.AllResources().StoresTimesInUtc(), settings);
        await using var plain = new Site<GeneratedDb>(engine, _ => { }, settings);

        // Each database takes its own part of the 76, which together pair every two kinds.
        var share = Array.IndexOf([Database.Sqlite, Database.Postgres, Database.MariaDb], engine);
        foreach (var seed in Seeds.First(38).Select(seed => (2 * seed) + (share % 2)))
        {
            var shape = current.Shape = Shape.Of(seed);
            foreach (var site in new[] { admin, plain })
            {
                site.Change(db => db.GetService<Microsoft.EntityFrameworkCore.Storage.IRelationalDatabaseCreator>().CreateTables());
            }

            var error = await Record.ExceptionAsync(new Run(shape, admin, plain).AllStepsAsync);
            Assert.True(error is null, $"{shape}\n{error}");
        }
    }

    private sealed class Run(Shape shape, Site<GeneratedDb> admin, Site<GeneratedDb> plain)
    {
        private const string Zone = "north, 1";

        private readonly Visitor _user = admin.Visitor();

        private string[] Lists { get; set; } = [];

        public async Task AllStepsAsync()
        {
            Lists = [.. (await _user.GetAsync("/admin")).Document.QuerySelectorAll("main a")
                .Select(link => link.GetAttribute("href")!)
                .Reverse()];
            string[] owners = [await CreateOwnerAsync(1), await CreateOwnerAsync(2)];
            var first = await CreateItemAsync(1, "First", owner: 1) ?? await CreateItemAsync(2, "Valid", owner: 1);
            var number = shape.Rule == Rule.Check ? 2 : 1;
            await CreateItemAsync(3, shape.Rule == Rule.Default ? "" : "First", owner: 1);

            var edit = first!.Replace("/details/", "/edit/", StringComparison.Ordinal);
            if (shape.Key.IsGenerated) number = int.Parse(first.Split('/')[^1], null);
            await StepAsync(() => _user.SubmitAsync(edit), _ => { });
            await StepAsync(
                async () => await _user.SubmitAsync(edit, [.. Posted(shape.Value.Second), .. await OwnerInputAsync(2)]),
                db => Set(db, Find(db, shape.ItemType, number), shape.Value.Second, Find(db, shape.OwnerType, 2)));
            await StepAsync(() => _user.SubmitAsync(edit), _ => { });
            if (shape.Link == Link.ManyToMany) await AttachAsync(first, number);
            await admin.Services.VerifyUiKitAdminAsync();

            foreach (var (place, owner) in owners.Index().Reverse())
            {
                await StepAsync(() => _user.SubmitAsync(owner.Replace("/details/", "/delete/", StringComparison.Ordinal)), db =>
                {
                    if (shape.Link == Link.ClientCascade) LoadItems(db);
                    db.Remove(Find(db, shape.OwnerType, place + 1));
                });
            }
        }

        private static (string, string?)[] Posted(Typed value) =>
            [("Value", null), .. value.Texts.Select(text => ("Value", (string?)text))];

        private void LoadItems(DbContext db) =>
            ((IQueryable<object>)typeof(DbContext).GetMethod(nameof(db.Set), [])!.MakeGenericMethod(shape.ItemType)
                .Invoke(db, null)!).Load();

        private object Find(DbContext db, Type type, int number) =>
            db.Find(type, shape.Key.IsComposite ? [Zone, shape.Key.Make(number).Value] : [shape.Key.Make(number).Value])!;

        private object New(Type type, int number, string name)
        {
            var record = Activator.CreateInstance(type)!;
            if (!shape.Key.IsGenerated) type.GetProperty("Id")!.SetValue(record, shape.Key.Make(number).Value);
            type.GetProperty("Zone")!.SetValue(record, Zone);
            type.GetProperty("Name")!.SetValue(record, name);
            return record;
        }

        private void Set(DbContext db, object item, Typed value, object owner)
        {
            shape.ItemType.GetProperty("Value")!.SetValue(item, value.Value);
            if (shape.Link != Link.ManyToMany) shape.ItemType.GetProperty("Owner")!.SetValue(item, owner);
            if (db.Entry(item).State == EntityState.Detached) db.Add(item);
        }

        private (string, string?)[] Identity(int number, string name) =>
            [("Id", shape.Key.Make(number).Texts[0]), ("Zone", Zone), ("Name", name)];

        /// <summary>As a combobox does: it searches, and posts the value of the match.</summary>
        private async Task<string> ChoiceAsync(string field, int owner)
        {
            using var matches = System.Text.Json.JsonDocument.Parse(
                (await _user.GetAsync($"{Lists[1]}/lookup/{field}?q=owner+{owner}")).Body);
            return Assert.Single(matches.RootElement.EnumerateArray()).GetProperty("value").GetString()!;
        }

        private async Task<(string, string?)[]> OwnerInputAsync(int owner) =>
            shape.Link == Link.ManyToMany ? [] : [("OwnerId", await ChoiceAsync("OwnerId", owner))];

        private async Task<string> CreateOwnerAsync(int number) => (await StepAsync(
            () => _user.SubmitAsync(Lists[0] + "/create", Identity(number, $"Owner {number}")),
            db => db.Add(New(shape.OwnerType, number, $"Owner {number}"))))!;

        private Task<string?> CreateItemAsync(int number, string name, int owner) => StepAsync(
            async () =>
                await _user.SubmitAsync(
                    Lists[1] + "/create", [.. Identity(number, name), .. Posted(shape.Value.First), .. await OwnerInputAsync(owner)]),
            db => Set(db, New(shape.ItemType, number, name), shape.Value.First, Find(db, shape.OwnerType, owner)));

        private async Task AttachAsync(string item, int number)
        {
            System.Collections.IList OwnersOf(DbContext db)
            {
                var owners = db.Entry(Find(db, shape.ItemType, number)).Collection("Owners");
                owners.Load();
                return (System.Collections.IList)owners.CurrentValue!;
            }

            (string, string?)[] keys = [("Keys", await ChoiceAsync("owners", 1)), ("Keys", await ChoiceAsync("owners", 2))];
            await StepAsync(
                () => _user.SubmitAsync(item.Replace("/details/", "/attach/", StringComparison.Ordinal) + "?list=owners", keys),
                db => Array.ForEach([1, 2], owner => OwnersOf(db).Add(Find(db, shape.OwnerType, owner))));

            var details = await _user.GetAsync(item);
            var selected = details.Find("[aria-label='Select Owner 1']").GetAttribute("value")!;
            await StepAsync(() => details.BulkAsync("Detach", selected), db => OwnersOf(db).Remove(Find(db, shape.OwnerType, 1)));
        }

        /// <returns>The URL that the admin went to; null if it refused.</returns>
        private async Task<string?> StepAsync(Func<Task<Page>> inAdmin, Action<DbContext> inContext)
        {
            var page = await inAdmin();
            var refusal = Record.Exception(() => plain.Change(inContext));
            Assert.True(refusal is null or DbUpdateException, $"{refusal}");
            if (refusal is null) page.Saved();
            else Assert.NotEmpty(page.Texts("main [data-ui=ui-error-summary] li, main [data-ui-status] a"));

            Assert.Equal(shape.Tables.SelectMany(plain.Dump), shape.Tables.SelectMany(admin.Dump));
            return refusal is null ? page.Url : null;
        }
    }
}
