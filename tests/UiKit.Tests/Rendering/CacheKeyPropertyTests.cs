using System.Collections;
using System.Collections.Immutable;
using System.Collections.Specialized;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using CsCheck;
using Microsoft.AspNetCore.Html;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Primitives;

namespace UiKit.Tests.Rendering;

public class CacheKeyPropertyTests
{
    // Few values, so that many samples differ in one place only.
    private static readonly Gen<Sample> Leaves = Gen.Select(Gen.Int[0, 2], Gen.Int[0, 21], (number, kind) => Leaf(number, kind));

    private static readonly Gen<Sample> Samples = Gen.Recursive<Sample>((depth, inner) => depth > 2
        ? Leaves
        : Gen.Frequency((1, Leaves), (2, Gen.Select(inner, inner, Gen.Int[0, 17], Wrap))));

    [Fact]
    public async Task Components_whose_html_differs_never_share_an_entry()
    {
        await using var site = await Site.StartAsync(new());
        var renderer = site.Services.GetRequiredService<UiRenderer>();
        var samples = Gen.Select(Samples, Gen.Int[0, 5]).Seeded(6000);
        var builds = 0;
        foreach (var (sample, way) in samples)
        {
            var component = Hold(sample.Create(), way);
            var html = new RenderedHtml(await renderer.RenderAsync(component)).Root;
            Assert.Equal(sample.Text, html.TextContent);
            builds = Math.Max(builds, int.Parse(html.GetAttribute("data-build")!, CultureInfo.InvariantCulture));
        }

        // The cache was at work: equal samples were served from it.
        Assert.InRange(builds, 1000, samples.Count - 1000);
    }

    private static Shower Hold(Readable value, int way) => way switch
    {
        0 => new ByProp { Value = value },
        1 => new ByConstructor(value),
        2 => new ByGetOnlyList { Values = { value } },
        3 => new ByMethod().With(value),
        4 => new BySlot { Item = new HoldingSlot(value) },
        _ => new ByChild { Child = new ByConstructor(value) },
    };

    private static Sample Leaf(int number, int kind) => kind switch
    {
        0 => Of(() => number),
        1 => Of(() => (long)number),
        2 => Of(() => $"{number}"),
        3 => Of(() => number * -0.0 * (number - 1)),
        4 => Of(() => new decimal(10, 0, 0, false, (byte)number)),
        5 => Of(() => new DateTime(5, (DateTimeKind)number), date => $"{date.Ticks} {date.Kind}"),
        6 => Of(() => new DateTimeOffset(TimeSpan.TicksPerDay, TimeSpan.Zero).ToOffset(TimeSpan.FromHours(number))),
        7 => Of(() => new TimeOnly(number), time => $"{time.Ticks}"),
        8 => Of(() => BigInteger.Pow(10, 30) + number),
        9 => Of(() => (DayOfWeek)number),
        10 => Of(() => new StringBuilder().Append(number)),
        11 => Of(() => new Uri($"/a#{number}", UriKind.Relative)),
        12 => Of(() => new NameValueCollection { ["a"] = $"{number}" }, values => values["a"]),
        13 => Of(() => new[] { 7 }.GroupBy(_ => number).Single(), group => $"{group.Key}"),
        14 => Of(() => new int[number, 2 - number], grid => $"{grid.GetLength(0)}"),
        15 => Of(() => new HashSet<string>(["a"], number == 0 ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase), set => $"{set.Contains("A")}"),
        16 => Of(() => Buffer.Ending(number), buffer => $"{buffer[1]}"),
        17 => Of(() => new Markup(number), markup => $"{markup.Number}"),
        18 => Of<Func<int>>(() => () => number, call => $"{call()}"),
        19 => Of(() => new StringValues([.. Enumerable.Repeat("a", number)]), values => $"{values.Count}"),
        20 => Of(() => new CultureInfo("en-US") { NumberFormat = { CurrencySymbol = $"{number}" } }, culture => 1.ToString("C", culture)),
        _ => Of(() => new WeakReference(string.Intern($"{number}")), reference => (string?)reference.Target),
    };

