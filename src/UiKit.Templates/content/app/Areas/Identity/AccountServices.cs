using Company.NewApp.Data;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace Company.NewApp.Areas.Identity;

/// <summary>Sets up ASP.NET Core Identity, with the changes that this folder makes to its defaults.</summary>
public static class AccountServices
{
    public static IServiceCollection AddAccounts(this IServiceCollection services)
    {
        services
            .AddDefaultIdentity<IdentityUser>(identity =>
            {
                identity.SignIn.RequireConfirmedAccount = true;
                identity.User.RequireUniqueEmail = true;

                // The user name is the email address, which may hold characters such as an apostrophe.
                identity.User.AllowedUserNameCharacters = "";
            })
            .AddRoles<IdentityRole>()
            .AddEntityFrameworkStores<AppDb>()
            .AddSignInManager<AppSignInManager>()
            .AddErrorDescriber<AccountErrors>();
        services.ConfigureApplicationCookie(cookie => cookie.Events.OnValidatePrincipal = EndRevokedSessionAsync);
        services.AddRazorPages(pages => pages.Conventions.AddAreaFolderApplicationModelConvention(
            "Identity", "/Account", page => page.Filters.Add(new TypeFilterAttribute<AccountPageFilter>())));
        return services;
    }

    /// <summary>
    /// Ends a session at its next request once the password has changed or the account is gone.
    /// Identity alone checks only every 30 minutes. This costs one query by key for each request.
    /// </summary>
    private static async Task EndRevokedSessionAsync(CookieValidatePrincipalContext context)
    {
        var signIn = context.HttpContext.RequestServices.GetRequiredService<SignInManager<IdentityUser>>();
        if (await signIn.ValidateSecurityStampAsync(context.Principal) is not null)
        {
            await SecurityStampValidator.ValidatePrincipalAsync(context);
            return;
        }

        context.RejectPrincipal();
        await signIn.SignOutAsync();
    }

    private sealed class AccountErrors : IdentityErrorDescriber
    {
        public override IdentityError InvalidToken() => new()
        {
            Code = nameof(InvalidToken),
            Description =
                "This link is for another email address, or it has expired. Check the address, or ask for a new link.",
        };
    }
}
