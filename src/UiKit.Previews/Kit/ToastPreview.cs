using System.ComponentModel;

namespace UiKit.Previews;

[Category("Feedback")]
internal sealed class ToastPreview : Preview<Toast>
{
    public Toast Default() => new()
    {
        Timeout = 0,
        Messages =
        [
            .. Enum.GetValues<AlertType>()
                .Select(type => new ToastMessage { Type = type, Content = $"A message of type {type}." }),
        ],
    };
}
