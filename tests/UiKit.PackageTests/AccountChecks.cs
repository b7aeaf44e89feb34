namespace UiKit.PackageTests;

/// <summary>What goes wrong with accounts: stolen sessions, guesses, typing mistakes, damaged links and old pages.</summary>
public sealed class AccountChecks(string app)
{
    private const string Email = "o'neil@example.com";
    private const string Taken = "buyer@example.com";

    public async Task RunAsync()
    {
        using AccountVisitor owner = new(app), thief = new(app);
        await owner.RegisterAsync(Email, "First-1");
        await thief.SignInAsync(Email, "First-1");
        Assert.True(await thief.IsSignedInAsync());
        await ResetPasswordAsync(owner);
        Assert.False(await thief.IsSignedInAsync());

        await thief.SignInAsync(Email, "Second-2");
        await thief.OpenAsync("Logout");
        await owner.SignInAsync(Email, "Second-2");
        await owner.OpenAsync("Manage/ChangePassword");
        Assert.Contains("has been changed", await owner.SendAsync(("OldPassword", "Second-2"), ("NewPassword", "Third-3"), ("ConfirmPassword", "Third-3")));
        Assert.Contains("You are signed out", await thief.SendAsync());
        Assert.True(await owner.IsSignedInAsync());

        await ChangeToATakenEmailAsync(owner);
        await OpenOldPagesAsync(owner, thief);
        await thief.SignInAsync(Email, "Third-3");
        await owner.OpenAsync("Manage/DeletePersonalData");
        await owner.SendAsync(("Password", "Third-3"));
        Assert.False(await thief.IsSignedInAsync());

        await owner.RegisterAsync(Email, "First-1");
        for (var guess = 0; guess < 5; guess++) await thief.SignInAsync(Email, $"Guess-{guess}");
        Assert.Contains("This account is locked", await thief.SignInAsync(Email, "First-1"));
    }

    private static async Task ResetPasswordAsync(AccountVisitor owner)
    {
        await owner.OpenAsync("ForgotPassword");
        await owner.SendAsync(("Email", Email));
        var link = owner.EmailedLink;
        foreach (var cut in new[] { link[..^1], link[..^2], link[..^3], link.Split('?')[0] })
        {
            Assert.Matches("link is incomplete|Choose a new password", await owner.OpenAsync(cut));
        }

        await owner.OpenAsync(link);
        var unknown = await owner.SendAsync(("Email", "oneil@example.com"), ("Password", "Second-2"), ("ConfirmPassword", "Second-2"));
        Assert.Contains("for another email address", unknown);
        Assert.Equal(unknown, await owner.SendAsync(("Email", Taken), ("Password", "Second-2"), ("ConfirmPassword", "Second-2")));
        Assert.Contains("Your password is set", await owner.SendAsync(("Email", Email), ("Password", "Second-2"), ("ConfirmPassword", "Second-2")));
    }

    private static async Task ChangeToATakenEmailAsync(AccountVisitor owner)
    {
        await owner.OpenAsync("Manage/Email");
        await owner.SendAsync(("NewEmail", Taken));
        await owner.OpenAsync(owner.EmailedLink);
        Assert.Contains("danger", owner.Page.Find("[data-ui=ui-alert]").ClassName);
        await owner.OpenAsync("Manage/Email");
        Assert.Contains(Email, owner.Page.Find("main").TextContent);
    }

    private static async Task OpenOldPagesAsync(AccountVisitor signedIn, AccountVisitor signedOut)
    {
        foreach (var page in "ConfirmEmail ConfirmEmail?userId=x&code=a ConfirmEmailChange?userId=x&email=a&code=a RegisterConfirmation".Split(' '))
        {
            Assert.Contains("link is incomplete", await signedOut.OpenAsync(page));
        }

        Assert.Contains("took too long", await signedOut.OpenAsync("LoginWith2fa?returnUrl=/Products"));
        Assert.Equal("?returnUrl=%2FProducts", signedOut.Url.Query);
        foreach (var page in "Manage/Disable2fa Manage/GenerateRecoveryCodes Manage/ShowRecoveryCodes Manage/DownloadPersonalData".Split(' '))
        {
            Assert.Contains("Your account", await signedIn.OpenAsync(page));
        }
    }
}
