using System.IO.Compression;
using Company.NewApp;
#if (auth)
using Company.NewApp.Areas.Identity;
#endif
using Company.NewApp.Data;
#if (auth)
using Microsoft.AspNetCore.Identity.UI.Services;
#endif
using Microsoft.AspNetCore.ResponseCompression;
using Microsoft.EntityFrameworkCore;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddControllersWithViews();
builder.Services.AddUiKitData(data => data.CurrencySymbol = "$");
builder.Services.AddDbContext<AppDb>(db => db.UseSqlite(builder.Configuration.GetConnectionString("App")));
builder.Services.AddUiKitAdmin<AppDb>(AppAdmin.Configure);
builder.Services.AddResponseCompression(compression => compression.EnableForHttps = true);
builder.Services.Configure<BrotliCompressionProviderOptions>(brotli => brotli.Level = CompressionLevel.Optimal);
#if (auth)

// Before production:
// - Replace Outbox with an IEmailSender that sends. Until then nobody can confirm an account there.
// - Keep the data protection keys somewhere that lasts, and that all servers share.
builder.Services.AddSingleton<IEmailSender, Outbox>();
builder.Services.AddAccounts().AddRolePolicies();
#endif

var app = builder.Build();
await Schema.PrepareAsync(app.Services);
#if (auth)
if (args is [.., "--make-admin", var email])
{
    Environment.ExitCode = await AppRoles.MakeAdministratorAsync(app.Services, email);
    return;
}
#endif

// Behind a proxy, call UseForwardedHeaders here, and then UsePathBase if the app is not at the root.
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
app.UseStatusCodePagesWithReExecute("/Home/Error");
app.UseRouting();
#if (auth)
app.UseAuthentication();
#endif
app.UseAuthorization();

// Files are public, and skip the middleware after routing.
app.MapStaticAssets().ShortCircuit();
app.MapDefaultControllerRoute().WithStaticAssets();
#if (auth)
app.MapRazorPages().WithStaticAssets();
app.MapUiKitAdmin("/admin").RequireAuthorization(AppRoles.Staff);
#else

// Until you call RequireAuthorization("…") on this, it is served only in Development.
app.MapUiKitAdmin("/admin");
#endif

// The gallery of components, at /previews. It is served only in Development.
app.MapUiKitPreviews();
app.Run();
