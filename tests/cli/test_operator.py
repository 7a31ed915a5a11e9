"""The commands for combinations, trades, notes and the market's news."""

from asyncio import gather

from tests.admin.support import options, published
from tests.cli.support import document, failure, wattle
from wattle.v1.events import Announced

HEADINGS = "Time Symbol Match ID Quantity Price Buyer Seller Source Report Standing"
NOW = "2027-03-01 10:30:00"


async def test_a_combination_trades_at_a_negative_price_and_shows_in_its_leg(venue):
    one, two = options(venue)[:2]
    (created,) = await wattle(f"admin combinations create 'buy {one}' 'sell 1 {two}'")
    spread, legs = "STC_BHP_D_001", f"buy 1 {one}, sell 1 {two}"
    assert created == f"Created {spread}, book 4290400001: {legs}."
    buyer, seller = await venue.trader("OUCHA2", "B"), await venue.trader("OUCHT1", "S")
    await buyer.enter(30, "0.55", two)
    await buyer.enter(7, "0.50", one)
    await seller.enter(4, "-0.05", spread)

    accepted, *outcome = await wattle(f"order buy {spread} 10 -0.05")
    assert outcome == ["Bought 4 at -0.05.", "6 resting in the book."]
    leg, own, hidden, listed = await gather(
        wattle(f"book {one}"),
        wattle(f"book {spread}"),
        wattle(f"admin book {one}"),
        wattle("admin combinations --partition 1"),
    )
    assert leg[1:] == ["Implied Orders Quantity Bid Ask Quantity Orders Implied", "6 2 13 0.50"]
    assert (own[0].partition(" is in")[0], own[2]) == (f"{spread} ({legs})", "1 6 -0.05")
    order_id = accepted.split()[1]
    assert hidden[-1] == f"{order_id} BUY 0.50 6"
    assert listed[1] == f"{spread} 4290400001 1 OPEN -0.05 {legs}"
    assert await wattle(f"order cancel {order_id}") == [
        f"Order {order_id} to buy {spread} is cancelled."
    ]
    assert await wattle(f"admin combinations remove {spread}") == [f"Removed {spread}."]


async def test_trades_are_reported_listed_released_and_cancelled(venue):
    legs = "reports add TST1 10 3 --buyer 101 --seller 102 --type TM --leg 'sell 5 BHP 45'"
    assert await wattle(f"admin {legs}") == [
        HEADINGS,
        f"{NOW} TST1 1-1 10 3.00 101 102 REPORTED TM STANDS",
        f"{NOW} BHP 1-2 5 45.00 102 101 REPORTED TM STANDS",
    ]
    block = "reports add TST1 100000 3 --buyer 101 --seller 101 --type SCXT --initial"
    initial, cancelled = await gather(document(block), document("trades cancel BHP 1-2"))
    assert (await document("reports"), cancelled) == (initial, {})
    assert await wattle("admin reports release TST1 2-1") == ["Released report 2-1 in TST1."]
    *_, trade, more = await wattle("admin trades --reported --standing stands --limit 1")
    assert " TST1 1-1 " in trade
    assert more.startswith("There are more: add --page-token")


async def test_notes_and_the_markets_news(venue):
    option = options(venue)[0]
    expected = {
        "notes add RIO XD --starts 2027-03-02": "RIO XD 2027-03-02 no yes Ex Dividend",
        "reconstruct FMG --ends 2027-03-10": "FMG RE 2027-03-02 2028-03-10 no yes Reconstructed",
        "special-market BHP CD": "BHPCD is in OPEN: book 4205080200 on partition 1.",
        "announce Hello 'to all' --priority high": "Announced.",
        "signal BHP all-securities-closed --undo": "Took back all-securities-closed for EQTY1.",
        "index XJO 8512.3": "XJO is at 8512.30.",
        f"settle {option} 1.25 --open-interest 1200 --final": "Set 1 final settlement price.",
    }
    printed = await gather(*(wattle(f"admin {line}") for line in expected))
    assert [lines[-1] for lines in printed] == list(expected.values())
    assert [(each.text, each.priority) for each in await published(venue, Announced)] == [
        ("to all", 3)
    ]
    book, special = await gather(wattle(f"admin book {option}"), wattle("admin instruments BHPCD"))
    assert {"Settlement 1.25 (final) on 2027-03-01", "Open interest 1,200"} <= set(book)
    assert special[1].endswith(" CD BHP GROUP SPECIAL [BHP]")


async def test_words_that_do_not_fit_together_are_one_line():
    expected = {
        "combinations create buy BHP": "is not a leg",
        "reports add BHP 1 45 --buyer 101 --seller 102 --leg RIO": "is not a leg",
        "settle BHP": "a price after each symbol",
        "settle BHP 45 RIO 118 --open-interest 5": "once for each price",
    }
    failures = await gather(*(failure(f"admin {line}") for line in expected))
    for line, words in zip(failures, expected.values(), strict=True):
        assert words in line
