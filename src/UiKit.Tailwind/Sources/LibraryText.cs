using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text;

namespace UiKit.Tailwind;

/// <summary>
/// A packed component library has no source to scan,
/// but its classes are among its string literals and embedded sidecars.
/// </summary>
internal static class LibraryText
{
    /// <summary>Writes the text of those assemblies that use UiKit.</summary>
    public static void Write(IEnumerable<string> assemblies, string destination)
    {
        var text = new StringBuilder();
        foreach (var path in assemblies.Where(File.Exists))
        {
            using var image = new PEReader(File.OpenRead(path));
            if (image.HasMetadata && UsesUiKit(image.GetMetadataReader())) Append(image, text);
        }

        File.WriteAllBytes(destination, Encoding.UTF8.GetBytes(text.ToString()));
    }

    private static bool UsesUiKit(MetadataReader metadata) => metadata.AssemblyReferences
        .Any(handle => metadata.StringComparer.Equals(metadata.GetAssemblyReference(handle).Name, "UiKit"));

    private static void Append(PEReader image, StringBuilder text)
    {
        var metadata = image.GetMetadataReader();
        var first = metadata.GetHeapSize(HeapIndex.UserString) > 1 ? MetadataTokens.UserStringHandle(1) : default;
        for (var handle = first; !handle.IsNil; handle = metadata.GetNextHandle(handle))
        {
            text.AppendLine(metadata.GetUserString(handle));
        }

        foreach (var resource in metadata.ManifestResources.Select(metadata.GetManifestResource))
        {
            var name = metadata.GetString(resource.Name);
            var isSource = name.StartsWith("UiKit.Source", StringComparison.Ordinal)
                || name.EndsWith(".json", StringComparison.Ordinal);
            if (!isSource || !resource.Implementation.IsNil) continue;
            var resources = image.PEHeaders.CorHeader!.ResourcesDirectory;
            var reader = image.GetSectionData(resources.RelativeVirtualAddress).GetReader();
            reader.Offset = (int)resource.Offset;
            text.AppendLine(reader.ReadUTF8(reader.ReadInt32()));
        }
    }
}
