using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Html;

namespace UiKit.Controls.Tests;

/// <summary>What the server shows after a post.</summary>
public class PostTests
{
    [Fact]
    public async Task A_new_form_marks_only_what_is_required_and_has_an_empty_option_for_null()
    {
        var html = await GetAsync("/signup");
        Assert.Empty(html.FindAll("[name=Agreed][aria-required], [name=Agreed][data-val-required]"));
        Assert.Single(html.FindAll("[name=Email][aria-required=true]"));
        Assert.Equal("", html.Find("[name=Status] [selected]").GetAttribute("value"));
        Assert.Equal("multipart/form-data", html.Find("form").GetAttribute("enctype"));
        Assert.Empty(html.FindAll("b, i, review, [style]"));
        Assert.Empty((await GetAsync("/case/get")).FindAll("[type=hidden]"));
    }

    [Theory]
    [InlineData("<p>Your profile</p><input type=text name=file>", null)]
    [InlineData("<INPUT name=a TYPE=FILE>", "multipart/form-data")]
    public async Task A_form_is_multipart_only_with_a_file_input(string content, string? encoding)
    {
        var html = await PreviewTests.Ui.RenderAsync(new Form { Action = "/", Content = new(new HtmlString(content)) });
        Assert.Equal(encoding, html.Root.GetAttribute("enctype"));
    }

    [Fact]
    public async Task What_was_typed_comes_back_as_text_with_its_error_but_a_password_does_not()
    {
        var html = await PostAsync("/signup", "Email=a@b&Age=<b>abc&Password=hunter2");
        Assert.Equal(("<b>abc", "text"), (html.Find("[name=Age]").GetAttribute("value"), html.Find("[name=Age]").GetAttribute("type")));
        Assert.Equal("The value '<b>abc' is not valid for Age.", html.Find("[data-valmsg-for=Age]").TextContent);
        Assert.Equal("#" + html.Find("[name=Age][aria-invalid=true]").Id, html.Find("[data-ui=ui-error-summary][autofocus] ul a").GetAttribute("href"));
        Assert.Empty(html.FindAll("b"));
        Assert.DoesNotContain("hunter2", html.Html);
    }

    [Fact]
    public async Task An_error_that_no_field_claims_is_in_the_summary() =>
        Assert.Equal("The <b>list</b> is full.", (await PostAsync("/signup", "Email=taken@example.com")).Find("[data-ui=ui-error-summary] ul").TextContent);

    [Fact]
    public async Task Rows_keep_their_keys_so_an_error_stays_on_its_row()
    {
        var html = await PostAsync("/signup", "Email=a@b&Lines.Index=0&Lines[0].Product=A&Lines.Index=2&Lines[2].Product=C&Lines[2].Quantity=500");
        var rows = html.FindAll("[name=Lines] > ol > li");
        Assert.Equal(["A", "C"], rows.Select(row => row.QuerySelector("[name$=Product]")!.GetAttribute("value")));
        Assert.Equal([null, "Lines[2].Quantity"], rows.Select(row => row.QuerySelector("[aria-invalid]")?.GetAttribute("name")));
    }

    [Fact]
    public async Task Two_forms_with_the_same_names_have_their_own_ids_text_and_errors()
    {
        var html = await PostAsync("/case/two", "Age=nope&__Ui=form||second");
        Assert.Distinct(html.FindAll("[id]").Select(element => element.Id));
        Assert.Empty(html.FindAll("#first [aria-invalid], #first [value=nope], #first [data-ui=ui-error-summary]:not([hidden])"));
        Assert.Single(html.FindAll("#second [aria-invalid][value=nope]"));
    }

    [Theory]
    [InlineData("Accept", "text/vnd.turbo-stream.html, text/html", HttpStatusCode.UnprocessableEntity)]
    [InlineData("HX-Request", "true", HttpStatusCode.OK)]
    [InlineData("Accept", "text/html", HttpStatusCode.OK)]
    public async Task A_failed_post_has_the_status_that_its_sender_needs(string header, string value, HttpStatusCode status) =>
        Assert.Equal(status, (await SendAsync("/signup", "Email=", (header, value))).Status);

    [Theory]
    [InlineData("__Ui=&__Ui=|&__Ui=list||&__Ui=other|x|Age")]
    [InlineData("Rights=x&__Ui=flags|y|Rights")]
    [InlineData("Age=1&__Ui=time|nonsense|Age&__Ui=list|%25zz,|Tags")]
    public async Task A_garbled_marker_is_no_server_error(string body) => Assert.Equal(HttpStatusCode.OK, (await SendAsync("/signup", body)).Status);

    [Theory]
    [InlineData(3, 3)]
    [InlineData(5000, 1)]
    public async Task A_marker_repeats_items_only_up_to_mvcs_limit(int repeats, int bound)
    {
        var html = await PostAsync("/signup", $"Email=a@b&Tags=x&__Ui=list|{string.Join(',', Enumerable.Repeat("x", repeats))}|Tags");
        Assert.Equal(bound, JsonNode.Parse(html.Find("#saved").TextContent)!["Tags"]!.AsArray().Count);
    }

    private static async Task<RenderedHtml> PostAsync(string path, string body) => new((await SendAsync(path, body)).Body);
}
