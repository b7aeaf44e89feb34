using System.Reflection;

namespace Company.NewApp.Controllers;

/// <summary>Gives a controller's Index a link in the sidebar.</summary>
/// <param name="text">The link's text.</param>
/// <param name="icon">A name from lucide.dev.</param>
[AttributeUsage(AttributeTargets.Class)]
public sealed class InMenuAttribute(string text, string icon) : Attribute
{
    public static readonly (string Controller, InMenuAttribute Link)[] All =
    [
        .. from type in typeof(InMenuAttribute).Assembly.GetExportedTypes()
           from link in type.GetCustomAttributes<InMenuAttribute>()
           orderby link.Text
           select (type.Name[..^"Controller".Length], link),
    ];

    public string Text => text;

    public string Icon => icon;
}
