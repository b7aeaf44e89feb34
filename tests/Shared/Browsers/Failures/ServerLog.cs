namespace UiKit.Tests;

/// <summary>The latest log lines of every server that this test run has started, in its own process or in another.</summary>
public static class ServerLog
{
    private const int MostLines = 20_000;

    private static readonly Queue<(DateTime Time, string Text)> Lines = [];

    /// <summary>Logs each request's start and end, the app's own messages, and the framework's warnings.</summary>
    public static void AddTo(ILoggingBuilder logging) => logging
        .AddProvider(new Provider())
        .AddFilter<Provider>("Microsoft", LogLevel.Warning)
        .AddFilter<Provider>("Microsoft.AspNetCore.Hosting.Diagnostics", LogLevel.Information);

    public static void Write(string? text)
    {
        lock (Lines)
        {
            Lines.Enqueue((DateTime.UtcNow, text ?? ""));
            if (Lines.Count > MostLines) Lines.Dequeue();
        }
    }

    public static List<string> Since(DateTime start)
    {
        lock (Lines)
        {
            return [.. Lines.Where(line => line.Time >= start).Select(line => $"{line.Time:HH:mm:ss.fff} {line.Text}")];
        }
    }

    private sealed class Provider : ILoggerProvider, ILogger
    {
        public ILogger CreateLogger(string categoryName) => this;

        public bool IsEnabled(LogLevel logLevel) => true;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
            Write($"{logLevel}: {formatter(state, exception)} {exception}".TrimEnd());

        public void Dispose()
        {
        }
    }
}
