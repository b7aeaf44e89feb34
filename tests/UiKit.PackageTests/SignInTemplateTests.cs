using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;

namespace UiKit.PackageTests;

[Collection(nameof(LastBuild))]
public class SignInTemplateTests(LastBuild workspace)
{
    private const string Email = "buyer@example.com";
    private const string Account = "/Identity/Account/";
    private const string Password = "Second-2";
    private const string HomePage = "await (await fetch('/')).text()";

    [Fact]
    public async Task The_readmes_commands_give_an_app_where_one_registers_signs_in_and_keeps_a_supplier()
    {
        var user = workspace.Folder("sign-in");
        var commands = CodeBlock.In("README.md").Single(block => block.Code.Contains("uikit-resource", StringComparison.Ordinal)).Code;
        Assert.EndsWith("dotnet run\n", commands);
        await user.RunAsync(commands.Replace("dotnet run\n", ""));
        user.Replace("Program.cs", "// Behind a proxy,", "app.UseForwardedHeaders(new() { ForwardedHeaders = Microsoft.AspNetCore.HttpOverrides.ForwardedHeaders.All });\napp.UsePathBase(\"/shop\");\n//");
        await user.RunAsync("dotnet build -warnaserror");
        await using (var app = await user.StartAsync("run --no-build --"))
        {
            await using var tab = await Tab.OpenAsync(app.Url + "/admin/suppliers?export=csv");
            await Expect(tab["h1"]).ToHaveTextAsync("Sign in");
            await RegisterAndResetAsync(tab);
            await BecomeTheAdministratorAsync(tab, app.Url, user);
            await tab.GoAsync(app.Url + "/admin/products");
            await SignInAsync(tab);
            await tab.GoAsync(app.Url + "/admin/suppliers");
            await UseSuppliersAsync(tab);
            await tab.GoAsync(app.Url + "/admin/users");
            await tab.LeaveByAsync(() => tab.ClickAsync("tbody th a"));
            await Expect(tab["tbody th"]).ToHaveTextAsync(["Administrator"]);
            await tab.AssertSoundAsync();
            await UseTwoFactorAsync(tab, app.Url);
            await new AccountChecks(app.Url).RunAsync();
            await AskThroughAProxyAsync(app.Url);
            await SignInAgainBesideAnOpenFormAsync(tab, app.Url);
            Assert.DoesNotContain(tab.Requests, request => request.Contains("jquery", StringComparison.Ordinal) || request.Contains("bootstrap", StringComparison.Ordinal));
        }

        Assert.DoesNotContain("jquery", File.ReadAllText(user.PathOf("bin/Debug/net10.0/Shop.staticwebassets.endpoints.json")));
        await using (var again = await user.StartAsync("run --no-build --"))
        {
            await using var dark = await Tab.OpenAsync(again.Url + "/admin/suppliers", new() { Dark = true });
            await SignInAsync(dark);
            await Expect(dark["tbody th"]).ToHaveTextAsync(["Fern Bakery", "Alder Books"], new() { UseInnerText = true });
            await dark.AssertSoundAsync();
            await dark.AddRecordAsync("New supplier", "Dune Cycles");
            foreach (var page in "Manage Manage/Email Manage/ChangePassword Manage/PersonalData Manage/DeletePersonalData Manage/ExternalLogins Manage/ResetAuthenticator Lockout AccessDenied ResendEmailConfirmation Logout".Split(' '))
            {
                await dark.GoAsync(again.Url + Account + page);
                await dark.AssertSoundAsync();
            }
        }

        // With no email sender, production must not hand out the link that confirms an account.
        await using var production = await user.StartAsync("bin/Debug/net10.0/Shop.dll");
        Assert.DoesNotContain("ConfirmEmail", await production.GetAsync($"{Account}RegisterConfirmation?email={Email}"));
    }

