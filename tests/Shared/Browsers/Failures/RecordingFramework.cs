using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace UiKit.Tests;

/// <summary>xUnit, with a <see cref="FailureRecord"/> for each test. Tests.props names it for each project that uses a browser.</summary>
public sealed class RecordingFramework(IMessageSink diagnostics) : XunitTestFramework(diagnostics)
{
    protected override ITestFrameworkExecutor CreateExecutor(AssemblyName assemblyName) =>
        new Executor(assemblyName, SourceInformationProvider, DiagnosticMessageSink);

    private sealed class Executor(AssemblyName assembly, ISourceInformationProvider sources, IMessageSink diagnostics)
        : XunitTestFrameworkExecutor(assembly, sources, diagnostics)
    {
        protected override async void RunTestCases(
            IEnumerable<IXunitTestCase> testCases, IMessageSink executionMessageSink, ITestFrameworkExecutionOptions executionOptions)
        {
            using var runner = new Runner(TestAssembly, testCases, DiagnosticMessageSink, executionMessageSink, executionOptions);
            await runner.RunAsync();
        }
    }

    private sealed class Runner(
        ITestAssembly assembly, IEnumerable<IXunitTestCase> cases, IMessageSink diagnostics, IMessageSink results, ITestFrameworkExecutionOptions options)
        : XunitTestAssemblyRunner(assembly, cases, diagnostics, results, options)
    {
        protected override IMessageBus CreateMessageBus() => new RecordingBus(base.CreateMessageBus());
    }
}

/// <summary>xUnit queues these messages from the test's own asynchronous flow, so a record that starts here reaches the test.</summary>
public sealed class RecordingBus(IMessageBus inner) : IMessageBus
{
    public bool QueueMessage(IMessageSinkMessage message)
    {
        if (message is ITestStarting starting) FailureRecord.Current = new(starting.Test);
        if (message is ITestFailed failed && FailureRecord.Current is { } record) message = WithFolder(failed, record.Save());
        return inner.QueueMessage(message);
    }

    public void Dispose() => inner.Dispose();

    /// <summary>The end of the log is in the output too, for a CI that keeps no files.</summary>
    private static TestFailed WithFolder(ITestFailed failed, string folder)
    {
        var lastLines = File.ReadLines(Path.Combine(folder, "server.log")).TakeLast(15);
        var output = string.Join('\n', [$"{failed.Output}Screenshots and logs are in {folder}", .. lastLines]);
        return new(failed.Test, failed.ExecutionTime, output, failed.ExceptionTypes, failed.Messages, failed.StackTraces, failed.ExceptionParentIndices);
    }
}
