using System.Globalization;

namespace UiKit.Data;

/// <summary>Sets the current cultures until it is disposed.</summary>
internal readonly struct CultureScope : IDisposable
{
    private readonly CultureInfo _culture = CultureInfo.CurrentCulture;
    private readonly CultureInfo _uiCulture = CultureInfo.CurrentUICulture;

    public CultureScope(CultureInfo culture, CultureInfo uiCulture) => Set(culture, uiCulture);

    public void Dispose() => Set(_culture, _uiCulture);

    private static void Set(CultureInfo culture, CultureInfo uiCulture)
    {
        if (culture != CultureInfo.CurrentCulture) CultureInfo.CurrentCulture = culture;
        if (uiCulture != CultureInfo.CurrentUICulture) CultureInfo.CurrentUICulture = uiCulture;
    }
}
