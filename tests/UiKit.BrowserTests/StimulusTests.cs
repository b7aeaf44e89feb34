namespace UiKit.BrowserTests;

public class StimulusTests
{
    [Fact]
    public async Task Values_arrive_as_csharp_had_them_in_any_culture()
    {
        await using var tab = await OpenAsync("Wiring/probe?culture=de-DE");
        Assert.Equal(
            """[1.5,false,false,0,"",false,{},"a.png","first","9007199254740993",[1.5,2],{"kind":"secondary-light","id":"9007199254740993","text":"</script>'\""},["bg-white","font-bold"],2,"from a helper"]""",
            await tab.Page.EvaluateAsync<string>("""
                JSON.stringify([probe.ratioValue, probe.hasNothingValue, probe.offValue, probe.zeroValue, probe.blankValue, probe.hasNoObjectValue, probe.noObjectValue,
                  probe.imageURLValue, probe.line1Value, probe.bigValue, probe.listValue, probe.dataValue, probe.litClasses, probe.fieldTargets.length, probe.greeting])
                """));
        await Expect(tab["#built"]).ToHaveTextAsync("<built>");
        await tab.AssertSoundAsync();
    }

    [Fact]
    public async Task Params_keep_their_types()
    {
        await using var tab = await OpenAsync("Wiring/probe?culture=de-DE");
        await tab["#params"].ClickAsync();
        Assert.Equal(
            """{"ratio":1.5,"flag":true,"digits":"123","word":"true","big":"9007199254740993","imageURL":"a","blank":"","kind":"secondary-light","data":{"a":1}}""",
            await tab.Page.EvaluateAsync<string>("JSON.stringify(probe.params)"));
    }

    [Fact]
    public async Task Actions_fire_with_their_keys_listeners_and_options()
    {
        await using var tab = await OpenAsync("Wiring/probe");
        foreach (var key in new[] { "Enter", "Escape", "k", "Control+k" }) await tab.Page.Keyboard.PressAsync(key);
        await tab.Page.EvaluateAsync("document.body.addEventListener('click', event => probe.events.push('bubbled ' + event.target.id))");
        await tab["#params"].ClickAsync();
        await tab["#params"].ClickAsync();
        await tab["#beacon"].ClickAsync();
        await tab["input"].FillAsync("a");
        await tab["#built"].EvaluateAsync("""
            child => {
              child.dispatchEvent(new Event('captured'));
              child.dispatchEvent(new Event('own', { bubbles: true }));
              child.parentElement.dispatchEvent(new Event('own'));
              child.dispatchEvent(new Event('passive', { cancelable: true }));
            }
            """);
        Assert.Equal(
            ["keydown prevented", "keyup", "click", "bubbled params", "test-beacon:pinged", "bubbled beacon", "input", "captured", "own", "passive"],
            await tab.Page.EvaluateAsync<string[]>("probe.events"));
        await tab.TakeChromiumErrorsAsync("passive event listener");
    }

    [Fact]
    public async Task Each_host_sees_only_its_own_children_whatever_its_id()
    {
        await using var tab = await OpenAsync("Wiring/hosts");
        await AssertSeenAsync(tab, ("1.a", "a1 a2"), ("nested", "n1"), ("b", "b1"));
    }

    [Fact]
    public async Task Children_register_with_the_nearest_host_even_when_they_come_later()
    {
        await using var tab = await OpenAsync("Wiring/joining");
        await tab.InsertAsync("#b", "Wiring/joiner");
        await AssertSeenAsync(tab, ("1.a", "a1"), ("nested", "n1"), ("b", "late"));
    }

    [Fact]
    public async Task Children_stay_registered_through_a_morph()
    {
        const string Outlets = "(await UiKit.application()).controllers.filter(c => c.identifier === 'test-host').map(c => c.testBeaconOutlets.length).join()";
        await using var tab = await OpenAsync("Wiring/joining?with=turbo");
        await tab.UntilAsync($"{Outlets} === '1,1,0'");
        await tab.MorphAsync();
        await tab.SettleAsync();
        await tab.UntilAsync($"{Outlets} === '1,1,0'");
    }

