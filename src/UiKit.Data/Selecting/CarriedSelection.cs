using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.Options;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>
/// Puts the selected rows into a bulk action's form when that is a whole page, and again after a validation error.
/// In a dialog, selection.module.js does this.
/// </summary>
internal sealed class CarriedSelection : IResultFilter, IConfigureOptions<MvcOptions>
{
    /// <summary>Says that a post is from such a form, and not from the list.</summary>
    public const string Field = "__UiGridForm";

    private static readonly string[] Carried =
        [Selection.QueryField, Selection.MatchesField, Selection.CountField, Selection.KeysField, RowVersions.Field];

    public void Configure(MvcOptions options) => options.Filters.Add(this);

    public void OnResultExecuting(ResultExecutingContext context)
    {
        var http = context.HttpContext;
        var isHandoff = SelectionHandoff.WasPosted(http.Request);
        var form = isHandoff ? SelectionHandoff.FormOf(http.Request) : http.Features.Get<IFormFeature>()?.Form;
        if (form is null || !(isHandoff || form.ContainsKey(Field))) return;

        var html = new HtmlContentBuilder();
        html.AppendFormat("""<p class="font-medium">{0}</p>""", CountOf(form, Locale.Of(http)));
        html.AppendHtml(HiddenInputs.For(
            from name in Carried from value in form[name] select KeyValuePair.Create(name, value)));
        http.Response.PrependToForm(html.AppendHtml(HiddenInputs.For([new(Field, "true")])));
    }

    public void OnResultExecuted(ResultExecutedContext context)
    {
    }

    private static string CountOf(IFormCollection form, Locale locale) =>
        Scalars.Parse<int>($"{form[Selection.CountField]}") is int all
            ? locale.Localize("All {0:N0} selected", all)
            : locale.Localize("{0} selected", form[Selection.KeysField].Count);
}
