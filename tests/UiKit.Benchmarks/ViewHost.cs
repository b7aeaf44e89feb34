using System.Reflection;
using System.Reflection.Emit;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UiKit.Benchmarks;

/// <summary>An MVC app that runs a view as a request would, down to the UTF-8 bytes, without a socket.</summary>
public sealed class ViewHost(bool withUiKit, int extraComponents = 0)
{
    /// <summary>With an endpoint, links are made by endpoint routing, as in a real request.</summary>
    private static readonly Endpoint Routed = new(null, null, null);

    public WebApplication App { get; } = Build(withUiKit, extraComponents);

    /// <summary>Listens on a loopback port. Only then are there routes to link to.</summary>
    public async Task<ViewHost> StartAsync()
    {
        App.MapControllers();
        App.Urls.Add("http://127.0.0.1:0");
        await App.StartAsync();
        return this;
    }

    public async Task RenderAsync(string view, object? model, Stream? body = null)
    {
        await using var scope = App.Services.CreateAsyncScope();
        var http = new DefaultHttpContext { RequestServices = scope.ServiceProvider, Request = { Method = "GET", Scheme = "http", Host = new("localhost") }, Response = { Body = body ?? Stream.Null } };
        http.SetEndpoint(Routed);
        var data = new ViewDataDictionary(App.Services.GetRequiredService<IModelMetadataProvider>(), new ModelStateDictionary());
        data.Model = model;
        var result = new ViewResult { ViewName = $"/Views/{view}.cshtml", ViewData = data };
        await result.ExecuteResultAsync(new ActionContext(http, new RouteData(), new ActionDescriptor()));
    }

    private static WebApplication Build(bool withUiKit, int extraComponents)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { ApplicationName = "UiKit.Benchmarks", EnvironmentName = Environments.Production });
        builder.Logging.ClearProviders();
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        var mvc = builder.Services.AddControllersWithViews();
        if (extraComponents > 0) mvc.PartManager.ApplicationParts.Add(new AssemblyPart(Components(extraComponents)));
        if (withUiKit) builder.Services.AddUiKitData();
        return builder.Build();
    }

    private static Assembly Components(int count)
    {
        var assembly = new PersistedAssemblyBuilder(new($"Extra{Guid.NewGuid():N}"), typeof(object).Assembly);
        var module = assembly.DefineDynamicModule("Extra");
        for (var i = 0; i < count; i++) module.DefineType($"Extra{i}", TypeAttributes.Public, typeof(UiComponent)).CreateType();
        using var image = new MemoryStream();
        assembly.Save(image);
        return Assembly.Load(image.ToArray());
    }
}
