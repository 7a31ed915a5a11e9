"""Each style of paging, through the gateway, with more than one answer holds at its real size."""

import asyncio
from datetime import date

import pytest

from tests.gateway_oi.support import BUY, SELL, VENUE, enter, opened
from tests.open_interface.questions import items_of, pick, question
from wattle.protocols.oi.instruments import NsDeltaHeader, NsInstSeriesBasic, NsRemove
from wattle.protocols.oi.order_queries import BasicOrderBookOrder
from wattle.protocols.oi.trades import ClDealBase, ClTradeBaseApi

SHARES = [f"S{number:04d}" for number in range(1001)]
FIRST_DAY = date(2027, 3, 1)


@pytest.fixture
def long_list(tmp_path):
    """A venue file with a thousand and one more shares, and options that last one day."""
    shares = "".join(
        f"[shares.{symbol}]\ncommodity = {6000 + at}\nclose = 1\n"
        for at, symbol in enumerate(SHARES)
    )
    chain = f'[[chains]]\nunderlying = "ABC"\nexpiries = [{FIRST_DAY}]\nstrikes = [3]\n'
    path = tmp_path / "venue.toml"
    path.write_text(f"{VENUE.read_text()}\n{shares}{chain}")
    return path


async def gathered(client, code, **changes):
    """The items, and how many answers held some."""
    answers = await client.query_all(question(code, **changes))
    return items_of(answers), sum(bool(items_of([each])) for each in answers)


async def test_segmented_and_delta_queries(tmp_path, long_list):
    async with opened(tmp_path, venue=long_list) as venue:
        client = await venue.oi()
        answers = await client.query_all(question("DQ124"))
        full = dict(pick(items_of(answers), "series ins_id_s", NsInstSeriesBasic))
        segments = [each.decode().header.segment_number_n for each in answers]
        assert segments == [*range(1, len(answers)), 0] != [0]
        assert sorted(pick(items_of(answers), "ins_id_s", NsInstSeriesBasic)) == sorted(
            venue.names.catalogue.symbols
        )
        limits, count = await gathered(client, "ML1")
        assert (sorted(full[each.series] for each in limits), count) == (SHARES, 2)

        # Overnight, the options expire and every share is sent again.
        seen = answers[-1].decode().items[0].require(NsDeltaHeader)
        await venue.admin.next_day("10:30")
        client = await venue.oi()
        delta = await client.query_all(
            question(
                "DQ124",
                download_ref_number_q=seen.download_ref_number_q + 1,
                full_answer_timestamp=seen.full_answer_timestamp,
            )
        )
        assert len(delta) > 1
        assert {each.decode().items[0][0].full_answer_c for each in delta} == {2}
        held = dict(full)
        for change, *_ in items_of(delta):
            if isinstance(change, NsRemove):
                held = {key: name for key, name in held.items() if not change.series.removes(key)}
            else:
                held[change.series] = change.ins_id_s
        assert held == {key: name for key, name in full.items() if key.expiry != FIRST_DAY} != full


async def test_coupled_partitioned_and_sequenced_queries(tmp_path):
    async with opened(tmp_path) as venue:
        ours, theirs = await venue.oi("OIA1"), await venue.oi("OIB1")
        books = [venue.tst1] * 1001 + [venue.tst2] * 2
        numbers = await asyncio.gather(*(enter(ours, each, BUY, 1) for each in books))

        for code, pages in ("MQ7", 2 + 1), ("MQ8", 4 + 1):
            items, count = await gathered(ours, code)
            assert (pick(items, "order_number_u"), count) == (numbers, pages)
        items, count = await gathered(ours, "MQ92")
        assert (pick(items, "order_number_u", BasicOrderBookOrder), count) == (numbers, 6 + 1)
        items, count = await gathered(ours, "MQ151", yyyymmdd_s=f"{FIRST_DAY:%Y%m%d}")
        assert [(each[0].instance_c, each[0].sequence_number_u) for each in items] == [
            *((1, number) for number in range(1, 1002)),
            (2, 1),
            (2, 2),
        ]
        assert count > 2

        await enter(theirs, venue.tst1, SELL, 500)
        items, count = await gathered(ours, "CQ110", date_s=f"{FIRST_DAY:%Y%m%d}")
        assert pick(items, "order_number_u", ClTradeBaseApi) == numbers[:500]
        assert count > 1
        items, count = await gathered(ours, "CQ27", date_s=f"{FIRST_DAY:%Y%m%d}")
        assert (pick(items, "sequence_number_u", ClDealBase), count) == (list(range(1, 501)), 2)
