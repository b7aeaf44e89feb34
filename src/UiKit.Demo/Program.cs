using UiKit.Demo.Models;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets();
builder.Services.AddControllersWithViews();
builder.Services.AddUiKit();
builder.Services.AddSingleton<ReleaseStore>();

var app = builder.Build();
app.Use((http, next) =>
{
    http.Response.Headers.ContentSecurityPolicy = "default-src 'self'";
    return next(http);
});
app.UseRequestLocalization("en-US");
app.MapStaticAssets();
app.MapControllers().WithStaticAssets();
app.MapUiKitPreviews(previews => previews.AllowOutsideDevelopment = true);
app.Run();
