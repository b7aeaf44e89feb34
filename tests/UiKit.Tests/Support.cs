using System.Reflection;
using AngleSharp.Dom;
using CsCheck;

namespace UiKit.Tests;

public static class Support
{
    public static readonly UiTester Ui = new();

    public static readonly Assembly KitPreviews = typeof(PreviewOptions).Assembly;

    public static readonly Type[] KitComponents = [.. typeof(UiComponent).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(UiComponent)) && !type.IsAbstract).OrderBy(type => type.Name)];

    public static TheoryData<string> KitNames => [.. KitComponents.Select(type => type.Name)];

    public static async Task<string> GetAsync(string path, params (string, string)[] headers) => await (await Site.SharedAsync()).GetAsync(path, headers);

    /// <summary>A case of the test app, which must render without an error.</summary>
    public static async Task<RenderedHtml> CaseAsync(string path)
    {
        var html = await GetAsync(path.StartsWith('/') ? path : "/case/" + path);
        Assert.DoesNotMatch(@"^\w+Exception: ", html);
        return new(html);
    }

    /// <summary>The components that a kit component's preview methods return.</summary>
    public static List<UiComponent> ExamplesOf(string name)
    {
        var preview = KitPreviews.GetType($"UiKit.Previews.{name}Preview", throwOnError: true)!;
        return [.. preview.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly).OrderBy(method => method.MetadataToken)
            .Select(method => (UiComponent)method.Invoke(Activator.CreateInstance(preview), null)!)];
    }

    public static IReadOnlyList<string> VariantsOf(UiComponent example) =>
        (IReadOnlyList<string>)typeof(UiTester).GetMethod(nameof(UiTester.VariantNames))!.MakeGenericMethod(example.GetType()).Invoke(null, null)!;

    public static IEnumerable<PropertyInfo> PropsOf(UiComponent component) =>
        component.GetType().GetProperties().Where(property => property.SetMethod?.IsPublic == true && !property.Name.StartsWith("View", StringComparison.Ordinal));

    public static string Trimmed(this INode node) => node.TextContent.Trim();

    public static void AssertMentions(string message, params string[] parts) => Assert.All(parts, part => Assert.Contains(part, message));

    public static async Task AssertFailsAsync<TError>(Func<Task> act, params string[] parts)
        where TError : Exception => AssertMentions((await Assert.ThrowsAsync<TError>(act)).Message, parts);

    public static void AssertFails<TError>(Func<object?> act, params string[] parts)
        where TError : Exception => AssertMentions(Assert.Throws<TError>(act).Message, parts);

    /// <summary>The same values on every run.</summary>
    public static List<T> Seeded<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 2026);
        return [.. Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out var _))];
    }
}

/// <summary>For tests that watch the whole process: its memory, or its activities.</summary>
[CollectionDefinition(nameof(Alone), DisableParallelization = true)]
public class Alone;
