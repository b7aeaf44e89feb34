using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Navigation")]
internal sealed class PaginationPreview : Preview<Pagination>
{
    public Pagination Default() => new() { Page = new(number: 6, size: 25, total: 1204), Sizes = [25, 50, 100] };
}
