using CsCheck;

namespace UiKit.Tests.Rendering;

/// <summary>Short pieces of markup are joined and long ones are passed on, which must never show.</summary>
public class LongMarkupTests
{
    private static readonly Gen<int> Length = Gen.OneOf(Gen.Int[0, 9], Gen.Int[123, 133], Gen.Int[507, 517]);

    [Fact]
    public async Task Nested_components_write_pieces_of_any_length_whole_and_in_order()
    {
        foreach (var lengths in Length.Array[0, 30].Seeded(200))
        {
            var texts = lengths.Select((length, place) => new string((char)('a' + (place % 26)), length)).ToArray();
            var inside = string.Concat(texts.Select(text => $"<b title=\"{text}\">{text}</b>"));
            var inner = $"<div data-ui=\"pieces\">{inside}</div>";
            var html = await Ui.RenderAsync(new Pieces { Texts = texts, Inner = new Pieces { Texts = texts } });
            Assert.Equal($"<div data-ui=\"pieces\">{inside}{inner}</div>", html.Html);
        }
    }

    private sealed class Pieces : UiComponent
    {
        public string[] Texts { get; set; } = [];

        public Pieces? Inner { get; set; }

        protected override void Build(UiElement root) =>
            root.Append(Texts.Select(text => this.Wire().Set("title", text).Element("b", text)), Inner);
    }
}