    private static async Task RegisterAndResetAsync(Tab tab)
    {
        await FollowAsync(tab, "Register");
        await SendAsync(tab, "Register", ("Email", Email), ("Password", "weak-enough"), ("ConfirmPassword", "weak-enough"));
        await Expect(tab["[data-ui=ui-error-summary]"]).ToContainTextAsync("digit");
        await SendAsync(tab, "Register", ("Password", "First-1"), ("ConfirmPassword", "First-1"));
        await FollowAsync(tab, "clicking here");
        await FollowAsync(tab, "Sign in");
        await FollowAsync(tab, "Forgot your password?");
        await SendAsync(tab, "Send the link", ("Email", Email));
        await FollowAsync(tab, "clicking here");
        await SendAsync(tab, "Set the password", ("Email", Email), ("Password", Password), ("ConfirmPassword", Password));
        await Expect(tab["h1"]).ToHaveTextAsync("Your password is set");
    }

    private static async Task BecomeTheAdministratorAsync(Tab tab, string app, Project user)
    {
        await tab.GoAsync(app + "/admin");
        await SignInAsync(tab);
        await Expect(tab["h1"]).ToHaveTextAsync("Not allowed");
        Assert.DoesNotContain("ui-metric", await tab.ReadAsync<string>(HomePage));

        var command = CodeBlock.In("docs/new-app.md").Single(block => block.Code.Contains("--make-admin", StringComparison.Ordinal)).Code;
        command = command.Replace("dotnet run", "dotnet run --no-build");
        Assert.Contains("has no confirmed account", (await Record.ExceptionAsync(() => user.RunAsync(command)))?.Message);
        Assert.Contains("is an administrator", await user.RunAsync(command.Replace("you@example.com", Email)));
    }

    private static async Task UseSuppliersAsync(Tab tab)
    {
        await tab.AssertSoundAsync();
        Assert.Contains("ui-metric", await tab.ReadAsync<string>(HomePage));
        await tab.AddRecordAsync("New supplier", "Fern Bakery");
        await tab.AddRecordAsync("New supplier", "Alder Books");
        await tab["[name=q]"].FillAsync("fern");
        await Expect(tab["tbody th"]).ToHaveTextAsync(["Fern Bakery"]);
        await tab.Button("Export").ClickAsync();
        var file = await tab.Page.RunAndWaitForDownloadAsync(() => tab[":popover-open"].GetByText("CSV").ClickAsync());
        Assert.Equal(["Name,Id", "Fern Bakery,1"], await File.ReadAllLinesAsync(await file.PathAsync()));
    }

    private static async Task UseTwoFactorAsync(Tab tab, string app)
    {
        await tab.GoAsync(app + Account + "Manage/TwoFactorAuthentication");
        await FollowAsync(tab, "Set up an app");
        var key = await tab["#key"].InnerTextAsync();
        Assert.Matches("^otpauth://totp/Shop:.*&issuer=Shop&", await tab["#open"].GetAttributeAsync("href"));
        await SendAsync(tab, "Turn on two-factor", ("Code", CodeFor(key)));
        var recovery = await tab["#codes li"].First.InnerTextAsync();
        await tab.Page.Context.ClearCookiesAsync();
        await tab.GoAsync(app + "/admin/products?sort=name");
        await tab["[name='Input.RememberMe'][type=checkbox]"].CheckAsync();
        await SendAsync(tab, "Sign in", ("Email", Email), ("Password", "Wrong-1"));
        await SignInAsync(tab);
        var codePage = tab.Page.Url;
        await SendAsync(tab, "Sign in", ("TwoFactorCode", "000000"));
        await SendAsync(tab, "Sign in", ("TwoFactorCode", CodeFor(key)));
        Assert.True((await tab.Page.Context.CookiesAsync()).Single(cookie => cookie.Name.EndsWith("Identity.Application", StringComparison.Ordinal)).Expires > 0);
        await Expect(tab.Page).ToHaveURLAsync(app + "/admin/products?sort=name");
        await tab.GoAsync(codePage);
        await Expect(tab.Page).ToHaveURLAsync(app + "/admin/products?sort=name");

        await SignOutAndInAsync(tab);
        await FollowAsync(tab, "Use a recovery code");
        await SendAsync(tab, "Sign in", ("RecoveryCode", "WRONG"));
        await SendAsync(tab, "Sign in", ("RecoveryCode", recovery.ToLowerInvariant()));
        await tab.GoAsync(app + Account + "Manage/Disable2fa");
        await SendAsync(tab, "Turn it off");
        await Expect(tab["[data-ui=ui-alert]"]).ToContainTextAsync("disabled");
    }

