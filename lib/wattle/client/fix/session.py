"""A client's side of a FIX session: what it must remember between connections."""

import time
from collections.abc import Iterator
from dataclasses import dataclass, field

from wattle.protocols.fix import Encoder, MsgType, encode_body, tags

EXCHANGE = "ASX"


@dataclass(frozen=True, slots=True)
class Sent:
    msg_type: str
    body: bytes
    time: int
    on_behalf_of: str


@dataclass
class FixSession:
    """Give the same one to each of a user's connections, and each resumes where the last ended."""

    user: str
    next_outbound: int = 1
    next_inbound: int = 1
    requests: dict[int, Sent] = field(default_factory=dict, repr=False)
    """The application messages that the venue may ask for again, by sequence number."""

    def reset(self) -> None:
        self.next_outbound, self.next_inbound, self.requests = 1, 1, {}

    def encode(self, sent: Sent, seq_num: int, again: bool = False) -> bytes:
        return Encoder(self.user, EXCHANGE).encode(
            sent.msg_type,
            sent.body,
            seq_num,
            time.time_ns() if again else sent.time,
            orig_sending_time=sent.time if again else None,
            on_behalf_of=sent.on_behalf_of,
        )

    def replay(self, first: int, last: int = 0) -> Iterator[bytes]:
        """The requests in a range, with gap fills for the rest. 0 is the latest."""
        end = min(last + 1, self.next_outbound) if last else self.next_outbound
        for seq_num in [*(each for each in self.requests if first <= each < end), end]:
            if first < seq_num:
                body = encode_body(
                    MsgType.SEQUENCE_RESET, {tags.GAP_FILL_FLAG: True, tags.NEW_SEQ_NO: seq_num}
                )
                gap_fill = Sent(MsgType.SEQUENCE_RESET, body, time.time_ns(), "")
                yield self.encode(gap_fill, first, again=True)
            if seq_num < end:
                yield self.encode(self.requests[seq_num], seq_num, again=True)
            first = seq_num + 1
