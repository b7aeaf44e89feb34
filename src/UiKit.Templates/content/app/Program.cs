using System.IO.Compression;
using Company.NewApp.Models;
using Microsoft.AspNetCore.ResponseCompression;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddControllersWithViews();
builder.Services.AddUiKitControls();
builder.Services.AddResponseCompression(compression => compression.EnableForHttps = true);
builder.Services.Configure<BrotliCompressionProviderOptions>(brotli => brotli.Level = CompressionLevel.Optimal);
builder.Services.AddSingleton<ProductStore>();

var app = builder.Build();
if (!app.Environment.IsDevelopment())
{
    app.UseExceptionHandler("/Home/Error");
    app.UseHsts();
    app.UseHttpsRedirection();
}

// Another site could learn what a compressed page holds from its size (BREACH), so its requests get none.
app.UseWhen(
    http => http.Request.Headers["Sec-Fetch-Site"] is not ["cross-site" or "same-site"],
    own => own.UseResponseCompression());

app.MapStaticAssets();
app.MapDefaultControllerRoute().WithStaticAssets();

// The gallery of components, at /previews. It is served only in Development.
app.MapUiKitPreviews();
app.Run();