    private static async Task AskThroughAProxyAsync(string app)
    {
        using var proxy = new HttpClient(new HttpClientHandler { AllowAutoRedirect = false });
        proxy.DefaultRequestHeaders.Add("X-Forwarded-Proto", "https");
        proxy.DefaultRequestHeaders.Add("X-Forwarded-Host", "shop.example");
        using var response = await proxy.GetAsync(app + "/shop/admin/products");
        Assert.Equal($"https://shop.example/shop{Account}Login?ReturnUrl=%2Fshop%2Fadmin%2Fproducts", response.Headers.Location?.OriginalString);
    }

    private static async Task SignInAgainBesideAnOpenFormAsync(Tab tab, string app)
    {
        await tab.GoAsync(app + "/admin/products/edit/1");
        await tab["[name=Name]"].FillAsync("Kept desk");
        await tab.Page.Context.ClearCookiesAsync();
        await tab.Button("Save").ClickAsync();
        await Expect(tab["[data-slot=notice]"]).ToContainTextAsync("signed out");
        await tab.RunAsync($$"""
            const page = new DOMParser().parseFromString(await (await fetch('{{Account}}Login')).text(), 'text/html');
            const body = new FormData(page.querySelector('#login'));
            body.set('Input.Email', '{{Email}}');
            body.set('Input.Password', '{{Password}}');
            await fetch('{{Account}}Login', { method: 'POST', body })
            """);
        await tab.LeaveByAsync(() => tab.Button("Try again").ClickAsync());
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("Saved.");
    }

    private static async Task SignOutAndInAsync(Tab tab)
    {
        await tab.AssertSoundAsync();
        await tab.Button("Account").ClickAsync();
        await tab.LeaveByAsync(() => tab.Page.GetByRole(AriaRole.Menuitem, new() { Name = "Sign out" }).ClickAsync());
        await FollowAsync(tab, "Sign in");
        await SignInAsync(tab);
    }

    private static Task SignInAsync(Tab tab) => SendAsync(tab, "Sign in", ("Email", Email), ("Password", Password));

    private static async Task SendAsync(Tab tab, string button, params (string Name, string Text)[] fields)
    {
        await tab.AssertSoundAsync();
        foreach (var (name, text) in fields) await tab[$"[name='Input.{name}']"].FillAsync(text);
        await tab.LeaveByAsync(() => tab.Button(button).ClickAsync());
    }

    private static async Task FollowAsync(Tab tab, string link)
    {
        await tab.AssertSoundAsync();
        await tab.LeaveByAsync(() => tab.Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).ClickAsync());
    }

    /// <summary>What an authenticator app would show now, by RFC 6238.</summary>
    [SuppressMessage("Security", "CA5350", Justification = "The standard names this hash.")]
    private static string CodeFor(string key)
    {
        var bits = string.Concat(key.Replace(" ", "").Select(letter => $"{"abcdefghijklmnopqrstuvwxyz234567".IndexOf(letter):B5}"));
        var step = new byte[8];
        BinaryPrimitives.WriteInt64BigEndian(step, DateTimeOffset.UtcNow.ToUnixTimeSeconds() / 30);
        var hash = HMACSHA1.HashData(bits.Chunk(8).Select(each => Convert.ToByte(new string(each), 2)).ToArray(), step);
        return $"{(BinaryPrimitives.ReadInt32BigEndian(hash.AsSpan(hash[^1] & 15)) & int.MaxValue) % 1_000_000:D6}";
    }
}
