using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text;

namespace UiKit.Tailwind;

/// <summary>
/// A packed library has no source to scan, but its classes are among its string literals, sidecars and web assets.
/// </summary>
internal static class LibraryText
{
    /// <summary>Razor cuts a view's text into literals of 1,024 characters, or one fewer at a surrogate pair.</summary>
    private const int CutLength = 1023;

    /// <summary>Writes the text of every "project", and of each "assembly" that uses UiKit or has views.</summary>
    public static void Write(Record references, string destination)
    {
        var text = new StringBuilder();
        foreach (var path in references["assembly"].Where(File.Exists))
        {
            using var image = new PEReader(File.OpenRead(path));
            var isProject = references["project"].Contains(path);
            if (!image.HasMetadata || !(isProject || HasMarkup(path, image.GetMetadataReader()))) continue;
            AppendLiterals(image, text);
            AppendCutLiterals(image, text);
            AppendResources(image, text);
            if (!isProject) AppendWebAssets(path, text);
        }

        File.WriteAllBytes(destination, Encoding.UTF8.GetBytes(text.ToString()));
    }

    /// <summary>Microsoft's own views, such as Identity's, are written for Bootstrap.</summary>
    private static bool HasMarkup(string path, MetadataReader metadata) =>
        !Path.GetFileName(path).StartsWith("Microsoft.", StringComparison.Ordinal)
        && metadata.AssemblyReferences
            .Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name))
            .Any(name => name is "UiKit" or "Microsoft.AspNetCore.Razor.Runtime");

    private static void AppendLiterals(PEReader image, StringBuilder text)
    {
        var metadata = image.GetMetadataReader();
        foreach (var handle in Literals(metadata)) text.AppendLine(metadata.GetUserString(handle));
    }

    private static IEnumerable<UserStringHandle> Literals(MetadataReader metadata)
    {
        var first = metadata.GetHeapSize(HeapIndex.UserString) > 1 ? MetadataTokens.UserStringHandle(1) : default;
        for (var handle = first; !handle.IsNil; handle = metadata.GetNextHandle(handle)) yield return handle;
    }

    /// <summary>Equal literals are stored once, so only the code says which piece follows which.</summary>
    private static void AppendCutLiterals(PEReader image, StringBuilder text)
    {
        var metadata = image.GetMetadataReader();
        var literals = Literals(metadata)
            .ToDictionary(handle => MetadataTokens.GetToken(handle), metadata.GetUserString);
        if (!literals.Values.Any(literal => literal.Length >= CutLength)) return;
        foreach (var method in metadata.MethodDefinitions.Select(metadata.GetMethodDefinition))
        {
            var isCode = (method.ImplAttributes & MethodImplAttributes.CodeTypeMask) == MethodImplAttributes.IL;
            if (method.RelativeVirtualAddress == 0 || !isCode) continue;
            var (code, last) = (image.GetMethodBody(method.RelativeVirtualAddress).GetILBytes()!, "");
            for (var at = 0; at + 4 < code.Length; at++)
            {
                if (code[at] != (byte)ILOpCode.Ldstr) continue;
                var token = BinaryPrimitives.ReadInt32LittleEndian(code.AsSpan(at + 1));
                if (!literals.TryGetValue(token, out var next)) continue;
                if (last.Length >= CutLength) text.Append(last).AppendLine(next);
                (last, at) = (next, at + 4);
            }
        }
    }

    private static void AppendResources(PEReader image, StringBuilder text)
    {
        var metadata = image.GetMetadataReader();
        foreach (var resource in metadata.ManifestResources.Select(metadata.GetManifestResource))
        {
            var name = metadata.GetString(resource.Name);
            var isSource = name.StartsWith("UiKit.Source", StringComparison.Ordinal)
                || name.EndsWith(".json", StringComparison.Ordinal);
            if (!isSource || !resource.Implementation.IsNil) continue;
            var resources = image.PEHeaders.CorHeader!.ResourcesDirectory;
            var reader = image.GetSectionData(resources.RelativeVirtualAddress).GetReader();
            reader.Offset = (int)resource.Offset;
            var length = reader.ReadInt32();
            if (!Limits.IsOver(length, Limits.FileMegabytes)) text.AppendLine(reader.ReadUTF8(length));
        }
    }

    /// <summary>A package has its assembly in lib/framework, and its wwwroot in staticwebassets.</summary>
    private static void AppendWebAssets(string assembly, StringBuilder text)
    {
        foreach (var path in ProjectFiles.In(Path.GetFullPath("../../../staticwebassets", assembly)))
        {
            if (ProjectFiles.IsSource(path) && TextFiles.TryRead(path, out var source)) text.AppendLine(source);
        }
    }
}
