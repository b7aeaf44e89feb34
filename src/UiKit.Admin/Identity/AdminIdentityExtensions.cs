using Microsoft.AspNetCore.Identity;

namespace UiKit.Admin;

/// <summary>Extension methods that add screens for ASP.NET Core Identity.</summary>
public static class AdminIdentityExtensions
{
    /// <summary>Adds screens for users and roles, which write through Identity's managers.</summary>
    /// <param name="admin">The admin, whose context must be the one that Identity stores its data in.</param>
    /// <param name="policy">The authorization policy of those who may use them. They can grant any role.</param>
    public static AdminBuilder UsersAndRoles(this AdminBuilder admin, string policy) =>
        admin.UsersAndRoles<IdentityUser, IdentityRole, string>(policy);

    /// <inheritdoc cref="UsersAndRoles(AdminBuilder, string)" />
    /// <typeparam name="TUser">The type of a user.</typeparam>
    /// <typeparam name="TRole">The type of a role.</typeparam>
    /// <typeparam name="TKey">The type of their keys.</typeparam>
    public static AdminBuilder UsersAndRoles<TUser, TRole, TKey>(this AdminBuilder admin, string policy)
        where TUser : IdentityUser<TKey>
        where TRole : IdentityRole<TKey>
        where TKey : IEquatable<TKey>
    {
        ArgumentNullException.ThrowIfNull(admin);
        IdentityScreens<TUser, TRole, TKey>.AddTo(admin, admin.Settings.Use(policy));
        return admin;
    }
}
