using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;
using Microsoft.Extensions.Logging;

namespace UiKit.Controls;

/// <summary>
/// Corrects a form before a minimal API binds it. That has no model state, so what cannot be read is a 400.
/// </summary>
internal sealed partial class MinimalApiPolicy(ILoggerFactory loggers) : MatcherPolicy, IEndpointSelectorPolicy
{
    private readonly ILogger _logger = loggers.CreateLogger("UiKit");
    private readonly ConditionalWeakTable<RouteEndpoint, RouteEndpoint> _correcting = [];

    public override int Order => int.MaxValue;

    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) => endpoints.Any(BindsAForm);

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        for (var place = 0; place < candidates.Count; place++)
        {
            var candidate = candidates[place];
            if (candidates.IsValidCandidate(place) && BindsAForm(candidate.Endpoint))
            {
                var endpoint = _correcting.GetValue((RouteEndpoint)candidate.Endpoint, Correcting);
                candidates.ReplaceEndpoint(place, endpoint, candidate.Values);
            }
        }

        return Task.CompletedTask;
    }

    private static bool BindsAForm(Endpoint endpoint) =>
        endpoint is RouteEndpoint { RequestDelegate: not null }
        && endpoint.Metadata.GetMetadata<ActionDescriptor>() is null
        && endpoint.Metadata.OfType<IParameterBindingMetadata>().Any(IsFromAForm);

    private static bool IsFromAForm(IParameterBindingMetadata parameter) =>
        parameter.ParameterInfo.ParameterType == typeof(IFormCollection)
        || parameter.ParameterInfo.GetCustomAttributes(inherit: true).OfType<IFromFormMetadata>().Any();

    /// <summary>False if the endpoint will refuse the request itself.</summary>
    private static async Task<bool> TryReadAsync(HttpContext http)
    {
        var isForged = http.Features.Get<IAntiforgeryValidationFeature>() is { IsValid: false };
        if (isForged || !http.Request.HasFormContentType) return false;
        try
        {
            await http.Request.ReadFormAsync(http.RequestAborted);
            return true;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return false;
        }
    }

    private static string? Objection(HttpContext http, CorrectedValues form)
    {
        if (form.IsTooLarge) return Refusals.TooLarge;
        if (form.HasPairs) return "A minimal API cannot bind a repeater's dictionary. Post it to an action or a page.";
        foreach (var (name, text) in form.Refused) return $"The value '{text}' is not valid for {name}.";

        foreach (var (row, seal) in form.Seals)
        {
            if (SealedValues.Open(http, seal) is not { } contents) return Refusals.OutOfDate;
            foreach (var (path, texts) in contents.Values.Where(value => value.Value is not null))
            {
                form.Values[$"{row}.{path}"] = texts;
            }
        }

        return null;
    }

    [LoggerMessage(
        EventId = 3,
        Level = LogLevel.Warning,
        Message = "A form emptied a list, which the minimal API {Endpoint} binds as null. "
            + "Treat null as an empty list there, or post the form to an action or a page.")]
    private static partial void WarnOfEmptyList(ILogger logger, string? endpoint);

    private RouteEndpoint Correcting(RouteEndpoint endpoint)
    {
        var hasWarned = false;
        return new(RespondAsync, endpoint.RoutePattern, endpoint.Order, endpoint.Metadata, endpoint.DisplayName);

        async Task RespondAsync(HttpContext http)
        {
            var isRead = await TryReadAsync(http);
            if (isRead && RefreshFilter.IsRefresh(http.Request))
            {
                await RefreshFilter.Refusal(endpoint).ExecuteAsync(http);
                return;
            }

            if (isRead && PostedForm.CorrectForm(http.Request, () => FormLimits.Of(http, null)))
            {
                var form = PostedForm.Of(http)!.Form!;
                if (Objection(http, form) is { } objection)
                {
                    await Results.Text(objection, statusCode: StatusCodes.Status400BadRequest).ExecuteAsync(http);
                    return;
                }

                if (form.Lists.ContainsValue(0) && !Interlocked.Exchange(ref hasWarned, true))
                {
                    WarnOfEmptyList(_logger, endpoint.DisplayName);
                }
            }

            await endpoint.RequestDelegate!(http);
        }
    }
}
