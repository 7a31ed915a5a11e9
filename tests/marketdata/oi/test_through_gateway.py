"""As a client sees it."""

from tests.marketdata.oi.public import public_settings
from tests.support.small import order
from tests.support.venue import ALL_SERVICES, PATIENCE, running
from wattle.protocols.oi.order_book import QueryTotOb


async def test_a_vendor_follows_ouch_orders_and_finds_what_is_left_in_mq7(tmp_path):
    async with (
        running(public_settings(tmp_path), ALL_SERVICES) as venue,
        await venue.oi("OIVEND") as vendor,
        await venue.ouch(partition=2) as trader,
    ):
        book = next(each.book_id for each in venue.context.venue.series if each.symbol == "TST2")
        await vendor.subscribe()
        await trader.send(order(book, "B", 100, 30_000))
        await trader.send(order(book, "S", 40, 30_000))

        changes = []
        while (event := await vendor.receive(PATIENCE)).code != "BD2":
            if event.code == "BO2":
                changes.append(event.decode())
        assert [each.quantity_difference_i for each in changes] == [100, -40]

        answers = await vendor.query_all(QueryTotOb())
        (item,) = (item for answer in answers for item in answer.decode().item)
        assert (item.sequence_number_u, item.order_no_id) == (2, changes[-1].order_no_id)
