using Microsoft.AspNetCore.Mvc.Localization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;

namespace UiKit.Localization;

/// <summary>Has <c>IViewLocalizer</c> and <c>IHtmlLocalizer</c> give <see cref="PrintableHtml"/>.</summary>
internal sealed class PrintableLocalizers(IHtmlLocalizerFactory stock) : IHtmlLocalizerFactory
{
    /// <summary>What <c>AddViewLocalization</c> adds if it comes first. Null with no localisation.</summary>
    public static IHtmlLocalizerFactory Stock(IServiceProvider services) =>
        services.GetService<IStringLocalizerFactory>() is { } strings ? new HtmlLocalizerFactory(strings) : null!;

    public static IHtmlLocalizerFactory Around(IHtmlLocalizerFactory? stock) =>
        stock is null ? null! : new PrintableLocalizers(stock);

    public IHtmlLocalizer Create(Type resourceSource) => new Localizer(stock.Create(resourceSource));

    public IHtmlLocalizer Create(string baseName, string location) => new Localizer(stock.Create(baseName, location));

    private sealed class Localizer(IHtmlLocalizer stock) : IHtmlLocalizer
    {
        public LocalizedHtmlString this[string name] => Printable(stock[name], []);

        public LocalizedHtmlString this[string name, params object[] arguments] =>
            Printable(stock[name, arguments], arguments);

        public LocalizedString GetString(string name) => stock.GetString(name);

        public LocalizedString GetString(string name, params object[] arguments) => stock.GetString(name, arguments);

        public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) =>
            stock.GetAllStrings(includeParentCultures);

        /// <summary>Another localizer may have changed the arguments, and they cannot be read back.</summary>
        private LocalizedHtmlString Printable(LocalizedHtmlString words, object[] arguments)
        {
            var isKnown = arguments.Length == 0 || stock.GetType() == typeof(HtmlLocalizer);
            if (!isKnown || words.GetType() != typeof(LocalizedHtmlString)) return words;
            return new PrintableHtml(words, arguments);
        }
    }
}
