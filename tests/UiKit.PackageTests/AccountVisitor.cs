namespace UiKit.PackageTests;

/// <summary>One session in an app with accounts, which fills in its pages' forms without a browser.</summary>
public sealed class AccountVisitor(string app) : IDisposable
{
    private readonly HttpClient _client = new() { BaseAddress = new(app + "/Identity/Account/") };

    public RenderedHtml Page { get; private set; } = new("");

    public Uri Url { get; private set; } = new(app);

    /// <summary>The page's heading, errors, alerts and toasts.</summary>
    public string Says => string.Join(" | ", Page.FindAll("h1, [data-ui=ui-error-summary] li, [data-ui=ui-alert], [data-slot=message]").Select(each => each.TextContent.Trim()));

    /// <summary>The link in the email that Development shows.</summary>
    public string EmailedLink => Page.Find("[data-ui=ui-alert] a").GetAttribute("href")!;

    public async Task<string> OpenAsync(string path) => await ShowAsync(await _client.GetAsync(path));

    /// <summary>Sends the page's last form that has the first of these fields.</summary>
    public async Task<string> SendAsync(params (string Name, string Text)[] fields)
    {
        var form = Page.FindAll(fields is [var (first, _), ..] ? $"form:has([name='Input.{first}'])" : "main form")[^1];
        var hidden = form.QuerySelectorAll("[type=hidden][name]").Select(input => KeyValuePair.Create(input.GetAttribute("name")!, input.GetAttribute("value") ?? ""));
        using var body = new FormUrlEncodedContent(hidden.Concat(fields.Select(field => KeyValuePair.Create("Input." + field.Name, field.Text))));
        return await ShowAsync(await _client.PostAsync(new Uri(Url, form.GetAttribute("action") ?? ""), body));
    }

    public async Task<string> SignInAsync(string email, string password)
    {
        await OpenAsync("Login");
        return await SendAsync(("Email", email), ("Password", password));
    }

    public async Task RegisterAsync(string email, string password)
    {
        await OpenAsync("Register");
        Assert.Contains("Check your email", await SendAsync(("Email", email), ("Password", password), ("ConfirmPassword", password)));
        Assert.Contains("Thank you", await OpenAsync(EmailedLink));
    }

    public async Task<bool> IsSignedInAsync()
    {
        await OpenAsync("Manage");
        return Url.AbsolutePath.EndsWith("/Manage", StringComparison.Ordinal);
    }

    public void Dispose() => _client.Dispose();

    private async Task<string> ShowAsync(HttpResponseMessage response)
    {
        using (response)
        {
            (Url, Page) = (response.RequestMessage!.RequestUri!, new(await response.Content.ReadAsStringAsync()));
            Assert.True(response.IsSuccessStatusCode, $"{Url} gave {response.StatusCode}: {Page.Html[..Math.Min(Page.Html.Length, 600)]}");
            return Says;
        }
    }
}
