using System.ComponentModel.DataAnnotations;
using System.Linq.Expressions;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Controls;

namespace UiKit.Data.Tests;

public class ValueTests
{
    private static readonly UiTester InAuckland = new()
    {
        Services = services => services.AddUiKitData(data =>
        {
            data.TimeZone = _ => TimeZoneInfo.FindSystemTimeZoneById("Pacific/Auckland");
            data.CurrencySymbol = "€";
        }),
    };

    private static readonly Person Ada = new();

    [Fact]
    public async Task A_value_reads_as_its_model_says_in_the_apps_zone_and_money()
    {
        Assert.Equal("€1,234.50", await TextAsync(person => person.Salary));
        Assert.Equal("2026", await TextAsync(person => person.Year));
        Assert.Equal("12.5%", await TextAsync(person => person.Share));
        Assert.Equal("2026-04-01 01:30", await TextAsync(person => person.Seen));
        Assert.Equal("2026-04-01 01:30", await TextAsync(person => person.Paid));
        Assert.Equal("2026-03-31", await TextAsync(person => person.Born));
        Assert.Equal("On sale, Sold", await TextAsync(person => person.States));
        Assert.Equal("", await TextAsync(person => person.Access));
        Assert.Equal(("Unknown", "—"), (await TextAsync(person => person.Height), await TextAsync(person => person.Note)));
    }

    [Theory]
    [InlineData(nameof(Person.Email), "a+b?cc=x@example.com", "mailto:a%2Bb%3Fcc%3Dx@example.com")]
    [InlineData(nameof(Person.Site), "https://example.com/?a=\"b\"", "https://example.com/?a=%22b%22")]
    [InlineData(nameof(Person.Site), "javascript:alert(1)", null)]
    [InlineData(nameof(Person.Site), "/local", null)]
    [InlineData(nameof(Person.Note), "https://example.com", null)]
    public async Task Only_a_URL_that_the_model_calls_one_is_a_link_and_never_to_a_script(string property, string text, string? link)
    {
        var person = new Person { Email = text, Site = text, Note = text };
        var row = Expression.Parameter(typeof(Person));
        var field = UiModelField.Sample(person, Expression.Lambda<Func<Person, string?>>(Expression.Property(row, property), row));
        var html = await InAuckland.RenderAsync(new Value { For = field });
        Assert.Equal((text, link), (html.Texts("[data-ui]")[0], html.FindAll("a").SingleOrDefault()?.GetAttribute("href")));
    }

    [Fact]
    public async Task A_description_takes_its_term_and_value_from_the_model_or_says_what_it_needs()
    {
        var salary = new Description { For = UiModelField.Sample(Ada, person => person.Salary) };
        Assert.Equal(["Yearly pay", "€1,234.50"], (await InAuckland.RenderAsync(salary)).Texts("dt, dd"));
        Assert.Contains("'term'", (await Assert.ThrowsAsync<PropException>(() => InAuckland.RenderAsync(new Description()))).Message);

        var without = new UiTester { Services = services => services.AddUiKitControls() };
        Assert.Contains("AddUiKitData()", (await Assert.ThrowsAsync<PropException>(() => without.RenderAsync(salary))).Message);
    }

    private static async Task<string> TextAsync<TValue>(Expression<Func<Person, TValue>> property) =>
        (await InAuckland.RenderAsync(new Value { For = UiModelField.Sample(Ada, property) })).Texts("[data-ui]")[0];

    private sealed class Person
    {
        private const string Moment = "{0:yyyy-MM-dd HH:mm}";

        [Display(Name = "Yearly pay")]
        [DataType(DataType.Currency)]
        public decimal Salary { get; } = 1234.5m;

        public int Year { get; } = 2026;

        [DisplayFormat(DataFormatString = "{0:0.0%}")]
        public double Share { get; } = 0.125;

        [DisplayFormat(DataFormatString = Moment)]
        public DateTime Seen { get; } = new(2026, 3, 31, 12, 30, 0);

        [DisplayFormat(DataFormatString = Moment)]
        public DateTimeOffset Paid { get; } = new(2026, 3, 31, 14, 30, 0, TimeSpan.FromHours(2));

        [DataType(DataType.Date)]
        [DisplayFormat(DataFormatString = "{0:yyyy-MM-dd}")]
        public DateTime Born { get; } = new(2026, 3, 31, 23, 0, 0);

        public List<State> States { get; } = [State.Listed, State.Sold];

        /// <summary>Flags with no member for 0.</summary>
        public FileAccess Access { get; }

        [DisplayFormat(NullDisplayText = "Unknown")]
        public int? Height { get; }

        public string? Note { get; init; }

        [EmailAddress]
        public string? Email { get; init; }

        [Url]
        public string? Site { get; init; }
    }
}
