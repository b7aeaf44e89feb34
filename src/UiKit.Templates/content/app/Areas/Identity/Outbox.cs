using Microsoft.AspNetCore.Identity.UI.Services;

namespace Company.NewApp.Areas.Identity;

/// <summary>Sends nothing. In Development, the account pages show the last email instead.</summary>
public sealed class Outbox(IHostEnvironment host, ILogger<Outbox> log) : IEmailSender
{
    private Email? _last;

    /// <summary>The last email, once.</summary>
    public Email? Take() => Interlocked.Exchange(ref _last, null);

    public Task SendEmailAsync(string email, string subject, string htmlMessage)
    {
        if (host.IsDevelopment()) _last = new(email, htmlMessage);
        else log.LogError("'{Subject}' was not sent. Replace Outbox with a real IEmailSender in Program.cs.", subject);
        return Task.CompletedTask;
    }

    public sealed record Email(string To, string Html);
}
