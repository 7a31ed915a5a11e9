"""The enum members that nearly every command meets, under their bare names.

Uncompiled, Python 3.11 takes as long to look one up on its class as to make three calls.
"""

from typing import Final

from wattle.v1.orders import Reason, Side, Status, Validity
from wattle.venue.states import Access, Matching

BUY: Final = Side.BUY
NO_SIDE: Final = Side.NONE

DAY: Final = Validity.DAY
FILL_AND_KILL: Final = Validity.FILL_AND_KILL
FILL_OR_KILL: Final = Validity.FILL_OR_KILL

RESTING: Final = Status.RESTING
DONE: Final = Status.DONE

ADDED: Final = Reason.ADDED
DELETED: Final = Reason.DELETED

ENQUIRE: Final = Access.ENQUIRE
WORSEN: Final = Access.WORSEN
ENTER: Final = Access.ENTER

CALL: Final = Matching.CALL
CONTINUOUS: Final = Matching.CONTINUOUS
CLOSING_PRICE: Final = Matching.CLOSING_PRICE
