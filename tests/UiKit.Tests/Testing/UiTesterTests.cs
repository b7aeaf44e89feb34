using System.Globalization;

namespace UiKit.Tests.Testing;

public class UiTesterTests
{
    [Fact]
    public void Variant_names_cover_every_value_and_every_compound() => Assert.Equal(
        [
            "Color-Gray", "Color-Primary", "Color-Blue", "Color-Green", "Color-Yellow", "Color-Red", "Size-Base", "Size-Large", "Shape-Pill", "Shape-Rounded",
            "Removable-False", "Removable-True", "Size-Base_Removable-True", "Size-Large_Removable-True",
        ],
        UiTester.VariantNames<Badge>());

    [Fact]
    public void Normalised_html_is_indented_and_has_stable_ids_and_no_token() => Assert.Equal(
        """
        <tr id="id-1-row">
          <td aria-labelledby="id-2-a id-1-row" hidden>
            a &lt; b &amp; c
            <input name="__RequestVerificationToken" value="{token}">
            <pre> a  b</pre>
          </td>
        </tr>
        """,
        new RenderedHtml("""
            <tr id=ui-0123456789-7-row><td hidden aria-labelledby="ui-0123456789-2-1-a ui-0123456789-7-row"> a &lt;
            b &amp; c<!-- x --><input value=secret name=__RequestVerificationToken><pre> a  b</pre></td></tr>
            """).Normalized);

    [Fact]
    public async Task The_culture_does_not_outlive_a_render()
    {
        var before = CultureInfo.CurrentCulture;
        await new UiTester { Culture = "ja-JP" }.RenderAsync(new Badge());
        Assert.Same(before, CultureInfo.CurrentCulture);
    }

    [Fact]
    public async Task Mistakes_say_what_there_is()
    {
        var html = await Ui.RenderAsync(new Badge { Text = "New" });
        AssertFails<UiKitException>(() => html.Find("table"), "'table'", "New</span>");
        await AssertFailsAsync<UiKitException>(() => Ui.RenderVariantAsync(new Badge(), "Color-Grey"), "Did you mean 'Color-Gray'");
        await AssertFailsAsync<UiKitException>(() => Ui.RenderPreviewAsync(KitPreviews, "Alert.Defualt"), "Did you mean 'Alert.Default'");
        Assert.Equal(["Note.Counted", "Note.InTheLayout", "Note.InRazor"], UiTester.PreviewNames(typeof(Site).Assembly));
    }
}
