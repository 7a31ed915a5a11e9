"""The page, in headless Chromium."""

import os
import re
from urllib.parse import quote

import pytest
import pytest_asyncio
from playwright.async_api import expect

from tests.console.support import READ_TOKEN, TOKEN, book_id, call, enter
from tests.support.venue import PATIENCE
from tools.chromium import chromium, find_chromium
from wattle.protocols.ouch import EnterOrder, Side

pytestmark = pytest.mark.asyncio(loop_scope="module")

ASX_24 = re.compile("^XSFE:")
MARKUP = "<img src=x>&lt;"


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def tab():
    path = find_chromium()
    if path is None:
        required = os.environ.get("CI") or os.environ.get("WATTLE_REQUIRE_BROWSER")
        (pytest.fail if required else pytest.skip)("there is no Chromium on PATH")
    expect.set_options(timeout=PATIENCE * 1000)
    async with chromium(path) as browser:
        yield await browser.new_page(viewport={"width": 1440, "height": 900})


@pytest_asyncio.fixture(loop_scope="module")
async def page(tab, venue):
    """Signed in by the link. No test may leave an error in the console, or reach another site."""
    tab.errors, urls = [], []
    listeners = {
        "console": lambda message: tab.errors.append(message.text),
        "pageerror": lambda error: tab.errors.append(str(error)),
        "request": lambda request: urls.append(request.url),
        "websocket": lambda socket: urls.append(socket.url.replace("ws:", "http:")),
    }
    for event, listener in listeners.items():
        tab.on(event, listener)
    if not await tab.locator("#sign-out").is_visible():
        await tab.goto(f"{venue.url}/#token={quote(TOKEN)}")
        await expect(tab.locator("#sign-out")).to_be_visible()
    yield tab
    for event, listener in listeners.items():
        tab.remove_listener(event, listener)
    assert tab.errors == []
    assert [url for url in urls if not url.startswith(f"{venue.url}/") or "token" in url] == []


async def choose(page, symbol):
    await page.fill("#search", symbol)
    await expect(page.locator("#rows .listing b").first).to_have_text(symbol)
    await page.press("#search", "Enter")
    await expect(page.locator("#ticket-symbol")).to_have_text(symbol)


async def open_tab(page, name):
    await page.get_by_role("tab", name=name).click()
    return page.get_by_role("tabpanel", name=name)


async def press(scope, name):
    await scope.get_by_role("button", name=name, exact=True).click()


async def order(page, side, quantity, price=None, text=""):
    await page.fill("#ticket [name=quantity]", quantity)
    if price:
        await page.fill("#ticket [name=price]", price)
    await page.fill("#ticket [name=text]", text)
    await press(page, side)
    return page.locator("#reply")


async def test_the_link_signs_in_and_the_list_scrolls_to_its_end(page):
    assert "token" not in page.url
    await expect(page.locator("#quote")).to_contain_text("BHP GROUP")
    await expect(page.locator("#clock")).to_contain_text("Mon 1 Mar 202710:30:00SydneyFrozen")
    await expect(page.locator("#rows .listing").first).to_contain_text("AGL")
    for top in (2000, 2200):
        before = await page.locator("#rows").get_attribute("style")
        await page.locator("#listings").evaluate(f"list => list.scrollTop = {top}")
        await expect(page.locator("#rows")).not_to_have_attribute("style", before)
        await expect(page.locator("#rows .listing").nth(15)).to_be_in_viewport()
        assert await page.locator("#listings").evaluate("list => list.scrollTop") == top
    await page.locator("#listings").evaluate("list => list.scrollTop = list.scrollHeight")
    await expect(page.locator("#rows .listing").last).to_have_attribute("data-key", ASX_24)
    await expect(page.locator("#rows .listing").last).to_be_in_viewport()
    assert await page.locator("#rows .listing").count() <= 100


