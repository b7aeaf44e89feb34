using System.ComponentModel;
using static UiKit.Controls.Previews.Customer;

namespace UiKit.Controls.Previews;

[Category("Forms")]
internal sealed class FieldPreview : Preview<Field>
{
    public Field Default() => new() { For = Bind(m => m.Email) };

    public Field WithError() =>
        new() { For = Bind(m => m.Email, "Enter an address such as name@example.com.", posted: "accounts") };

    public Field Enum() => new() { For = Bind(m => m.Tier) };
}

[Category("Forms")]
internal sealed class InputPreview : Preview<Input>
{
    public Input Default() => new() { For = Bind(m => m.Email) };

    public Input Affixes() => new() { For = Bind(m => m.CreditLimit), Prefix = "$", Suffix = "a month" };

    public Input Password() => new() { For = Bind(m => m.Password) };

    public Input Date() => new() { For = Bind(m => m.Since) };

    public Input Plain() => new() { Name = "q", Label = "Search", Type = "search" };
}

[Category("Forms")]
internal sealed class TextareaPreview : Preview<Textarea>
{
    public Textarea Default() => new() { For = Bind(m => m.Notes) };
}

[Category("Forms")]
internal sealed class SelectPreview : Preview<Select>
{
    public Select Default() => new() { For = Bind(m => m.Tier) };

    public Select Items() => new() { For = Bind(m => m.Country), Items = Countries };
}

[Category("Forms")]
internal sealed class CheckboxPreview : Preview<Checkbox>
{
    public Checkbox Default() => new() { For = Bind(m => m.Statement) };
}

[Category("Forms")]
internal sealed class SwitchPreview : Preview<Switch>
{
    public Switch Default() => new() { For = Bind(m => m.Statement) };
}

[Category("Forms")]
internal sealed class FileFieldPreview : Preview<FileField>
{
    public FileField Default() => new() { For = Bind(m => m.Contract), Hint = "A PDF of up to 10 MB." };
}

[Category("Forms")]
internal sealed class RadioGroupPreview : Preview<RadioGroup>
{
    public RadioGroup Default() => new() { For = Bind(m => m.Tier) };

    public RadioGroup YesOrNo() => new() { For = Bind(m => m.Exempt), Segmented = true };
}

[Category("Forms")]
internal sealed class CheckboxGroupPreview : Preview<CheckboxGroup>
{
    public CheckboxGroup Default() => new() { For = Bind(m => m.Contact) };
}

[Category("Forms")]
internal sealed class ComboboxPreview : Preview<Combobox>
{
    public Combobox Default() => new() { For = Bind(m => m.Country), Items = Countries };

    public Combobox Many() => new() { For = Bind(m => m.Markets), Items = Countries };
}

[Category("Forms")]
internal sealed class RepeaterPreview : Preview<Repeater>
{
    public Repeater Default() => new() { For = Bind(m => m.Lines), AddText = "Add a product" };
}

[Category("Forms")]
internal sealed class FieldsetPreview : Preview<Fieldset>
{
    public Fieldset Default() => new()
    {
        Legend = "Billing",
        Hint = "Only the finance team sees this.",
        Content = new Field { For = Bind(m => m.Email) },
    };
}

[Category("Forms")]
internal sealed class FormPreview : Preview<Form>
{
    public Form Default() => new() { Content = new Field { For = Bind(m => m.Email) } };

    public Form WithError() => new()
    {
        Content = new Field { For = Bind(m => m.Email, "That address is already in use.", posted: "a@example.com") },
    };
}
