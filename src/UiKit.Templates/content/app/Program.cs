using Company.NewApp.Models;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddControllersWithViews();
builder.Services.AddUiKitControls();
builder.Services.AddSingleton<ProductStore>();

var app = builder.Build();
if (!app.Environment.IsDevelopment())
{
    app.UseExceptionHandler("/Home/Error");
    app.UseHsts();
    app.UseHttpsRedirection();
}

app.MapStaticAssets();
app.MapDefaultControllerRoute().WithStaticAssets();

// The gallery of components, at /previews. It is served only in Development.
app.MapUiKitPreviews();
app.Run();
