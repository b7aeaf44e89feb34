namespace UiKit.Previews;

internal sealed class ToastPreview : Preview<Toast>
{
    public Toast Default() => new()
    {
        Timeout = 0,
        Messages = [.. Enum.GetValues<AlertType>().Select(type => new ToastMessage { Type = type, Content = $"A message of type {type}." })],
    };
}