    private static Sample Wrap(Sample a, Sample b, int kind)
    {
        Sample Pair<T>(Func<Readable, Readable, T> create, Func<T, IEnumerable> items) => new(
            $"[{a.Text},{b.Text}]",
            () => new Readable<T>(create(a.Create(), b.Create()), Shows.Items(kind, items)));
        return kind switch
        {
            0 => Pair((x, y) => new[] { x, y }, items => items),
            1 => Pair((x, y) => new List<Readable> { x, y }, items => items),
            2 => Pair((x, y) => ImmutableArray.Create(x, y), items => items),
            3 => Pair((x, y) => ImmutableList.Create(x, y), items => items),
            4 => Pair((x, y) => new Queue<Readable>([x, y]), items => items),
            5 => Pair((x, y) => new Dictionary<int, Readable> { [1] = x, [2] = y }, items => items.Values),
            6 => Pair((x, y) => (x, y), pair => new[] { pair.x, pair.y }),
            7 => Pair((x, y) => Tuple.Create(x, y), pair => new[] { pair.Item1, pair.Item2 }),
            8 => Pair((x, y) => new { x, y }, pair => new[] { pair.x, pair.y }),
            9 => Pair((x, y) => new Paged(y) { x }, page => page.Append(page.Extra)),
            10 => Pair((x, y) => new ArraySegment<Readable>([y, x, y], 1, 2), items => items),
            11 => Pair((x, y) => new Lazy<Readable[]>(() => [x, y]), lazy => lazy.Value),
            12 => Pair((x, y) => new Queue<Readable>([x, y]) is var queue ? Once(queue) : [], items => items),
            13 => Pair((x, y) => new[] { y, x }.Reverse(), items => items),
            14 => Pair((x, y) => (IReadOnlyList<Readable>)[x, y], items => items),
            15 => Pair((x, y) => new List<Readable> { x, y }.AsReadOnly(), items => items),
            16 => Pair((x, y) => Task.FromResult(new[] { x, y }), task => task.Result),
            _ => Pair((x, y) => new ArrayList { x, y }, items => items),
        };
    }

    private static IEnumerable<Readable> Once(Queue<Readable> queue)
    {
        while (queue.TryDequeue(out var item)) yield return item;
    }

    private static Sample Of<T>(Func<T> create, Func<T, string?>? show = null)
    {
        show ??= value => Convert.ToString(value, CultureInfo.InvariantCulture);
        return new(show(create()) ?? "", () => new Readable<T>(create(), Shows.Leaf(show)));
    }

    /// <summary>A value with the text that it must render as.</summary>
    private sealed record Sample(string Text, Func<Readable> Create);

    private abstract class Readable
    {
        public abstract string? Read();
    }

    /// <summary>Holds its value and nothing else: a delegate among its fields would keep it out of the cache.</summary>
    private sealed class Readable<T>(T value, int show) : Readable
    {
        public override string? Read() => ((Func<T, string?>)Shows.All[show])(value);
    }

    /// <summary>The ways to read a value, by number. A number stands for one way to read one type.</summary>
    private static class Shows
    {
        public static readonly List<Delegate> All = [];
        private static readonly Dictionary<object, int> Numbers = [];

        public static int Leaf<T>(Func<T, string?> show) => Number((typeof(T), show.Method), show);

        public static int Items<T>(int kind, Func<T, IEnumerable> items) =>
            Number(kind, (T value) => $"[{string.Join(',', items(value).Cast<Readable>().Select(item => item.Read()))}]");

        private static int Number<T>(object key, Func<T, string?> show)
        {
            if (Numbers.TryAdd(key, All.Count)) All.Add(show);
            return Numbers[key];
        }
    }

    [InlineArray(2)]
    private struct Buffer
    {
        private int _first;

        public static Buffer Ending(int last)
        {
            var buffer = default(Buffer);
            buffer[1] = last;
            return buffer;
        }
    }

    private sealed class Markup(int number) : IHtmlContent
    {
        public int Number => number;

        public void WriteTo(TextWriter writer, System.Text.Encodings.Web.HtmlEncoder encoder) => writer.Write("the same");
    }

    private sealed class Paged(Readable extra) : List<Readable>
    {
        public Readable Extra => extra;
    }

    private sealed class HoldingSlot(Readable value) : Slot
    {
        public Readable Held() => value;
    }

    [CacheFragment]
    private abstract class Shower : UiComponent
    {
        private static int _builds;

        public abstract Readable Held();

        protected override void Build(UiElement root) => root.Append(Held().Read()).Set("data-build", ++_builds);
    }

    private sealed class ByProp : Shower
    {
        public Readable? Value { get; set; }

        public override Readable Held() => Value!;
    }

    private sealed class ByConstructor(Readable value) : Shower
    {
        public override Readable Held() => value;
    }

    private sealed class ByGetOnlyList : Shower
    {
        public List<Readable> Values { get; } = [];

        public override Readable Held() => Values[0];
    }

    private sealed class ByMethod : Shower
    {
        private Readable? _value;

        public ByMethod With(Readable value)
        {
            _value = value;
            return this;
        }

        public override Readable Held() => _value!;
    }

    private sealed class BySlot : Shower
    {
        public HoldingSlot? Item { get; set; }

        public override Readable Held() => Item!.Held();
    }

    private sealed class ByChild : Shower
    {
        public ByConstructor? Child { get; set; }

        public override Readable Held() => Child!.Held();
    }
}