async def test_the_ticket_trades_cancels_and_explains_a_reject(page, venue):
    await enter(venue, "sell", 400, "TST1", "3.02", firm=102)
    await choose(page, "TST1")
    await page.locator("#asks .level", has_text="3.02").click()
    reply = await order(page, "Buy", "1,000")
    await expect(reply).to_contain_text("Bought 400 at 3.02. 600 resting at 3.02.")
    await expect(page.locator("#bids .level")).to_contain_text("600")
    await expect(page.locator("#trades .trade")).to_have_text("10:30:003.02400Buy")
    await expect(page.locator("#chart-note")).to_have_text("1 s candles")
    await press(reply, "Cancel")
    await expect(page.locator("#spread")).to_have_text("No orders")
    await expect(await order(page, "Sell", "5", "3.005")).to_contain_text("Price not allowed.")


async def test_markup_stays_text(page, venue):
    await call(venue, "AddShare", symbol="A<I>", name=MARKUP, previous_close="3.00")
    await venue.admin.announce(MARKUP, "<script>alert(1)</script>", symbol="A<I>")
    await choose(page, "A<I>")
    await expect(page.locator("#quote")).to_contain_text(MARKUP)
    await expect(await order(page, "Buy", "1", "2.90", MARKUP)).to_contain_text("1 resting")
    async with await venue.ouch() as client:
        book = await book_id(venue, "A<I>")
        fields = {"side": Side.BUY, "quantity": 2, "price": 29_000, "customer_info": MARKUP}
        await client.send(EnterOrder(order_token="<b>", order_book_id=book, **fields))
        await client.receive(PATIENCE)
        orders = await open_tab(page, "Orders")
        await expect(orders.get_by_role("cell", name=MARKUP, exact=True)).to_have_count(2)
        await expect(orders).to_contain_text("<b>")
        sessions = await open_tab(page, "Sessions")
        await expect(sessions.locator("tbody tr").first).to_contain_text("OUCHA1Logged in1")
    news = await open_tab(page, "Announcements")
    await expect(news).to_contain_text(f"A<I>{MARKUP}<script>alert(1)</script>")
    await expect(page.locator("main :is(img, script, i), td b")).to_have_count(0)
    await press((await open_tab(page, "Orders")).locator("tr", has_text="OUCHA1"), "Cancel")
    await expect(orders.locator("tbody tr")).to_have_count(1)


async def test_a_halt_an_auction_and_the_clock(page, venue):
    await choose(page, "TST2")
    controls = await open_tab(page, "Controls")
    await press(controls, "Set state")
    await expect(page.locator("#quote .state")).to_have_text("TRADING_HALT")
    await controls.get_by_label("State").select_option("PRE_OPEN")
    await press(controls, "Set state")
    await expect(page.locator("#notice")).to_have_text("1 book now in PRE_OPEN.")
    await enter(venue, "buy", 100, "TST2", "3.10")
    await enter(venue, "sell", 60, "TST2", "3.10", firm=102)
    await expect(page.locator("#spread")).to_have_text("Auction 60 at 3.10, 40 more to buy")
    await press(controls, "Clear state")
    await expect(page.locator("#quote .last")).to_have_text("3.10")
    await controls.get_by_label("Sydney time").fill("11:15")
    await press(controls, "Today")
    await expect(page.locator("#clock time")).to_have_text("11:15:00")
    await press(controls, "+10 min")
    await expect(page.locator("#clock time")).to_have_text("11:25:00")


async def test_a_counterparty_rule_and_a_fault(page, venue):
    await choose(page, "TST3")
    rules = await open_tab(page, "Counterparty")
    await rules.get_by_label("Symbol").fill("TST3")
    await press(rules, "Add rule")
    await expect(rules.locator("tbody tr")).to_contain_text("TST3")
    await expect(await order(page, "Buy", "9", "3.00")).to_have_text("Bought 9 at 3.00.")

    faults = await open_tab(page, "Faults")
    await faults.get_by_label("Fault", exact=True).select_option(label="Pause a partition")
    await faults.get_by_role("spinbutton", name="Partition").fill("4")
    await press(faults, "Inject")
    await expect(faults.locator("tbody tr")).to_contain_text("Pause a partition")
    await expect((await open_tab(page, "Partitions")).locator("tbody tr").nth(3)).to_contain_text(
        "Paused"
    )
    await press(await open_tab(page, "Faults"), "Clear")
    await expect(faults).to_contain_text("No fault is in force.")


