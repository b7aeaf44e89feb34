using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Identity;

namespace UiKit.Admin;

/// <summary>
/// Users and roles as resources. Their hooks hand each change to a manager, which validates and normalizes it.
/// A new security stamp then ends the sessions whose claims are out of date.
/// </summary>
internal static class IdentityScreens<TUser, TRole, TKey>
    where TUser : IdentityUser<TKey>
    where TRole : IdentityRole<TKey>
    where TKey : IEquatable<TKey>
{
    private const string Group = "Accounts";
    private const AdminOperation Changing = AdminOperation.Create | AdminOperation.Edit | AdminOperation.Delete;

    public static void AddTo(AdminBuilder admin, string policy)
    {
        admin.Resource<TUser>(users => ConfigureUsers(users, policy))
            .Resource<TRole>(roles => ConfigureRoles(roles, policy));

        // Other resources may still show a user's name, as the author of a record.
        foreach (var type in (Type[])[typeof(TUser), typeof(TRole)]) admin.Settings.For(type).PagePolicies.Add(policy);

        Type[] parts =
        [
            typeof(IdentityUserRole<TKey>), typeof(IdentityUserClaim<TKey>), typeof(IdentityUserLogin<TKey>),
            typeof(IdentityUserToken<TKey>), typeof(IdentityUserPasskey<TKey>), typeof(IdentityRoleClaim<TKey>),
        ];
        foreach (var part in parts.Select(admin.Settings.For)) part.IsPartOfParents = true;
        new AdminResource<IdentityUserRole<TKey>>(admin.Settings.For(parts[0]), admin.Settings)
            .Require(Changing | AdminOperation.View, policy)
            .BeforeSave(ChangeMembershipAsync)
            .BeforeDelete(ChangeMembershipAsync);
    }

    private static void ConfigureUsers(AdminResource<TUser> users, string policy) => users
        .Labelled("Users", "user").Named("users").Icon("users").Group(Group)
        .Title(user => user.UserName)
        .Require(Changing, policy)
        .List(list => list
            .Column(user => user.UserName, column => column.Searchable())
            .Column(user => user.Email, column => column.Searchable())
            .Column(user => user.EmailConfirmed, column => column.Filterable())
            .Column(user => user.LockoutEnd))
        .Form(form => form
            .Field(user => user.UserName)
            .Field(user => user.Email)
            .Field(user => user.PhoneNumber)
            .Field(user => user.EmailConfirmed))
        .Field(user => user.NormalizedUserName, field => field.Hidden())
        .Field(user => user.NormalizedEmail, field => field.Hidden())
        .Action<PasswordForm>("Set a password", SetPasswordAsync, action => action.Icon("key-round"))
        .Action("Lock", LockAsync, action => action.Icon("lock"))
        .Action("Unlock", UnlockAsync, action => action.Icon("lock-open"))
        .BeforeSave(SaveUserAsync)
        .BeforeDelete(async (user, context) =>
        {
            if (!IsOwn(user, context)) Report(await Users(context).DeleteAsync(user), context);
        });

    private static void ConfigureRoles(AdminResource<TRole> roles, string policy) => roles
        .Labelled("Roles", "role").Named("roles").Icon("shield").Group(Group)
        .Require(Changing, policy)
        .List(list => list.Column(role => role.Name, column => column.Searchable()))
        .Form(form => form.Field(role => role.Name))
        .Field(role => role.NormalizedName, field => field.Hidden())
        .BeforeSave(SaveRoleAsync)
        .BeforeDelete(SaveRoleAsync);

    private static UserManager<TUser> Users(AdminContext context) =>
        context.Services.GetRequiredService<UserManager<TUser>>();

    private static bool Report(IdentityResult result, AdminContext context, string? field = null)
    {
        foreach (var error in result.Errors) context.Reject(error.Description, field);
        return result.Succeeded;
    }

    /// <summary>Rejects the change if it is, so that administrators cannot shut themselves out.</summary>
    private static bool IsOwn(TUser user, AdminContext context)
    {
        if (Users(context).GetUserId(context.User) != $"{user.Id}") return false;
        context.Reject(
            context.Services.GetRequiredService<AdminWords>().Localize("You cannot do this to your own account."));
        return true;
    }

    private static async Task SaveUserAsync(TUser user, AdminContext context)
    {
        var (users, entry) = (Users(context), context.Db.Entry(user));
        var changesSignIn = entry.Property(each => each.UserName).IsModified
            || entry.Property(each => each.Email).IsModified
            || (entry.Property(each => each.EmailConfirmed).IsModified && !user.EmailConfirmed);
        var result = context.Operation == AdminOperation.Create ? await users.CreateAsync(user)
            : changesSignIn ? await users.UpdateSecurityStampAsync(user)
            : await users.UpdateAsync(user);
        Report(result, context);
    }

    private static async Task SaveRoleAsync(TRole role, AdminContext context)
    {
        var roles = context.Services.GetRequiredService<RoleManager<TRole>>();
        if (context.Operation == AdminOperation.Create)
        {
            Report(await roles.CreateAsync(role), context, nameof(role.Name));
            return;
        }

        var memberIds = context.Db.Set<IdentityUserRole<TKey>>()
            .Where(pair => pair.RoleId.Equals(role.Id))
            .Select(pair => pair.UserId);
        var members = await context.Db.Set<TUser>()
            .AsTracking()
            .Where(user => memberIds.Contains(user.Id))
            .ToListAsync(context.CancellationToken);
        if (members.Exists(member => IsOwn(member, context))) return;
        var isDeleted = context.Operation == AdminOperation.Delete;
        if (!Report(await (isDeleted ? roles.DeleteAsync(role) : roles.UpdateAsync(role)), context)) return;

        foreach (var member in members) Report(await Users(context).UpdateSecurityStampAsync(member), context);
    }

    private static async Task ChangeMembershipAsync(IdentityUserRole<TKey> pair, AdminContext context)
    {
        // A manager saves all that the context tracks, and would then find the next pair's work done.
        foreach (var entry in context.Db.ChangeTracker.Entries<IdentityUserRole<TKey>>().ToList())
        {
            entry.State = EntityState.Detached;
        }

        var users = Users(context);
        var user = await context.Db.Set<TUser>()
            .AsTracking()
            .SingleAsync(each => each.Id.Equals(pair.UserId), context.CancellationToken);
        var role = await context.Db.Set<TRole>()
            .SingleAsync(each => each.Id.Equals(pair.RoleId), context.CancellationToken);
        var isRemoved = context.Operation == AdminOperation.Delete;
        if (isRemoved && IsOwn(user, context)) return;

        // Renewing the stamp of the administrator's own account would sign them out.
        var result =
            await (isRemoved ? users.RemoveFromRoleAsync(user, role.Name!) : users.AddToRoleAsync(user, role.Name!));
        if (Report(result, context) && users.GetUserId(context.User) != $"{user.Id}")
        {
            Report(await users.UpdateSecurityStampAsync(user), context);
        }
    }

    private static async Task LockAsync(IQueryable<TUser> selected, AdminContext context)
    {
        var users = Users(context);
        foreach (var user in await selected.ToListAsync(context.CancellationToken))
        {
            if (IsOwn(user, context)) return;
            Report(await users.SetLockoutEnabledAsync(user, true), context);
            Report(await users.SetLockoutEndDateAsync(user, new(9000, 1, 1, 0, 0, 0, default)), context);
            Report(await users.UpdateSecurityStampAsync(user), context);
        }
    }

    private static async Task UnlockAsync(IQueryable<TUser> selected, AdminContext context)
    {
        var users = Users(context);
        foreach (var user in await selected.ToListAsync(context.CancellationToken))
        {
            // The manager changes the end of a lockout only if lockouts are enabled.
            Report(await users.SetLockoutEnabledAsync(user, true), context);
            Report(await users.SetLockoutEndDateAsync(user, null), context);
            Report(await users.ResetAccessFailedCountAsync(user), context);
        }
    }

    private static async Task SetPasswordAsync(IQueryable<TUser> selected, PasswordForm form, AdminContext context)
    {
        var users = Users(context);
        foreach (var user in await selected.ToListAsync(context.CancellationToken))
        {
            // The transaction brings the old password back if the new one is refused.
            if (!Report(await users.RemovePasswordAsync(user), context)) return;
            if (!Report(await users.AddPasswordAsync(user, form.Password), context, nameof(form.Password))) return;
        }
    }
}

internal sealed class PasswordForm
{
    [DataType(DataType.Password)]
    public string Password { get; set; } = "";
}
