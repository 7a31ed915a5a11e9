"""ASX 24's FIX Order Entry (FIXT.1.1 with FIX 5.0 SP2): bytes in, messages out, and back.

`tags`, `codes` and `messages` are the one declaration. The parser, the encoder and the QuickFIX
`dictionary` all follow from it, and `values` converts prices, quantities and times.

    for frame in framer.feed(data):     # bytes, or Garbled
        parse_from_client(frame)        # a Message, or a Rejection
    encoder.encode(msg_type, encode_body(msg_type, {tags.TEXT: "..."}), seq_num, now)

Nothing here remembers a session. Sequence numbers, CompIDs, the accuracy of SendingTime and the
fields that depend on another's value are for the caller to check.
"""

from wattle.protocols.fix.codes import MsgType
from wattle.protocols.fix.encoding import EncodedGroup, Encoder, Fields, encode_body, frame
from wattle.protocols.fix.framing import MAX_BODY_LENGTH, Framer, Garbled
from wattle.protocols.fix.messages import BEGIN_STRING, DEFINITIONS
from wattle.protocols.fix.parsed import Entry, Message, Rejection
from wattle.protocols.fix.parsing import parse_from_asx, parse_from_client

__all__ = [
    "BEGIN_STRING",
    "DEFINITIONS",
    "MAX_BODY_LENGTH",
    "EncodedGroup",
    "Encoder",
    "Entry",
    "Fields",
    "Framer",
    "Garbled",
    "Message",
    "MsgType",
    "Rejection",
    "encode_body",
    "frame",
    "parse_from_asx",
    "parse_from_client",
]
