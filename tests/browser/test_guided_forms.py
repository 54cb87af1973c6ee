from playwright.sync_api import expect


def fact(page, key):
    return page.locator(f"[data-fact={key}]")


def go_on(page):
    page.get_by_role("button", name="Continue").click()


def result(page, status):
    shown = page.locator(f".rl-result[data-status={status}]")
    expect(shown).to_be_visible()
    return shown


def test_a_form_by_keyboard_from_first_question_to_the_cited_text(visit, service):
    page = visit(service, "decisions/tolerance/")
    fact(page, "frequency").locator("input").fill("150.25MHz")
    page.keyboard.press("Tab")
    page.keyboard.press("ArrowDown")
    expect(fact(page, "station").locator("select")).not_to_have_value("")
    fact(page, "station").locator("select").select_option("fixed")
    page.get_by_role("button", name="Continue").press("Enter")
    expect(fact(page, "power").locator("input")).to_be_focused()
    page.keyboard.type("25 W\n")
    expect(result(page, "answered")).to_be_focused()
    expect(page.locator(".rl-result h2")).to_be_in_viewport()

    # 20 ppm of 150.25 MHz is 3005 Hz.
    measured = page.locator(".rl-offered [data-fact=measured_frequency] input")
    measured.fill("150.253005 MHz")
    measured.press("Enter")
    result(page, "pass")
    measured = fact(page, "measured_frequency").locator("input")
    measured.fill("150.253006 MHz")
    expect(page.locator(".rl-result")).to_be_hidden()
    measured.press("Enter")
    result(page, "fail").locator(".rl-cites a[href*=annex2]").last.click()
    page.wait_for_url("**/law/annex2/#annex2*")
    expect(page.locator(":target")).to_be_visible()


def test_lists_errors_and_a_presumption_on_a_phone(visit, service):
    page = visit(service, "decisions/bandwidth-cap/", width=375)
    holdings = fact(page, "holdings")
    fact(page, "released").locator("[type=text]").fill("700-790 MHz")
    holdings.get_by_role("button", name="Add an entry").click()
    holdings.locator("select").last.select_option("auction")
    go_on(page)
    needed = holdings.locator("[data-state=needed] input")
    expect(needed).to_be_focused()
    expect(holdings.locator(".rl-item")).to_have_count(1)

    page.keyboard.type("<img src=x>\n")
    expect(holdings.locator("[data-state=bad] .rl-message")).to_contain_text("<img src=x>")
    expect(page.locator(".rl-form img")).to_have_count(0)

    # A third of 90 MHz is 30 MHz.
    holdings.locator("[type=text]").fill("700-730 MHz")
    go_on(page)
    result(page, "pass")
    holdings.locator("[type=text]").fill("700-731 MHz")
    go_on(page)
    expect(result(page, "fail")).to_contain_text("700-731 MHz")
    page.get_by_text("Change a presumption").click()
    fact(page, "waiver_granted").locator("select").select_option("true")
    go_on(page)
    expect(result(page, "pass")).to_contain_text("the authority has waived the caps: yes")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375

    page.evaluate("window.print = () => {}")
    page.get_by_role("button", name="Print the result").click()
    page.emulate_media(media="print")
    expect(page.locator(".rl-summary")).to_be_visible()
    expect(page.locator(".rl-form form")).to_be_hidden()


def test_a_blank_list_is_unknown_and_none_is_an_answer(visit, service):
    page = visit(service, "decisions/bandwidth-cap/")
    fact(page, "released").locator("[type=text]").fill("700-790 MHz")
    go_on(page)
    expect(fact(page, "holdings")).to_contain_text("This is still needed")
    fact(page, "holdings").locator(".rl-none input").check()
    go_on(page)
    expect(result(page, "pass")).to_contain_text("ranges held: none")


def test_every_decision_has_a_form_that_asks_what_is_missing(visit, service, bundle):
    page = visit(service, width=375)
    for name in bundle.decisions:
        page.goto(f"{service}decisions/{name}/")
        expect(page.locator(".rl-form form")).to_be_visible()
        asked = page.locator(".rl-asked [data-fact]")
        keys = asked.evaluate_all("all => all.map(one => one.dataset.fact)")
        assert keys == bundle.decide(name, {}).missing
        assert page.evaluate("document.documentElement.scrollWidth") <= 375, name


def test_choosing_an_edition_keeps_the_answers_and_cites_by_its_numbers(visit, service):
    page = visit(service, "decisions/tolerance/")
    fact(page, "frequency").locator("input").fill("150.25 MHz")
    fact(page, "station").locator("select").select_option("fixed")
    go_on(page)
    fact(page, "power").locator("input").fill("25 W")
    go_on(page)
    expect(result(page, "answered").locator(".rl-later")).to_contain_text("2022-09-26")

    page.locator("#rl-edition").select_option("2024-06-27")
    expect(page).to_have_url(f"{service}decisions/tolerance/?edition=2024-06-27")
    shown = result(page, "answered")
    expect(shown).to_contain_text("2024-06-27 ·")
    expect(shown.locator(".rl-later")).to_have_count(0)
    # The tolerance table, the draft's annex 2, is annex 3 from 2022.
    shown.locator(".rl-cites a", has_text="Annex 3").last.click()
    page.wait_for_url("**/law/annex2/#2022-09-26-annex3*")
    expect(page.locator(":target")).to_be_visible()

    page.goto(f"{service}decisions/tolerance/?edition=latest")
    expect(page.locator("#rl-edition")).to_have_value("2024-06-27")
