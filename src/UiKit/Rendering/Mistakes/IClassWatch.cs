namespace UiKit.Rendering;

/// <summary>In Development, is told of the classes that reach components, to see that each has a rule.</summary>
internal interface IClassWatch
{
    void Note(string classes, UiKitHost host);
}
