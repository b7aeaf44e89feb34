using System.IO.Compression;
using Microsoft.AspNetCore.ResponseCompression;
using Microsoft.EntityFrameworkCore;
using UiKit.Demo.Models;
using UiKit.Demo.Orders;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets();
builder.Services.AddControllersWithViews();
builder.Services.AddUiKitControls();
builder.Services.AddResponseCompression();
builder.Services.Configure<BrotliCompressionProviderOptions>(brotli => brotli.Level = CompressionLevel.Optimal);
builder.Services.AddSingleton<ReleaseStore>();
builder.Services.AddSingleton<SampleDatabase>();
builder.Services.AddDbContext<OrdersDb>((services, db) =>
    db.UseSqlite(services.GetRequiredService<SampleDatabase>().Open()));

var app = builder.Build();
app.Services.GetRequiredService<SampleDatabase>().Open();
app.Use((http, next) =>
{
    http.Response.Headers.ContentSecurityPolicy = "default-src 'self'";
    return next(http);
});
app.UseResponseCompression();
app.UseRequestLocalization("en-US");
app.MapStaticAssets();
app.MapControllers().WithStaticAssets();
app.MapUiKitPreviews(previews => previews.AllowOutsideDevelopment = true);
app.Run();
