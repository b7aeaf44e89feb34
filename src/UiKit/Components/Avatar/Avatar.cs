using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Components;
using UiKit.Rendering;

namespace UiKit;

/// <summary>A person's picture. It shows their initials if there is no picture or it fails to load.</summary>
[HtmlTargetElement("ui-avatar")]
[RuntimeViewComponent]
public class Avatar : UiComponent, IValidatableObject
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<Avatar, Part> Variants = new(v => v
        .Base("inline-flex shrink-0 items-center justify-center overflow-hidden align-middle font-semibold select-none")
        .Base("bg-ui-primary-tint text-ui-primary-strong dark:bg-ui-primary-tint dark:text-ui-primary-strong")
        .Base(Looks.ForcedEdge)
        .Base(Part.Image, "size-full object-cover")
        .Base(Part.Initials, "leading-none whitespace-nowrap")
        .When(a => a.Shape == AvatarShape.Circle, "rounded-full")
        .When(a => a.Shape == AvatarShape.Square, "rounded-ui-sm")
        .When(a => a.Size == AvatarSize.Tiny, "size-6 text-[0.625rem]")
        .When(a => a.Size == AvatarSize.Small, "size-8 text-xs")
        .When(a => a.Size == AvatarSize.Normal, "size-10 text-sm")
        .When(a => a.Size == AvatarSize.Medium, "size-12 text-lg")
        .When(a => a.Size == AvatarSize.Large, "size-14 text-xl")
        .When(a => a.Size == AvatarSize.XLarge, "size-16 text-2xl sm:size-24 sm:text-4xl")
        .When(a => a.Size == AvatarSize.XxLarge, "size-24 text-4xl sm:size-32 sm:text-5xl")
        .When(a => a.Border, "border-2 border-ui-primary-accent dark:border-ui-primary-accent"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The picture.</summary>
        Image,

        /// <summary>The initials.</summary>
        Initials,
    }

    /// <summary>The URL of the picture. <c>~/</c> stands for the app's root.</summary>
    public string? Url { get; set; }

    /// <summary>The initials to show. Set either this or <c>name</c>.</summary>
    public string? Initials { get; set; }

    /// <summary>The person's name, which is the accessible name and supplies the initials.</summary>
    /// <remarks>The initials come from the first and last words, ignoring any in brackets.</remarks>
    public string? Name { get; set; }

    /// <summary>The shape of the avatar.</summary>
    public AvatarShape Shape { get; set; }

    /// <summary>The size of the avatar.</summary>
    public AvatarSize Size { get; set; }

    /// <summary>Adds a ring in the brand color.</summary>
    public bool Border { get; set; }

    /// <summary>The letters that are shown: <see cref="Initials"/>, or the initials of <see cref="Name"/>.</summary>
    public string Letters => string.IsNullOrWhiteSpace(Initials) ? NameInitials.Of(Name ?? "") : Initials.Trim();

    /// <inheritdoc />
    public virtual IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Letters.Length == 0)
        {
            yield return new("Give it 'initials', or a 'name' to derive them from; neither may be blank.");
        }
    }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        root.Tag = "span";
        if (string.IsNullOrEmpty(Url)) root.WithoutIdleController("ui-avatar");
    }
}
