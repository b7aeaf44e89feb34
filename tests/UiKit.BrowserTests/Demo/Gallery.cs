using System.Text.Json;

namespace UiKit.BrowserTests.Demo;

public static class Gallery
{
    /// <summary>The URL of each preview of the kit, the controls and the grid.</summary>
    public static IEnumerable<string> Frames =>
        from name in new[] { typeof(PreviewOptions).Assembly, typeof(Controls.Form).Assembly, typeof(Data.Grid).Assembly }.SelectMany(UiTester.PreviewNames)
        let words = Array.ConvertAll(name.Split('.'), JsonNamingPolicy.KebabCaseLower.ConvertName)
        select $"/previews/ui-{(words[0] == "file-field" ? "file" : words[0])}/{words[1]}/frame";
}
