using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class InputPreview : Preview<Input>
{
    public Input Default() => new() { For = Bind(m => m.Email) };

    public Input Affixes() => new() { For = Bind(m => m.CreditLimit), Prefix = "$", Suffix = "a month" };

    public Input Password() => new() { For = Bind(m => m.Password) };

    public Input Date() => new() { For = Bind(m => m.Since) };

    public Input Slider() => new() { Name = "volume", Label = "Volume", Value = "40", Slider = true };

    public Input Color() => new() { Name = "brand", Label = "Brand colour", Value = "#0f766e", ColorPicker = true };

    public Input OneTimeCode() => new() { Name = "code", Label = "Code", CodeLength = 6 };

    public Input Plain() => new() { Name = "q", Label = "Search", Type = "search" };
}
