using System.Net;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Admin.Tests;

public class IdentityTests
{
    [Fact]
    public async Task AllResources_leaves_out_Identitys_tables_and_the_keys()
    {
        await using var site = Start(Database.Sqlite, admin => admin.AllResources());
        var ann = site.Visitor("ann.Managers");
        Assert.Equal(["Home", "Posts"], (await ann.GetAsync("/admin")).Texts("[data-ui=ui-nav] a"));
        foreach (var name in (string[])["users", "roles", "user-roles", "user-claims", "user-tokens", "data-protection-keys"])
        {
            Assert.Equal(HttpStatusCode.NotFound, (await ann.GetAsync("/admin/" + name)).Status);
        }

        var post = (await ann.SubmitAsync("/admin/posts/create", ("AuthorId", "bob"))).Saved();
        Assert.Equal(("bob", 0), (post.Detail("Author"), post.Texts("dd a").Length));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Users_and_roles_are_changed_through_the_managers_by_administrators_alone(string engine)
    {
        await using var site = Start(engine, admin => admin.AllResources().UsersAndRoles("Managers"));
        var (ann, staff) = (site.Visitor("ann.Managers"), site.Visitor("bob"));
        IdentityUser Bob() => site.Use(db => db.Users.Find("bob")!);
        foreach (var url in (string[])["users", "users/details/ann", "roles", "roles/create"])
        {
            Assert.Equal(HttpStatusCode.Forbidden, (await staff.GetAsync("/admin/" + url)).Status);
        }

        Assert.Equal("ann", (await staff.SubmitAsync("/admin/posts/create", ("AuthorId", "ann"))).Saved().Detail("Author"));

        Assert.Equal(["Username 'BOB' is already taken."], (await ann.SubmitAsync("/admin/users/create", ("UserName", "BOB"))).Errors);
        (await ann.SubmitAsync("/admin/users/create", ("UserName", "Cy"), ("PasswordHash", "x"))).Saved();
        Assert.Null(site.Use(db => db.Users.Single(user => user.NormalizedUserName == "CY")).PasswordHash);
        string[] roles =
        [
            .. await Task.WhenAll(((string[])["Editors", "Owners"]).Select(async name =>
                (await ann.SubmitAsync("/admin/roles/create", ("Name", name))).Url.Split('/')[^1])),
        ];

        var stamp = Bob().SecurityStamp;
        var details = (await ann.SubmitAsync("/admin/users/attach/bob?list=roles", ("Keys", roles[0]), ("Keys", roles[1]))).Saved();
        Assert.Equal(["Editors", "Owners"], details.Rows.Order());
        Assert.DoesNotContain(Bob().SecurityStamp!, details.Body);
        Assert.NotEqual(stamp, stamp = Bob().SecurityStamp);
        Assert.Empty((await details.BulkAsync("Detach", roles)).Saved().Rows);
        Assert.NotEqual(stamp, Bob().SecurityStamp);

        var password = await (await ann.GetAsync("/admin/users")).BulkAsync("Set a password", "bob");
        Assert.Contains("Password: Passwords must", (await password.SubmitAsync(("Password", "short"))).Errors[0]);
        Assert.Equal("old", Bob().PasswordHash);
        (await password.SubmitAsync(("Password", "Long enough 1!"))).Saved();
        Assert.Equal(
            PasswordVerificationResult.Success,
            new PasswordHasher<IdentityUser>().VerifyHashedPassword(Bob(), Bob().PasswordHash!, "Long enough 1!"));
        (await (await ann.GetAsync("/admin/users")).BulkAsync("Lock", "bob")).Saved();
        Assert.Equal(9000, Bob().LockoutEnd?.Year);

        (await ann.SubmitAsync($"/admin/roles/attach/{roles[0]}?list=users", ("Keys", "bob"))).Saved();
        (await ann.SubmitAsync("/admin/users/delete/bob")).Saved();
        (await ann.SubmitAsync("/admin/roles/delete/" + roles[0])).Saved();
        Assert.Equal((2, 1), site.Use(db => (db.Users.Count(), db.Roles.Count())));
        await site.Services.VerifyUiKitAdminAsync();
    }

    [Fact]
    public async Task An_administrator_cannot_shut_themselves_out()
    {
        const string Own = "You cannot do this to your own account.";
        await using var site = Start(Database.Sqlite, admin => admin.UsersAndRoles("Managers"))
            .Add(
                new IdentityRole { Id = "r", Name = "Managers", NormalizedName = "MANAGERS" },
                new IdentityUserRole<string> { UserId = "ann", RoleId = "r" });
        var ann = site.Visitor("ann.Managers");
        Assert.Equal([Own], (await ann.SubmitAsync("/admin/users/delete/ann")).Errors);
        Assert.Equal([Own], (await ann.SubmitAsync("/admin/roles/delete/r")).Errors);
        Assert.Equal([Own], (await ann.SubmitAsync("/admin/roles/edit/r", ("Name", "Other"))).Errors);
        Assert.Equal(Own, (await (await ann.GetAsync("/admin/users")).BulkAsync("Lock", "ann", "bob")).Toast);
        Assert.Equal(Own, (await (await ann.GetAsync("/admin/users/details/ann")).BulkAsync("Detach", "r")).Toast);
        Assert.Equal((1, 0), site.Use(db => (db.UserRoles.Count(), db.Users.Count(user => user.LockoutEnd != null))));
    }

    private static Site<AccountsDb> Start(string engine, Action<AdminBuilder> configure) =>
        new Site<AccountsDb>(engine, configure, new()
        {
            Services = services =>
                services.AddIdentityCore<IdentityUser>().AddRoles<IdentityRole>().AddEntityFrameworkStores<AccountsDb>(),
        }).Add(((string[])["ann", "bob"]).Select(name =>
            new IdentityUser(name) { Id = name, NormalizedUserName = name.ToUpperInvariant(), PasswordHash = "old" }));

    public class AccountsDb(DbContextOptions options) : IdentityDbContext(options)
    {
        public DbSet<Post> Posts => Set<Post>();

        public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();
    }

    public class Post
    {
        public int Id { get; set; }

        public IdentityUser? Author { get; set; }
    }

    /// <summary>As it is scaffolded.</summary>
    public class DataProtectionKey
    {
        public int Id { get; set; }

        public string? Xml { get; set; }
    }
}
