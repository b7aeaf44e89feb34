namespace UiKit;

/// <summary>Sends a property to the component's controller as the Stimulus value of the same name.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class StimulusValueAttribute : Attribute;