async def test_clearing_one_rule_leaves_the_narrower_ones(page, venue):
    await venue.admin.counterparty.fill(symbol="TST4")
    await venue.admin.counterparty.fill(symbol="TST4", user="OUCHA2")
    rows = (await open_tab(page, "Counterparty")).locator("tbody tr").filter(has_text="TST4")
    await expect(rows).to_have_count(2)
    await press(rows.filter(has_not_text="OUCHA2"), "Clear")
    await expect(page.locator("#notice")).to_have_text("1 rule cleared.")
    assert await venue.admin.counterparty.clear(user="OUCHA2") == 1


async def test_the_flow_starts_and_stops(page):
    await choose(page, "BHP")
    controls = await open_tab(page, "Controls")
    await controls.get_by_label("Preset").select_option("Busy")
    await press(controls, "Apply")
    await expect(page.locator("#notice")).to_have_text("Flow: Busy, rate 1.")
    await expect(page.locator("#spread")).to_contain_text("Spread")
    await press(controls, "Stop flow")
    await expect(page.locator("#spread")).to_have_text("No orders")


async def test_a_narrow_window_needs_no_sideways_scrolling(page):
    for width in (390, 1000, 1440):
        await page.set_viewport_size({"width": width, "height": 900})
        assert await page.evaluate("document.documentElement.scrollWidth") == width


async def test_signed_out_it_shows_only_the_market(page):
    await expect(await open_tab(page, "Sessions")).to_contain_text("OUCHA1")
    await press(page, "Sign out")
    assert "OUCHA1" not in await page.content()
    await expect(page.locator("#locked")).to_be_visible()
    await expect(page.locator("#ticket .buy")).to_be_disabled()
    await choose(page, "RIO")
    await page.get_by_label("Admin token").fill("wrong")
    await press(page, "Sign in")
    await expect(page.locator("#notice")).to_contain_text("the admin token is missing or wrong")
    assert "401" in page.errors.pop()
    await page.get_by_label("Admin token").fill(TOKEN)
    await press(page, "Sign in")
    await expect(page.locator("#sign-out")).to_be_visible()
    await page.reload()
    await expect(page.locator("#ticket .buy")).to_be_enabled()
    await expect(page.locator("#ticket-symbol")).to_have_text("RIO")


async def test_the_inspector_explains_a_reject_and_keeps_markup_as_text(page, venue):
    book = await book_id(venue, "TST1")
    async with await venue.ouch("OUCHB1") as client:
        await client.enter(book, Side.SELL, 0, 30_000, customer_info=MARKUP)
        await client.receive(PATIENCE)
        panel = await open_tab(page, "Inspector")
        await panel.get_by_label("Filter connections").fill("ouchb1 ouch")
        await panel.get_by_role("button", name="Open OUCHB1").click()
        log = panel.get_by_role("log")
        await expect(log).to_contain_text("Illegal quantity. Zero, or not whole lots.")

        await client.cancel("<b>live</b>")
        await expect(log).to_contain_text("order_token=<b>live</b>")
    await expect(log).to_contain_text("The client logged out.")

    fields = panel.get_by_role("region", name="Fields")
    await log.get_by_role("button", name="EnterOrder").first.click()
    await expect(fields.get_by_role("row", name="customer_info")).to_contain_text(MARKUP)
    await expect(panel.locator("img")).to_have_count(0)
    await log.get_by_role("button", name="LoginRequest").click()
    await expect(fields.get_by_role("row", name="password")).to_have_text("password***")

    await panel.get_by_label("Problems only").check()
    await expect(log.get_by_role("button", name="LoginRequest")).to_have_count(0)


async def test_a_read_only_token_looks_but_cannot_trade(page):
    await page.click("#sign-out")
    await page.fill("#sign-in [name=token]", READ_TOKEN)
    await page.press("#sign-in [name=token]", "Enter")
    await expect(page.locator("#read-only")).to_be_visible()
    await expect(page.locator("#reply")).to_have_text("This token is read-only.")
    await expect(page.locator("#ticket [name=quantity]")).to_be_disabled()
    await page.click("#sign-out")
    await expect(page.locator("#read-only")).to_be_hidden()
