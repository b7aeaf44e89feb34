using System.Text;
using UiKit.Tailwind;

Console.OutputEncoding = new UTF8Encoding(false);
try
{
    switch (args)
    {
        case ["build", var settings]:
            StyleBuild.Run(new Settings(settings, isLive: false));
            return 0;
        case ["live", var settings]:
            StyleBuild.Run(new Settings(settings, isLive: true));
            return 0;
        case ["libraries", var list, var destination]:
            LibraryText.Write(new Record(File.ReadAllLines(list)), destination);
            return 0;
        default:
            Console.Error.WriteLine(
                "UiKit.targets runs this program, as: build SETTINGS | live SETTINGS | libraries LIST DESTINATION");
            return 2;
    }
}
catch (StyleException error)
{
    Console.WriteLine(error.ToBuildMessage());
    return 1;
}
