using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace Company.NewApp.Areas.Identity;

public sealed class AppSignInManager(
    UserManager<IdentityUser> users,
    IHttpContextAccessor http,
    IUserClaimsPrincipalFactory<IdentityUser> claims,
    IOptions<IdentityOptions> options,
    ILogger<SignInManager<IdentityUser>> logger,
    IAuthenticationSchemeProvider schemes,
    IUserConfirmation<IdentityUser> confirmation)
    : SignInManager<IdentityUser>(users, http, claims, options, logger, schemes, confirmation)
{
    /// <summary>Identity's own sign-in page does not count a wrong password towards a lockout.</summary>
    public override Task<SignInResult> CheckPasswordSignInAsync(
        IdentityUser user, string password, bool lockoutOnFailure) =>
        base.CheckPasswordSignInAsync(user, password, lockoutOnFailure: true);

    /// <summary>Codes are made of capitals, and people type them in either case.</summary>
    public override Task<SignInResult> TwoFactorRecoveryCodeSignInAsync(string recoveryCode) =>
        base.TwoFactorRecoveryCodeSignInAsync(recoveryCode.Trim().ToUpperInvariant());
}
