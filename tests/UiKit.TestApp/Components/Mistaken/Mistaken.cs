using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.TestApp.Components;

public class Modelless : UiComponent;

public class Defaulted : UiComponent;

public class Unimported : UiComponent;

public class InstanceVariants : UiComponent
{
    public ClassVariants<InstanceVariants> Variants { get; } = new(v => v.Base("p-4"));
}

public class MisnamedVariants : UiComponent
{
    public static readonly ClassVariants<MisnamedVariants> Variant = new(v => v.Base("p-4"));
}

[HtmlTargetElement("test-twin")]
public class FirstTwin : UiComponent;

[HtmlTargetElement("test-twin")]
public class SecondTwin : UiComponent;
