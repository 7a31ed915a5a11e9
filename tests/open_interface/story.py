"""Two days on which two firms and the operator do something of every kind.

Whatever a firm may keep to itself is recognisable: its text says SECRET101, and each of its hidden
quantities ends in 101.
"""

from tests.admin.support import wire
from tests.gateway_oi.support import BUY, SELL, enter
from tests.open_interface.questions import items_of, party, question
from tests.support.venue import PATIENCE
from wattle.protocols import ouch
from wattle.protocols.oi import instruments, orders, quotes, reports, trades
from wattle.protocols.oi.codes import ExchOrderType, OrderType, Validity, YesNo
from wattle.protocols.oi.prices import SetIndexValue
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import AsxExchangeInfo, MessageType, RegulatoryData
from wattle.v1.admin_pb2 import AddShareRequest, SettlementPrice
from wattle.v1.orders import Side
from wattle.v1.reference import SessionState

FIRMS = A, B = 101, 102
OTHER = {A: B, B: A}

ICEBERG, LOAN, SHORT, DARK, DELTA_LIMIT = 40_000, 60_000, 70_000, 80_000, 90_000
UNDISCLOSED, INITIAL, LIABILITY = 200_000, 5_000_000, 9_000_000
HIDDEN = (ICEBERG, LOAN, SHORT, DARK, DELTA_LIMIT, UNDISCLOSED, INITIAL)
"""A firm adds its number to each."""

OVERSEAS, SPECIAL_CROSSING, LOAN_REPORT = 5, 8, 50
TRADES_READY = 1


def secret(firm, kind):
    return f"SECRET{firm}{kind}"


def regulatory_data(firm):
    return RegulatoryData(capacity_of_participant_s="A", order_origin_s=secret(firm, "R")).as_text()


def client_text(firm):
    return {"ex_client_s": secret(firm, "C"), "customer_info_s": secret(firm, "I")}


def private_fields(firm):
    return {"exchange_info_s": secret(firm, "X"), "regulatory_data_s": regulatory_data(firm)}


class Books:
    """The series_t of each book in venue.toml."""

    def __init__(self, venue):
        for symbol in ("TST1", "TST2", "RPT", "OLD", "AUC", "LIM", "END", "XWT"):
            setattr(self, symbol.lower(), venue.series(symbol))
        self.hiding = {firm: venue.series(f"H{firm}") for firm in FIRMS}

        def call_and_put(commodity, day):
            found = (each for each in venue.options if each.commodity_n == commodity)
            return sorted((each for each in found if each.expiry.day == day), key=str)

        self.expired = call_and_put(5001, 1)
        self.protected = dict(zip(FIRMS, call_and_put(5001, 18), strict=True))
        self.quoted = dict(zip(FIRMS, call_and_put(20001, 18), strict=True))


