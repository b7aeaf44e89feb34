using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace UiKit.Tests;

public static class Loopback
{
    /// <summary>The system may offer a port again until the program that it is meant for has started.</summary>
    private static readonly ConcurrentDictionary<int, bool> Given = new();

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var port = ((IPEndPoint)listener.LocalEndpoint).Port;
        return Given.TryAdd(port, true) ? port : FreePort();
    }
}
