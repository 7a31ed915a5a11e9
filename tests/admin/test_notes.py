"""Corporate actions and status notes, reconstructions, and special markets."""

from grpc import StatusCode

from tests.admin.support import MarketMaker, fails, operated, options, published
from tests.support.venue import settings_for
from wattle.v1.commands import Enter
from wattle.v1.events import BookListed
from wattle.v1.orders import Side, Status, Validity
from wattle.v1.reference import SessionState
from wattle.venue.calendar import parse_time
from wattle.venue.notes import MAX_NOTES, STATUS_NOTES
from wattle.venue.prices import DOLLAR
from wattle_admin.rpcs import fields

INVALID, REFUSED = StatusCode.INVALID_ARGUMENT, StatusCode.FAILED_PRECONDITION
TUESDAY = "2027-03-02"


async def notes(admin, symbol=None):
    return [(each.symbol, each.code, each.showing) async for each in admin.notes(symbol)]


async def instrument(admin, symbol):
    return (await admin.book(symbol)).instrument


async def test_notes_show_from_their_first_day_to_their_last(admin, monkeypatch):
    monkeypatch.setattr(fields, "USUAL_PAGE", 1)
    await admin.add_note("tst1", "ns", ends="2027-03-01")
    await admin.add_note("TST1", "XD", starts=TUESDAY, ends=TUESDAY)
    await admin.add_note("CBA", "SH")
    assert await notes(admin) == [("CBA", "SH", True), ("TST1", "NS", True), ("TST1", "XD", False)]
    assert (await instrument(admin, "TST1")).notes == ["NS"]

    await admin.next_day()
    assert await notes(admin, "TST1") == [("TST1", "XD", True)]
    await admin.next_day()
    assert await admin.remove_note("CBA", "SH") == []
    assert await notes(admin) == []


async def test_only_a_later_basis_of_quotation_purges_by_default(venue, admin):
    maker, tomorrow = MarketMaker(venue), {"starts": TUESDAY}
    cases = {
        "TST1": ("XD", tomorrow, Status.INACTIVE),
        "S32": ("XD", tomorrow | {"purge": False}, Status.RESTING),
        "EVN": ("XD", {}, Status.RESTING),
        "FMG": ("NS", tomorrow, Status.RESTING),
        "NST": ("NS", tomorrow | {"purge": True}, Status.INACTIVE),
    }
    for symbol, (code, details, _) in cases.items():
        book_id = (await instrument(admin, symbol)).book_id
        order = Enter(book_id=book_id, side=Side.BUY, quantity=1, price=3 * DOLLAR)
        order.validity = Validity.UNTIL_CANCELLED
        await maker.does(order)
        await admin.add_note(symbol, code, **details)
    await admin.next_day()
    assert {each.symbol: each.status for each in (await admin.orders()).orders} == {
        symbol: status for symbol, (_, _, status) in cases.items()
    }


async def test_a_wrong_note_is_refused(admin):
    for code, words, note, details in [
        (INVALID, "is not a note", "ZZ", {}),
        (INVALID, "is not a date", "XD", {"starts": "2027-02-30"}),
        (INVALID, "in the years", "XD", {"ends": "9999-01-01"}),
        (INVALID, "would end before", "XD", {"starts": TUESDAY, "ends": "2027-03-01"}),
        (REFUSED, "before today", "XD", {"starts": "2027-02-26"}),
        (REFUSED, "later day can purge", "XD", {"purge": True}),
    ]:
        with fails(code, words):
            await admin.add_note("BHP", note, **details)
    with fails(StatusCode.NOT_FOUND, "BHP has no note XD"):
        await admin.remove_note("BHP", "XD")
    for code in list(STATUS_NOTES)[:MAX_NOTES]:
        await admin.add_note("BHP", code, starts=TUESDAY)
    with fails(REFUSED, f"at most {MAX_NOTES} notes"):
        await admin.add_note("BHP", "XD", starts=TUESDAY)
    await admin.remove_note("BHP", "NS")
    assert len(await notes(admin)) == MAX_NOTES - 1


