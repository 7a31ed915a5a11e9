import gzip
import json

import pytest

from tests.cli.support import failure, run, wattle
from tests.protocols.capture.support import capture, tcp
from tests.protocols.fix.samples import ORDER, encoded
from wattle.protocols import itch, soup


async def test_a_gzipped_capture_prints_one_object_a_message(tmp_path):
    messages = [itch.Seconds(second=1), itch.EndOfSnapshot(sequence_number=10**20 - 1)]
    stream = b"".join(soup.sequenced(each.encode()) for each in messages)
    (tmp_path / "glimpse.gz").write_bytes(gzip.compress(capture(tcp(stream, 1))))
    first, last = map(json.loads, await wattle("decode glimpse.gz --protocol itch --port 15011"))
    assert (first["type"], last["type"], last["sequence_number"]) == ("T", "G", 10**20 - 1)


async def test_damage_goes_to_stderr_and_sets_the_status():
    order = encoded("D", ORDER)
    status, output, errors = await run("decode - --protocol fix", order[:40] + b"\n" + order)
    assert (status, json.loads(output)["ClOrdID"]) == (1, "ABC-D-2000")
    assert errors == "wattle: -: line 1: a message stops before its CheckSum (10)\n"


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ("notes --protocol mdp", "notes: it is not a pcap or pcapng capture"),
        (
            "notes --protocol fix",
            "notes: it is not a pcap, a pcapng or a log with FIX messages in it",
        ),
        ("absent --protocol fix", "absent: No such file or directory"),
    ],
)
async def test_a_file_that_cannot_be_decoded_is_one_line(tmp_path, arguments, reason):
    (tmp_path / "notes").write_text("nothing to see\n")
    assert await failure(f"decode {arguments}") == f"cannot decode {reason}"
