using System.Text.Json;
using Jint;
using Jint.Native;
using Jint.Runtime;
using Jint.Runtime.Interop;

namespace UiKit.Tailwind;

/// <summary>Tailwind's own compiler, in a JavaScript engine. compiler.js is the other half.</summary>
internal sealed class Compiler : IDisposable
{
    private readonly ScriptLoader _scripts = new();
    private readonly StylesheetLoader _stylesheets;
    private readonly Engine _engine;

    public Compiler(StylesheetLoader stylesheets)
    {
        _stylesheets = stylesheets;
        _engine = new(options => options.Strict().EnableModules(_scripts).Constraints.StackOverflowGuard = true);
        Offer("findScript", given => ScriptLoader.Find(given[0].AsString(), given[1].AsString(), given[2].AsBoolean()));
        Offer("readScript", given => _scripts.Read(given[0].AsString()));
        Offer("kitFile", given => Settings.KitFile(given[0].AsString()));
        Offer("loadStylesheet", given =>
        {
            var (path, css) = stylesheets.Load(given[0].AsString(), given[1].AsString());
            return path is null ? JsValue.Null : new JsArray(_engine, [path, Path.GetDirectoryName(path), css]);
        });
        _engine.Execute(File.ReadAllText(Settings.KitFile("compiler.js")));
    }

    /// <summary>The app's stylesheets and scripts that it has read.</summary>
    public IEnumerable<string> Files => _stylesheets.Files.Concat(_scripts.Files);

    /// <summary>Reads a stylesheet, which <see cref="Build"/> then fills with utilities.</summary>
    public Vocabulary Start(string css) => new(new Record(Call("start", css, Settings.KitFile("")).Split('\n')));

    public string Build(IEnumerable<string> candidates) => Call("build", string.Join('\n', candidates));

    /// <summary>The classes of the last build that have rules.</summary>
    public string[] Valid() => Call("valid").Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// What the merger needs to know of the app's theme and of these classes, as lines of a <see cref="Record"/>.
    /// </summary>
    public string[] Describe(IEnumerable<string> classes) => Call("describe", string.Join('\n', classes)).Split('\n');

    public void Dispose() => _engine.Dispose();

    private void Offer(string name, Func<JsValue[], JsValue> function) =>
        _engine.SetValue(name, new ClrFunction(_engine, name, (_, arguments) => function(arguments)));

    private string Call(string function, params JsValue[] arguments)
    {
        try
        {
            var result = _engine.GetValue("UiKitTailwind").AsObject().Get(function).Call(arguments);
            return result.UnwrapIfPromise(TimeSpan.FromMinutes(Limits.Minutes)).AsString();
        }
        catch (PromiseRejectedException error)
        {
            throw _stylesheets.Locate(error.RejectedValue.AsObject().Get("message").ToString());
        }
        catch (JavaScriptException error)
        {
            throw _stylesheets.Locate(error.Message);
        }
        catch (JsonException error)
        {
            throw _stylesheets.Locate($"The package.json of a package that it imports is not JSON: {error.Message}");
        }
    }
}