class Story:
    def __init__(self, venue):
        self.venue, self.admin, self.books = venue, venue.admin, Books(venue)
        self.users = {}
        """Each Open Interface user that is logged in, by name."""

    async def yesterday(self):
        await self.order(A, self.books.tst1, BUY, 11)
        await self.ouch_order(B, "S", 11, "3.00")
        call, put = (self.venue.names.instrument(each).series.symbol for each in self.books.expired)
        await self.admin.create_combination([(Side.BUY, 1, call), (Side.SELL, 1, put)])
        (listed,) = await self.ask(A, "DQ126")
        self.books.expired_combination = listed[0].series

    async def today(self):
        await self.trade()
        for firm in FIRMS:
            await self.hide_orders(firm)
            await self.hide_reports(firm)
            await self.make_markets(firm)
        await self.report_and_cancel()
        await self.stop_trading()
        await self.operate()

    async def trade(self):
        books, trader = self.books, self.users[f"TR{A}"]
        await self.ouch_order(A, "B", 50, "2.99")
        await self.ouch_order(B, "S", 100, "3.01")
        await self.order(A, books.tst1, BUY, 30, 3010)
        legs = [
            instruments.NsComboSeriesLeg(series=each, ratio_n=1, op_if_buy_c="B", op_if_sell_c="S")
            for each in books.protected.values()
        ]
        books.straddle = (await trader.query(instruments.AddTmCombo(item=legs))).decode().series
        request = {"series": books.quoted[B], "mp_quantity_i": 7}
        await trader.transact(
            quotes.QuoteRequest(transaction_type=MessageType.of("MC4"), **request)
        )
        await self.users[f"IX{A}"].transact(SetIndexValue(series=books.xwt, last_price_i=12_340))

    async def hide_orders(self, firm):
        book, flag = self.books.hiding[firm], "exch_order_type_n"
        for side in (BUY, SELL):
            await self.order(firm, book, side, 13, 3000, orders.Crossing(crossing_key_i=1))
        peak = orders.ReserveOrder(display_quantity_i=500)
        await self.order(firm, book, BUY, ICEBERG + firm, 2900, peak)
        await self.order(
            firm, book, SELL, UNDISCLOSED + firm, 3100, **{flag: ExchOrderType.UNDISCLOSED}
        )
        # The short sale trades in part, so that it shows among trades too.
        short = orders.ShortSellOrder(short_sell_quantity_i=SHORT + firm)
        await self.order(firm, book, SELL, 75_000, 3050, short, **{flag: ExchOrderType.SHORT_SELL})
        await self.order(OTHER[firm], book, BUY, 74_000, 3050)
        await self.order(firm, book, BUY, DARK + firm, 2950, **{flag: ExchOrderType.CENTRE_POINT})

    async def hide_reports(self, firm):
        for quantity, kind, initial in (
            (LOAN, LOAN_REPORT, YesNo.NO),
            (INITIAL, SPECIAL_CROSSING, YesNo.YES),
        ):
            overlay = AsxExchangeInfo(
                trade_report_info_s=secret(firm, "X"), initial_trd_report_c=initial
            )
            side = reports.TrdRptCust(
                party=party(firm),
                exchange_info_s=overlay.as_text(),
                regulatory_data_s=regulatory_data(firm),
                **client_text(firm),
            )
            report = reports.TradeReport2Trans(
                series=self.books.hiding[firm],
                mp_quantity_i=quantity + firm,
                premium_i=3000,
                ext_t_state_c=kind,
                bid_side=side,
                ask_side=side,
            )
            await self.users[f"TR{firm}"].transact(report)

    async def make_markets(self, firm):
        """One quote stands, one fails, and one is hit until protection pulls it."""
        maker, books = self.users[f"MM{firm}"], self.books
        terms = {
            "bid_premium_i": 100,
            "ask_premium_i": 200,
            "bid_quantity_i": 10,
            "ask_quantity_i": 20,
            "block_n": 1,
            "time_validity_n": Validity.DAY,
            "order_type_c": OrderType.LIMIT,
        }
        texts = client_text(firm) | private_fields(firm)
        await maker.transact(quotes.HvPrice2Trans(series=books.quoted[firm], **terms, **texts))
        limits = quotes.AnswerMmProtectionItem(
            commodity_n=books.tst1.commodity_n,
            quantity_protection_q=5,
            delta_protection_q=DELTA_LIMIT + firm,
            exposure_time_interval_i=60_000,
        )
        await maker.transact(quotes.SetMmProtection(da87=limits))
        client = texts.pop("ex_client_s")
        block = [
            quotes.BlockPriceTransItem(series=series, ex_client_s=client, **terms)
            for series in (books.protected[firm], Series(1))
        ]
        await maker.transact(quotes.BlockPriceTrans(item=block, **texts))
        await self.order(OTHER[firm], books.protected[firm], BUY, 6, 200)

    async def report_and_cancel(self):
        """Both firms cancel a reported trade, and A alone asks to cancel the first of the day."""
        await self.report(A, BUY, 25)
        await self.report(B, SELL, 25)
        for firm in FIRMS:
            await self.report(firm, BUY, firm)
        for firm, series in (A, self.books.rpt), (B, self.books.rpt), (A, self.books.tst1):
            (trade,) = [each for each in await self.ask(firm, "CQ110") if each[0].series == series]
            slip_number = trade.require(trades.ClTradeAsxApi).trade_slip_number_i
            cancellation = reports.CancelTrade(series=series, ext_seq_nbr_i=slip_number)
            await self.users[f"TR{firm}"].transact(cancellation)

    async def stop_trading(self):
        books = self.books
        for firm in FIRMS:
            lasting = {"time_validity_n": Validity.UNTIL_CANCELLED}
            await self.order(firm, books.old, BUY, firm, 2500, **lasting)
        await self.admin.set_state("OLD", SessionState.SUSPEND, purge=True)
        await self.admin.set_state("AUC", SessionState.PRE_OPEN)
        await self.order(A, books.auc, BUY, 70, 3020)
        await self.order(B, books.auc, SELL, 40, 3020)

    async def operate(self):
        admin = self.admin
        await admin.add_share(AddShareRequest(symbol="NEW", commodity=5050, previous_close="1.00"))
        await admin.set_reference_price("LIM", "11.00")
        await admin.add_note("TST1", "XD")
        call, put = (self.venue.names.instrument(each) for each in self.books.quoted.values())
        await admin.settle([SettlementPrice(symbol=call.series.symbol, price="0.15")], final=True)
        await admin.settle([SettlementPrice(symbol=put.series.symbol, price="0.12")])
        await admin.signal("EQTY5", TRADES_READY)
        await admin.signal("EQTY4", TRADES_READY)
        await admin.signal("EQTY4", TRADES_READY, undo=True)
        await admin.announce("Dividend declared", "Ten cents a share.", priority=3, symbol="TST1")

    async def last_trade(self):
        await self.order(A, self.books.end, BUY, 1)
        await self.order(B, self.books.end, SELL, 1)

    async def order(self, firm, series, side, quantity, premium=3000, *more, **changes):
        texts = [
            orders.ClearingInfo(ex_client_s=secret(firm, "C")),
            orders.FreeText(customer_info_s=secret(firm, "I")),
            orders.ExchangeInfo(exchange_info_s=secret(firm, "X")),
            orders.Regulatory(regulatory_data_s=regulatory_data(firm)),
        ]
        trader = self.users[f"TR{firm}"]
        await enter(trader, series, side, quantity, premium, *texts, *more, **changes)

    async def ouch_order(self, firm, side, quantity, price):
        async with await self.venue.access.ouch(f"OU{firm}") as client:
            await client.enter(
                self.venue.names.instrument(self.books.tst1).series.book_id,
                side,
                quantity,
                wire(price),
                client_account=secret(firm, "C"),
                customer_info=secret(firm, "O"),
                exchange_info=secret(firm, "X"),
                regulatory_data=regulatory_data(firm),
            )
            assert isinstance(await client.receive(PATIENCE), ouch.OrderAccepted)

    async def report(self, firm, side, quantity):
        terms = orders.OrderVar(
            mp_quantity_i=quantity,
            premium_i=3000,
            bid_or_ask_c=side,
            ext_t_state_c=OVERSEAS,
            **client_text(firm),
        )
        report = reports.TradeReport1Trans(
            series=self.books.rpt,
            order_var=terms,
            party=party(OTHER[firm]),
            **private_fields(firm),
        )
        await self.users[f"TR{firm}"].transact(report)

    async def ask(self, firm, code):
        return items_of(await self.users[f"TR{firm}"].query_all(question(code)))
