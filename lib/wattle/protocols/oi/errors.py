"""The ways in which an Open Interface message can be malformed."""

from typing import ClassVar

from wattle.protocols.errors import ProtocolError
from wattle.protocols.oi.txstat import TxStat


class UnknownMessage(ProtocolError):
    """The first four bytes name no message that is expected here."""


class Malformed(ProtocolError):
    """A known message whose parts do not add up. `txstat` is the code that refuses it."""

    txstat: ClassVar[TxStat] = TxStat.MP_MATCH_INCONSISTENT_VIM


class WrongSize(Malformed):
    """A structure, or a `size_n` that describes one, is too short or too long."""


class ItemOverrun(Malformed):
    """A count promises more items than the message holds, or than its array has room for."""


class RepeatedSubItem(Malformed):
    txstat = TxStat.MP_MATCH_DUPL_NAMED_STRUCT


class MissingSubItem(Malformed):
    txstat = TxStat.MP_MATCH_MAND_NAMED_STRUCT


class MisplacedSubItem(Malformed):
    """A request holds a named structure that belongs to some other message."""

    txstat = TxStat.MP_MATCH_ILL_NAMED_STRUCTURE
