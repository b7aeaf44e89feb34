namespace UiKit.Rendering;

/// <summary>
/// A component's templates, nearest first: an app's override, its own, then the same for each ancestor.
/// Each level may have alternates.
/// </summary>
internal sealed class TemplateChain(List<Template>[] levels)
{
    public bool IsEmpty => levels.Length == 0;

    public (int Level, Template Template)? Find(int fromLevel, RenderScope scope)
    {
        for (var level = fromLevel; level < levels.Length; level++)
        {
            Template? plain = null;
            foreach (var template in levels[level])
            {
                if (template.NameParts is not [_, var name]) plain ??= template;
                else if (name.Equals(scope.Alternate, StringComparison.OrdinalIgnoreCase)) return (level, template);
            }

            if (plain is not null) return (level, plain);
        }

        return null;
    }
}
