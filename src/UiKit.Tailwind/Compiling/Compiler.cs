using Jint;
using Jint.Native;
using Jint.Runtime;
using Jint.Runtime.Interop;

namespace UiKit.Tailwind;

/// <summary>Tailwind's own compiler, in a JavaScript engine. compiler.js is the other half.</summary>
internal sealed class Compiler : IDisposable
{
    private readonly Engine _engine = new(options => options.Strict());

    public Compiler(StylesheetLoader loader)
    {
        _engine.SetValue("loadStylesheet", new ClrFunction(_engine, "loadStylesheet", (_, arguments) =>
        {
            var (path, css) = loader.Load(arguments[0].AsString(), arguments[1].AsString());
            return path is null ? JsValue.Null : new JsArray(_engine, [path, Path.GetDirectoryName(path), css]);
        }));
        _engine.Execute(File.ReadAllText(Settings.KitFile("compiler.js")));
        Loader = loader;
    }

    public StylesheetLoader Loader { get; }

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

    private string Call(string function, params JsValue[] arguments)
    {
        try
        {
            var result = _engine.GetValue("UiKitTailwind").AsObject().Get(function).Call(arguments);
            return result.UnwrapIfPromise(TimeSpan.FromMinutes(10)).AsString();
        }
        catch (PromiseRejectedException error)
        {
            throw Loader.Locate(error.RejectedValue.AsObject().Get("message").ToString());
        }
        catch (JavaScriptException error)
        {
            throw Loader.Locate(error.Message);
        }
    }
}
