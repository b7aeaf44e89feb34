namespace UiKit;

/// <summary>Passes a property to the component's Stimulus controller, as the value with the same name.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class StimulusValueAttribute : Attribute;
