using System.Net.Http.Headers;
using System.Text;
using BenchmarkDotNet.Attributes;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Benchmarks;

/// <summary>Each operation is one row of a repeater's post, from the request's first byte to its bound and validated model.</summary>
public class Posts
{
    private const int Large = 100;

    private static readonly HttpClient Client = new()
    {
        BaseAddress = new(new ViewHost(withUiKit: true).StartAsync().GetAwaiter().GetResult().App.Urls.First()),
    };

    private readonly byte[] _large = BodyOf(Large);
    private readonly byte[] _tenTimes = BodyOf(10 * Large);

    [Benchmark(OperationsPerInvoke = Large)]
    public Task PostLarge() => SendAsync(_large, Large);

    [Benchmark(OperationsPerInvoke = 10 * Large)]
    public Task PostTenTimes() => SendAsync(_tenTimes, 10 * Large);

    private static byte[] BodyOf(int count)
    {
        var keys = Enumerable.Range(0, count).Select(row => $"n{row}").ToList();
        var rows = keys.Select(key => $"&Rows[{key}].Name=Ada&Rows[{key}].Email=a@b&Rows[{key}].City=Bern&Rows[{key}].Seats=12");
        var spellings = keys.Select(key => $"+number|i.,3|Rows[{key}].Seats");
        return Encoding.UTF8.GetBytes($"__Ui=all||rows|{string.Join(',', keys)}|Rows{string.Concat(spellings)}{string.Concat(rows)}");
    }

    private static async Task SendAsync(byte[] body, int rows)
    {
        using var content = new ByteArrayContent(body);
        content.Headers.ContentType = new MediaTypeHeaderValue("application/x-www-form-urlencoded");
        using var response = await Client.PostAsync("/contacts", content);
        if (await response.Content.ReadAsStringAsync() != $"{rows}") throw new InvalidOperationException("The rows were not bound.");
    }
}

public sealed class ContactsController : Controller
{
    [HttpPost("/contacts")]
    [RequestFormLimits(ValueCountLimit = 20_000)]
    public int Save(List<Contact> rows) => ModelState.IsValid ? rows.Count : -1;
}
