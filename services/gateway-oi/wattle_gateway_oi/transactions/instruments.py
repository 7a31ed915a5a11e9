"""DC3, which lists a tailor-made combination, and IC1, which sets an index."""

from wattle.protocols.oi.instruments import AddTmCombo, NsComboSeriesLeg
from wattle.protocols.oi.prices import SetIndexValue
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.commands import CreateCombination, SetIndex
from wattle.v1.reference import Leg
from wattle.venue.rejects import Reject
from wattle_gateway_oi.refusals import Aborted
from wattle_gateway_oi.transactions.sender import Sender, Step, one_partition

_SELLS = {("B", "S"): False, ("S", "B"): True}
"""By what a leg does when the combination is bought, and when it is sold."""


def create_combination(sender: Sender, request: AddTmCombo) -> list[Step]:
    if not request.item:
        raise Aborted(Reject.WRONG_NUMBER_OF_LEGS)
    instruments = [sender.instrument(leg.series, Reject.LEG_NOT_FOUND) for leg in request.item]
    legs = [
        Leg(instrument.series.book_id, _sells(leg), leg.ratio_n)
        for instrument, leg in zip(instruments, request.item, strict=True)
    ]
    return [Step(one_partition(instruments), CreateCombination(legs))]


def set_index(sender: Sender, request: SetIndexValue) -> list[Step]:
    instrument = sender.instrument(request.series)
    value = request.last_price_i * instrument.premium_unit
    return [Step(instrument.partition, SetIndex(instrument.series.book_id, value))]


def _sells(leg: NsComboSeriesLeg) -> bool:
    sells = _SELLS.get((leg.op_if_buy_c, leg.op_if_sell_c))
    if sells is None:
        raise Aborted(TxStat.MP_MATCH_ILL_BUY_SELL_OP)
    return sells
