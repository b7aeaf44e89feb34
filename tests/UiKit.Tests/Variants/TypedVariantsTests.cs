namespace UiKit.Tests.Variants;

public class TypedVariantsTests
{
    private static readonly ClassVariants<Props, Part> Definition = new(v => v
        .CompoundSlots([Part.Base, Part.StartIcon], "shared", when: p => p.Busy)
        .When(p => p.Busy && p.Size != Size.Small, s => s.Slot(Part.Base, "compound").Slot(Part.StartIcon, "spin"))
        .When(p => p.Size == Size.Small, "px-3")
        .When(p => p.Size == Size.Medium || p.Size == Size.Large, "px-6")
        .When(p => !p.Busy, "idle")
        .When(p => p.Gap == Size.Large, "gap-8")
        .Base("p-1 px-2")
        .Base(Part.StartIcon, "size-4")
        .Default(p => p.Gap, Size.Large));

    public enum Size { Small = 10, Medium = 20, Large = -1 }

    public enum Part { StartIcon, Base }

    public enum MorePart { Base, Label, StartIcon }

    [Theory]
    [InlineData(Size.Small, false, "p-1 px-3 idle gap-8", "size-4")]
    [InlineData(Size.Large, false, "p-1 px-6 idle gap-8", "size-4")]
    [InlineData(Size.Small, true, "p-1 px-3 gap-8 shared", "size-4 shared")]
    [InlineData(Size.Medium, true, "p-1 px-6 gap-8 compound shared", "size-4 spin shared")]
    public void Tiers_keep_their_order_however_they_were_declared(Size size, bool busy, string root, string icon)
    {
        var props = new Props { Size = size, Busy = busy };
        Assert.Equal((root, root, icon), (Definition.Render(props), Definition.Render(props, Part.Base), Definition.Render(props, Part.StartIcon)));
    }

    [Fact]
    public void A_set_axis_replaces_its_default_and_the_caller_wins() => Assert.Equal("idle p-8", Definition.Render(new() { Gap = Size.Small }, @class: "p-8"));

    [Fact]
    public void Empty_extensions_inherit_everything_through_any_number_of_levels()
    {
        var grandchild = Definition.Extend<Props>(_ => { }).Extend<Child>(_ => { });
        var props = new Child { Size = Size.Large, Busy = true };
        Assert.All(Enum.GetValues<Part>(), part => Assert.Equal(Definition.Render(props, part), grandchild.Render(props, part)));
    }

    [Fact]
    public void A_child_wins_may_add_axes_and_slots_and_leaves_its_parent_unchanged()
    {
        var child = Definition.Extend<Child, MorePart>(v => v.When(c => c.Size == Size.Small, "px-0").When(c => c.Loud, s => s.Slot(MorePart.Label, "uppercase")));
        var props = new Child { Loud = true };
        Assert.Equal(("p-1 idle gap-8 px-0", "uppercase", "size-4"), (child.Render(props), child.Render(props, MorePart.Label), child.Render(props, MorePart.StartIcon)));
        Assert.Equal("p-1 px-3 idle gap-8", Definition.Render(props));
    }

    [Fact]
    public void A_captured_variable_is_read_when_the_definition_is_made()
    {
        var sizes = new[] { Size.Medium };
        var definition = new ClassVariants<Props>(v => v.When(p => sizes.Contains(p.Size), "chosen"));
        sizes = [Size.Small];
        Assert.Equal(("chosen", ""), (definition.Render(new() { Size = Size.Medium }), definition.Render(new())));
    }

    [Fact]
    public void Mistakes_are_named_with_what_is_valid()
    {
        AssertFails<VariantException>(() => Definition.Render(new() { Size = (Size)99 }), "Props.Size", "'99'", "Small, Medium, Large");
        AssertFails<VariantException>(() => Definition.Render(new(), (Part)7), "'7'", "start-icon, base");
        AssertFails<VariantException>(() => new ClassVariants<Props>(v => v.When(p => p.Text == "", "x")), "Props.Text", "enum or bool");
        AssertFails<VariantException>(() => new ClassVariants<Props>(v => v.When(p => p.Equals(null), "x")), "as a whole");
        AssertFails<UiKitException>(() => Definition.Render(new(), @class: new string('a', 65_537)), "65537", "65536");
    }

    public class Props
    {
        public Size Size { get; set; } = Size.Small;

        public Size? Gap { get; set; }

        public bool Busy { get; set; }

        public string? Text { get; set; }
    }

    public class Child : Props
    {
        public bool Loud { get; set; }
    }
}
