using System.IO.Compression;
using Microsoft.AspNetCore.ResponseCompression;
using Microsoft.EntityFrameworkCore;
using UiKit.Demo.Models;
using UiKit.Demo.Orders;
using UiKit.Demo.Shop;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets();
builder.Services.AddControllersWithViews();
builder.Services.AddUiKitWidgets().AddUiKitRichText();
builder.Services.AddResponseCompression(compression => compression.EnableForHttps = true);
builder.Services.Configure<BrotliCompressionProviderOptions>(brotli => brotli.Level = CompressionLevel.Optimal);
builder.Services.AddSingleton<ReleaseStore>();
builder.Services.AddSingleton<SampleDatabase>();
builder.Services.AddDbContext<OrdersDb>((services, db) =>
    db.UseSqlite(services.GetRequiredService<SampleDatabase>().Open()));
builder.Services.AddSingleton<SampleShop>();
builder.Services.AddDbContext<ShopDb>((services, db) => db.UseSqlite(services.GetRequiredService<SampleShop>().Open()));
builder.Services.AddUiKitAdmin<ShopDb>(ShopAdmin.Configure);

var app = builder.Build();
app.Services.GetRequiredService<SampleDatabase>().Open();
app.Use((http, next) =>
{
    http.Response.Headers.ContentSecurityPolicy = "default-src 'self'";
    return next(http);
});

// Another site could learn what a compressed page holds from its size (BREACH), so its requests get none.
app.UseWhen(
    http => http.Request.Headers["Sec-Fetch-Site"] is not ["cross-site" or "same-site"],
    own => own.UseResponseCompression());
app.UseStatusCodePagesWithReExecute("/error");
app.UseRequestLocalization("en-US");
app.MapStaticAssets();
app.MapControllers().WithStaticAssets();

// The data is made up. A real app calls RequireAuthorization here.
app.MapUiKitAdmin("/admin").AllowAnonymous();
app.MapUiKitPreviews(previews => previews.AllowOutsideDevelopment = true);
app.Run();
