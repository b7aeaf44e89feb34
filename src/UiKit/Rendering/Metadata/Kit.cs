namespace UiKit.Rendering;

/// <summary>Tells the kit's own packages from an app's and from other libraries.</summary>
internal static class Kit
{
    public static bool Has(Type type) =>
        type.Assembly.GetName().Name
            is "UiKit" or "UiKit.Controls" or "UiKit.Data" or "UiKit.Widgets" or "UiKit.RichText" or "UiKit.Admin"
            or "UiKit.Previews";
}