async def test_a_reconstruction_is_rd_and_then_re_for_a_year(venue, admin):
    added = await admin.reconstruct("BHP", ends="2028-02-29")
    assert [(n.code, n.starts, n.ends, n.purges, n.asx_code) for n in added] == [
        ("RD", TUESDAY, "2028-02-29", True, "BHPDA"),
        ("RE", TUESDAY, "2029-02-28", True, ""),
    ]
    await admin.reconstruct("BHP", ends=TUESDAY, asx_code="bhpdb")
    await admin.next_day()
    assert [(n.showing, n.asx_code) async for n in admin.notes()] == [(True, "BHPDB"), (True, "")]
    await admin.next_day()
    assert (await instrument(admin, "BHP")).notes == ["RE"]

    for code, words, symbol, details in [
        (INVALID, "not an ASX code", "RIO", {"asx_code": "RIO[DA]"}),
        (INVALID, "not an ASX code", "WTLHA", {}),
        (INVALID, "only a share", options(venue)[0], {}),
        (REFUSED, "starts overnight", "RIO", {"starts": "2027-03-03"}),
    ]:
        with fails(code, words):
            await admin.reconstruct(symbol, ends="2027-04-01", **details)


async def test_special_markets_take_the_normal_markets_class(venue, admin, buyer):
    one = await admin.add_special_market("bhp", "cd")
    two = await admin.add_special_market("BHP", "CD", "CB", close="46")
    assert [(each.symbol, each.previous_close, each.notes) for each in (one, two)] == [
        ("BHPCD", "45.10", ["CD"]),
        ("BHPCBCD", "46.00", ["CB", "CD"]),
    ]
    assert (one.name, one.instrument_class) == ("BHP GROUP SPECIAL [BHP]", "BHPQ1EQ")
    listed = [each.series for each in (await published(venue, BookListed))[-2:]]
    assert [(s.market, s.group, s.modifier, s.commodity) for s in listed] == [
        (101, 200, 200, 5080),
        (101, 200, 201, 5080),
    ]
    assert await buyer.enter(10, "45.10", "BHPCD")
    assert (await admin.add_special_market("CBA", "CD")).name == "COMMONWEALTH BANK SPECIAL [CBA]"

    for words, symbol, codes in [
        ("special market itself", "BHPCD", ["CB"]),
        ("only a share", options(venue)[0], ["CD"]),
        ("not a basis of quotation", "BHP", ["NS"]),
        ("only once", "BHP", ["CD", "CD"]),
        ("give the special market's basis", "BHP", []),
    ]:
        with fails(INVALID, words):
            await admin.add_special_market(symbol, *codes)


async def test_a_special_market_goes_unless_it_is_asked_for_again(tmp_path):
    settings = settings_for(tmp_path, speed=0)
    async with operated(settings) as venue:
        admin = venue.admin
        await admin.add_special_market("TST1", "CB")
        kept = await admin.add_special_market("TST1", "CD")
        await admin.add_note("TST1CB", "NS", starts="2027-04-01")
        await admin.add_note("TST1", "XD", starts="2027-04-01")
        await admin.next_day("10:30")
        assert (await instrument(admin, "TST1CD")).state == SessionState.SUSPEND
        assert await admin.add_special_market("TST1", "CD") == kept
        await admin.set_clock(parse_time("2027-03-03 10:30"))
    async with operated(settings) as venue:
        admin = venue.admin
        assert [each.symbol async for each in admin.instruments("TST1")] == ["TST1", "TST1CD"]
        await admin.add_special_market("TST1", "CB")
        assert await notes(admin) == [
            ("TST1", "XD", False),
            ("TST1CB", "CB", True),
            ("TST1CD", "CD", True),
        ]
