"""Decodes FIX field by field, in the order sent, so that a broken message reads like any other."""

from collections.abc import Iterator
from typing import Final

from wattle.inspection import reasons
from wattle.inspection.lines import Facts, Field, Line, meaning, sentence, summarise
from wattle.protocols import fix
from wattle.protocols.fix import MsgType, codes, tags

_REFUSALS: Final[dict[str, tuple[int, str]]] = {
    MsgType.REJECT: (tags.MSG_TYPE, MsgType.REJECT),
    MsgType.BUSINESS_MESSAGE_REJECT: (tags.MSG_TYPE, MsgType.BUSINESS_MESSAGE_REJECT),
    MsgType.ORDER_CANCEL_REJECT: (tags.MSG_TYPE, MsgType.ORDER_CANCEL_REJECT),
    MsgType.QUOTE_REQUEST_REJECT: (tags.MSG_TYPE, MsgType.QUOTE_REQUEST_REJECT),
    MsgType.EXECUTION_REPORT: (tags.EXEC_TYPE, codes.ExecType.REJECTED),
    MsgType.SECURITY_DEFINITION: (tags.SECURITY_RESPONSE_TYPE, codes.SecurityResponseType.REJECTED),
    MsgType.ORDER_MASS_CANCEL_REPORT: (
        tags.MASS_CANCEL_RESPONSE,
        codes.MassCancelResponse.REJECTED,
    ),
}
"""For each type that can refuse a request, the field and the value which say that it does."""

_SUMMARY: Final = frozenset(
    tag.label
    for tag in (
        *(tags.MSG_SEQ_NUM, tags.POSS_DUP_FLAG, tags.USERNAME, tags.SESSION_STATUS),
        *(tags.BEGIN_SEQ_NO, tags.END_SEQ_NO, tags.NEW_SEQ_NO, tags.REF_SEQ_NUM),
        *(tags.CL_ORD_ID, tags.EXEC_TYPE, tags.SYMBOL, tags.SIDE, tags.ORDER_QTY, tags.PRICE),
        *(tags.LAST_QTY, tags.LAST_PX),
    )
)


class FixLines:
    def __init__(self, facts: Facts) -> None:
        self._facts = facts

    def received(self, data: bytes) -> Line:
        return self._line(data)[0]

    def sent(self, data: bytes) -> Iterator[Line]:
        for frame in fix.Framer(len(data)).feed(data):
            if isinstance(frame, bytes):
                line, values = self._line(frame)
                line.problem = _problem(values, line.fields)
                yield line

    def gap(self) -> None:
        """Each message stands alone."""

    def _line(self, data: bytes) -> tuple[Line, dict[int, str]]:
        fields, values = [], {}
        for field in data.decode(errors="replace").removesuffix("\x01").split("\x01"):
            key, _, value = field.partition("=")
            tag = tags.BY_NUMBER.get(int(key)) if key.isdecimal() and len(key) < 10 else None
            if tag is None:
                fields.append(Field(key, value))
                continue
            values[int(tag)] = value
            is_book = tag == tags.SECURITY_ID and value.isdecimal() and len(value) < 20
            text = self._facts.symbol(int(value)) if is_book else meaning(tag.codes, value)
            fields.append(Field(tag.label, value, text))
        definition = fix.DEFINITIONS.get(values.get(tags.MSG_TYPE, ""))
        name = "Unknown" if definition is None else definition.name
        return Line(name, data, fields, summarise(fields, _SUMMARY)), values


def _problem(values: dict[int, str], fields: list[Field]) -> str:
    msg_type, status = values[tags.MSG_TYPE], values.get(tags.SESSION_STATUS, "")
    if msg_type == MsgType.LOGOUT:
        refused = status not in ("", codes.SessionStatus.LOGOUT_COMPLETE)
    else:
        tag, value = _REFUSALS.get(msg_type, (0, ""))
        refused = values.get(tag) == value
    if not refused:
        return ""
    coded = (each.meaning for each in fields if "Reason" in each.name or "Status" in each.name)
    text = values.get(tags.TEXT) or next(coded, "") or "Refused"
    return f"{sentence(text)} {reasons.fix_advice(text, status)}".rstrip()