    [Theory]
    [InlineData("eager")]
    [InlineData("eager-alone")]
    public async Task An_outlets_controller_is_ready_when_its_host_connects_however_slowly_it_loads(string page)
    {
        await using var tab = await OpenAsync("Wiring/" + page, prepare: page => page.RouteAsync("**/ui-alert.js", async route =>
        {
            // By the end of this, a host that did not wait for its outlet would have connected.
            await page.EvaluateAsync("""
                async outlet => {
                  await Promise.all([import(outlet.replace('ui-alert.js', 'eager.js')), UiKit.application()]);
                  await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
                }
                """, route.Request.Url);
            await route.ContinueAsync();
        }));
        if (page == "eager-alone") await tab.InsertAsync("main", "Wiring/eager");
        await AssertSeenAsync(tab, ("eager", "ui-alert"));
    }

    [Fact]
    public async Task An_element_named_like_a_global_does_not_stop_the_loader()
    {
        await using var tab = await OpenAsync("Kit/clobbered");
        await tab.Button("Press").ClickAsync();
        await Expect(tab["button"]).ToHaveTextAsync("Done");
    }

    [Fact]
    public async Task An_outlet_can_be_chosen_by_selector()
    {
        await using var tab = await OpenAsync("Wiring/selector");
        await AssertSeenAsync(tab, ("host", "yes"));
    }

    [Fact]
    public async Task A_subclass_runs_its_parents_controller_or_extends_it()
    {
        await using var tab = await OpenAsync("Wiring/subclasses");
        await tab.Button("Delete").ClickAsync();
        await tab["#loud"].ClickAsync();
        await Expect(tab["button"]).ToHaveTextAsync(["Gone", "PING"]);
        await Expect(tab["#loud"]).ToHaveAttributeAsync("data-pings", "1");
    }

    [Fact]
    public async Task The_wiring_check_names_the_component_and_the_nearest_name()
    {
        await using var tab = await OpenAsync("Wiring/mistakes");
        var error = await Assert.ThrowsAsync<UiKitException>(() => WiringCheck.AssertAsync(script => tab.Page.EvaluateAsync<string[]>(script)));
        Assert.Equal(
            [
                "- <test-probe> has the action \"click->test-probe#recrod\", but test-probe has no method \"recrod\". The nearest is \"record\".",
                "- <test-probe> has the target \"feild\", which test-probe does not declare. The nearest is \"field\".",
                "- <test-probe> has the value \"ratoi\", which test-probe does not declare. The nearest is \"ratio\".",
                "- <test-probe> has the class \"lti\", which test-probe does not declare. The nearest is \"lit\".",
                "- <test-probe> has the outlet \"test-bacon\", which test-probe does not declare. The nearest is \"test-beacon\".",
                "- The page has the action \"test-beacon#ping\" outside any test-beacon, so it never fires.",
                "- The page has a <vc:probe> that Razor did not process. Use the component's own tag, and add its assembly with @addTagHelper.",
            ],
            error.Message.Split('\n').Skip(1));
    }

    [Fact]
    public async Task In_development_mistakes_reach_the_console_unasked()
    {
        await using var site = await StartSiteAsync(environment: "Development");
        await using var tab = await Tab.OpenAsync(site.Url + "/page/Wiring/probe");
        await tab.Page.EvaluateAsync("document.getElementById('probe').insertAdjacentHTML('beforeend', '<i data-test-probe-target=\"feild\"></i>')");
        await tab.TakeErrorsAsync("UiKit wiring: <test-probe> has the target \"feild\"");
    }

    private static async Task AssertSeenAsync(Tab tab, params (string Host, string Children)[] expected)
    {
        foreach (var (host, children) in expected) await Expect(tab[$"[id='{host}']"]).ToHaveAttributeAsync("data-sees", children);
        await tab.AssertSoundAsync();
    }
}
