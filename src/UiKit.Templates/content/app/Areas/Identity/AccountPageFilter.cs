using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.UI.V5.Pages.Account.Internal;
using Microsoft.AspNetCore.Identity.UI.V5.Pages.Account.Manage.Internal;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Core.Infrastructure;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit;

namespace Company.NewApp.Areas.Identity;

/// <summary>
/// Identity's page models throw, or end in a bare error, for an old page or a damaged link.
/// This leads the user to a page where they can go on.
/// </summary>
public sealed class AccountPageFilter(SignInManager<IdentityUser> signIn, ITempDataDictionaryFactory tempData)
    : IAsyncPageFilter, IAlwaysRunResultFilter
{
    private const string BrokenLink =
        "That link is incomplete or out of date. Copy the whole of it, or ask for a new one.";

    private UserManager<IdentityUser> Users => signIn.UserManager;

    public Task OnPageHandlerSelectionAsync(PageHandlerSelectedContext context) => Task.CompletedTask;

    public async Task OnPageHandlerExecutionAsync(
        PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        if (context.HandlerInstance is not PageModel page)
        {
            await next();
            return;
        }

        var arguments = context.HandlerArguments;
        var hasReturnUrl = arguments.TryGetValue("returnUrl", out var url);
        if (hasReturnUrl && !page.Url.IsLocalUrl(url as string)) arguments.Remove("returnUrl");

        var user = await Users.GetUserAsync(page.User);
        context.Result = await DetourAsync(page, user);
        if (context.Result is not null) return;

        var stamp = user?.SecurityStamp;
        var executed = await next();
        if (HasBrokenLink(page, executed))
        {
            (executed.Result, executed.ExceptionHandled) = (ToSignIn(page, BrokenLink), true);
        }

        // Turning two-factor on or off ends the user's other sessions, and must not end this one.
        var isManaging = context.ActionDescriptor.ViewEnginePath
            .StartsWith("/Account/Manage/", StringComparison.Ordinal);
        if (isManaging && user is not null && user.SecurityStamp != stamp) await signIn.RefreshSignInAsync(user);
    }

    /// <summary>An antiforgery token is good for one user, so a sign-in or a sign-out spoils every open form.</summary>
    public void OnResultExecuting(ResultExecutingContext context)
    {
        if (context.Result is not IAntiforgeryValidationFailedResult) return;
        var request = context.HttpContext.Request;
        var messages = tempData.GetTempData(context.HttpContext);
        messages.AddToast("That page was out of date, so nothing was done.", AlertType.Warning);
        messages.Save();
        context.Result = new LocalRedirectResult(request.PathBase + request.Path + request.QueryString);
    }

    public void OnResultExecuted(ResultExecutedContext context)
    {
    }

    private static bool HasBrokenLink(PageModel page, PageHandlerExecutedContext executed) =>
        page is ConfirmEmailModel or ConfirmEmailChangeModel or ResetPasswordModel or RegisterConfirmationModel
        && (executed.Exception is FormatException
            || executed.Result is NotFoundObjectResult or BadRequestObjectResult
            || executed.Result is RedirectToPageResult { PageName: "/Index" });

    private static RedirectToPageResult ToSignIn(PageModel page, string reason)
    {
        page.TempData[nameof(LoginModel.ErrorMessage)] = reason;
        return page.RedirectToPage("/Account/Login", new { returnUrl = ReturnUrlOf(page) });
    }

    private static string? ReturnUrlOf(PageModel page) =>
        page.Request.Query["returnUrl"] is [var url] && page.Url.IsLocalUrl(url) ? url : null;

    /// <summary>Null if the page's own handler can run.</summary>
    private async Task<IActionResult?> DetourAsync(PageModel page, IdentityUser? user)
    {
        var isPost = HttpMethods.IsPost(page.Request.Method);
        switch (page)
        {
            case LoginWith2faModel or LoginWithRecoveryCodeModel
                when await signIn.GetTwoFactorAuthenticationUserAsync() is null:
                return user is null
                    ? ToSignIn(page, "That took too long. Sign in again.")
                    : page.LocalRedirect(ReturnUrlOf(page) ?? "~/");
            case Disable2faModel or GenerateRecoveryCodesModel when user?.TwoFactorEnabled != true:
                return page.RedirectToPage("./TwoFactorAuthentication");
            case DownloadPersonalDataModel when !isPost:
                return page.RedirectToPage("./PersonalData");

            // Identity would report success. This is the error for a wrong link too, so it reveals no account.
            case ResetPasswordModel reset when isPost && page.ModelState.IsValid
                && await Users.FindByEmailAsync(reset.Input.Email) is null:
                page.ModelState.AddModelError("", Users.ErrorDescriber.InvalidToken().Description);
                return null;
            default:
                return null;
        }
    }
}
