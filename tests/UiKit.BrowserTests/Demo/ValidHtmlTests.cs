using System.Text.Json.Nodes;

namespace UiKit.BrowserTests.Demo;

[Collection(Levels.All)]
[Trait(Levels.Level, Levels.All)]
public class ValidHtmlTests(DemoSite demo) : IClassFixture<DemoSite>
{
    private const string Control = "invalid.html";

    [Fact]
    public async Task The_nu_checker_finds_no_error_in_the_demo_or_the_gallery()
    {
        var folder = Directory.CreateTempSubdirectory("uikit-vnu-");
        try
        {
            using var client = demo.CreateClient();
            var pages = Gallery.Frames.Select(frame => frame[..^"/frame".Length]);
            foreach (var path in DemoPageTests.Paths.Concat<string>(Gallery.Frames).Concat(pages))
            {
                var name = string.Concat(path.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
                await File.WriteAllTextAsync(Path.Combine(folder.FullName, name + ".html"), await client.GetStringAsync(path));
            }

            await File.WriteAllTextAsync(Path.Combine(folder.FullName, Control), "<!DOCTYPE html><title>.</title><main><main></main></main>");
            var errors = await ErrorsInAsync(folder.FullName);
            Assert.NotEqual(0, errors.RemoveAll(error => error.StartsWith(Control, StringComparison.Ordinal)));
            Assert.True(errors.Count == 0, string.Join('\n', errors));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task<List<string>> ErrorsInAsync(string folder)
    {
        var jar = Repo.PathOf("artifacts/vnu/node_modules/vnu-jar/build/dist/vnu.jar");
        Assert.True(File.Exists(jar), "The Nu checker is missing. Run .ci/tools.");
        string[] options = ["--errors-only", "--format", "json", "--stdout", "--exit-zero-always"];
        var report = await Command.RunAsync(folder, "java", ["-jar", jar, .. options, "."]);
        return
        [
            .. from message in JsonNode.Parse(report)!["messages"]!.AsArray()
               select $"{Path.GetFileName((string)message["url"]!)}: {message["message"]} {message["extract"]}",
        ];
    }
}
