namespace UiKit.Controls.Tests.Forms;

public static class Outcomes
{
    public const string Summary = "[data-ui=ui-error-summary]:not([hidden])";

    /// <summary>Presses a button, and returns the model that was saved, or else the errors that the page then shows.</summary>
    public static async Task<string> SaveAsync(this IWindow window, string button = "#save")
    {
        await window.LeaveByAsync(() => window.ClickAsync(button), staysIf: $"document.activeElement.matches('{Summary}')");
        return await window.OutcomeAsync();
    }

    public static Task<string> OutcomeAsync(this IWindow window) => window.ReadAsync<string>(
        $"{One("#saved")}?.textContent ?? [...document.querySelectorAll('{Summary} li')].map(item => item.textContent).join(' | ')");

    public static async Task<Tab> OpenTrialAsync(string name, string culture = "en-US", TabSettings? settings = null) =>
        await OpenAsync($"/trial/{name}?culture={culture}", settings);
}
