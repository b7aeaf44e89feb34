using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Content")]
internal sealed class AccordionPreview : Preview<Accordion>
{
    public Accordion Default() => new()
    {
        Exclusive = true,
        Items =
        [
            new() { Title = "When do orders ship?", Open = true, Content = "On the next working day." },
            new() { Title = "Can I return an item?", Content = "Yes, within 30 days." },
        ],
    };
}
