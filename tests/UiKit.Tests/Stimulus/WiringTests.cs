using System.Text.Json;
using System.Text.Json.Serialization;

namespace UiKit.Tests.Stimulus;

/// <summary>The exact attributes. The browser tests prove that they fire.</summary>
public class WiringTests
{
    private enum Renamed
    {
        [JsonStringEnumMemberName("N/A")]
        NotKnown,
        HTMLPage2,
    }

    private enum Aliased
    {
        Last = 1,
        Final = Last,
    }

    [Fact]
    public async Task Every_kind_of_wiring_is_written_as_stimulus_reads_it() =>
        await Verify((await new UiTester { Culture = "de-DE" }.RenderAsync(new Probe())).Normalized, "html");

    [Fact]
    public void An_enum_value_is_formatted_as_the_serializer_spells_it()
    {
        var options = new JsonSerializerOptions { Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) } };
        Enum[] members =
        [
            .. Enum.GetValues<System.Net.HttpStatusCode>(), .. Enum.GetValues<ButtonColor>(), .. Enum.GetValues<FileShare>(),
            Renamed.NotKnown, Renamed.HTMLPage2, Aliased.Final, FileShare.Read | FileShare.Delete, (ButtonColor)99,
        ];
        Assert.All(members, member => Assert.Equal(
            JsonSerializer.SerializeToElement(member, member.GetType(), options).ToString(),
            new UiAttributes().For("x", x => x.Value("v", member))["data-x-v-value"]));
    }

    [Fact]
    public void Options_follow_the_method()
    {
        var wiring = new UiAttributes().For("x", x => x.Action(On.KeyDown("esc").Prevent().Window().Passive(false).Option("open"), "Close"));
        Assert.Equal("keydown.esc@window->x#close:prevent:!passive:open", wiring["data-action"]);
    }

    [Fact]
    public async Task A_controller_is_attached_only_where_it_has_work_and_a_subclass_inherits_it()
    {
        Assert.Null((await Ui.RenderAsync(new DangerButton())).Root.GetAttribute("data-controller"));
        Assert.Equal("ui-button", (await Ui.RenderAsync(new DangerButton { ClickedText = "a" })).Root.GetAttribute("data-controller"));
        Assert.Equal("loud-beacon#ping", (await Ui.RenderAsync(new LoudBeacon())).Root.GetAttribute("data-action"));
    }

    [Fact]
    public async Task Wiring_that_could_never_work_is_refused()
    {
        AssertFails<UiKitException>(() => On.KeyDown("escape"), "'escape'", "enter, tab, esc");
        AssertFails<UiKitException>(() => On.Event("click->x#y"), "cannot name an event");
        AssertFails<UiKitException>(() => new UiAttributes().For("x", x => x.Target("a b")), "'a b'", "target");
        AssertFails<UiKitException>(() => new UiAttributes().Action("go"), "For(");
        AssertFails<UiKitException>(() => new UiAttributes().For("x", x => x.ApplyClasses("lit")), "NamedClasses(\"lit\"");
        await AssertFailsAsync<UiKitException>(() => Ui.RenderAsync(new Scriptless()), "Scriptless has no Stimulus controller", "Scriptless.cshtml.js");
    }

    [Fact]
    public void The_demo_holds_no_hand_typed_stimulus_attribute()
    {
        var files = new[] { "Components", "Views" }.SelectMany(folder => Directory.GetFiles(Repo.PathOf("src/UiKit.Demo/" + folder), "*", SearchOption.AllDirectories))
            .Where(path => Path.GetExtension(path) is ".cs" or ".cshtml").ToList();
        Assert.NotEmpty(files);
        Assert.All(files, path => Assert.DoesNotMatch(@"data[-_](controller|action|[\w-]+[-_](target|value|param|class|outlet))\b", File.ReadAllText(path)));
    }

    private sealed class Scriptless : UiComponent
    {
        protected override void Build(UiElement root) => root.Action("go");
    }
}
