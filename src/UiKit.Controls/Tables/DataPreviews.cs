using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Data")]
internal sealed class TablePreview : Preview<Table>
{
    public Table Empty() =>
        new() { Caption = "Orders", Empty = new EmptyState { Icon = "inbox", Title = "No orders yet" } };
}

[Category("Navigation")]
internal sealed class PaginationPreview : Preview<Pagination>
{
    public Pagination Default() => new() { Page = new(number: 6, size: 25, total: 1204), Sizes = [25, 50, 100] };
}

[Category("Data")]
internal sealed class DescriptionListPreview : Preview<DescriptionList>;

[Category("Data")]
internal sealed class StatPreview : Preview<Stat>
{
    public Stat Default() => new()
    {
        Label = "Revenue",
        Value = "$48,210",
        Change = 0.125,
        Icon = "banknote",
        Content = "on last month",
        Class = "max-w-xs",
    };
}

[Category("Feedback")]
internal sealed class EmptyStatePreview : Preview<EmptyState>
{
    public EmptyState Default() => new()
    {
        Icon = "inbox",
        Title = "No orders yet",
        Description = "Orders show here as soon as they are placed.",
        Border = true,
        Content = new Button { Text = "New order" },
    };
}

[Category("Feedback")]
internal sealed class ProgressPreview : Preview<Progress>
{
    public Progress Default() => new() { Label = "Importing orders", Value = 64 };

    public Progress Unknown() => new() { Label = "Preparing the export" };
}

[Category("Feedback")]
internal sealed class SpinnerPreview : Preview<Spinner>
{
    public Spinner Default() => new() { Content = "Saving" };
}

[Category("Feedback")]
internal sealed class SkeletonPreview : Preview<Skeleton>
{
    public Skeleton Default() => new() { Lines = 3 };

    public Skeleton Circle() => new() { Shape = SkeletonShape.Circle };
}
