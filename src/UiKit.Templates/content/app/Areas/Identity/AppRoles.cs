using Microsoft.AspNetCore.Identity;

namespace Company.NewApp.Areas.Identity;

/// <summary>The roles that open the admin. Each also names an authorization policy. Registering grants neither.</summary>
public static class AppRoles
{
    /// <summary>May use the admin.</summary>
    public const string Staff = "Staff";

    /// <summary>May also manage users and roles.</summary>
    public const string Administrator = "Administrator";

    public static IServiceCollection AddRolePolicies(this IServiceCollection services) => services
        .AddAuthorizationBuilder()
        .AddPolicy(Staff, policy => policy.RequireRole(Staff, Administrator))
        .AddPolicy(Administrator, policy => policy.RequireRole(Administrator))
        .Services;

    /// <summary>Handles <c>--make-admin</c>, which only someone who can run the app on its server can pass.</summary>
    /// <returns>The exit code.</returns>
    public static async Task<int> MakeAdministratorAsync(IServiceProvider services, string email)
    {
        await using var scope = services.CreateAsyncScope();
        var users = scope.ServiceProvider.GetRequiredService<UserManager<IdentityUser>>();
        var roles = scope.ServiceProvider.GetRequiredService<RoleManager<IdentityRole>>();

        // Anyone can register with any email address, and only its owner can confirm it.
        if (await users.FindByEmailAsync(email) is not { EmailConfirmed: true } user)
        {
            await Console.Error.WriteLineAsync($"{email} has no confirmed account. Register, and follow the link in the email.");
            return 1;
        }

        foreach (var role in (string[])[Staff, Administrator])
        {
            if (!await roles.RoleExistsAsync(role)) Require(await roles.CreateAsync(new(role)));
        }

        if (!await users.IsInRoleAsync(user, Administrator)) Require(await users.AddToRoleAsync(user, Administrator));
        Require(await users.UpdateSecurityStampAsync(user));
        Console.WriteLine($"{email} is an administrator, and must sign in again.");
        return 0;
    }

    private static void Require(IdentityResult result)
    {
        if (!result.Succeeded) throw new InvalidOperationException(result.ToString());
    }
}
