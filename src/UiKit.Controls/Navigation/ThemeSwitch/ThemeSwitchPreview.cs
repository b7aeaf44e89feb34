using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Actions")]
internal sealed class ThemeSwitchPreview : Preview<ThemeSwitch>
{
    public ThemeSwitch Default() => new();
}
