import subprocess
import sys

import pytest

from wattle.bus.interface import BusError


@pytest.mark.parametrize(
    "address",
    [
        "",
        "sqlite",
        "127.0.0.1:1",
        "http://127.0.0.1:1",
        "kafka://",
        "kafka://127.0.0.1",
        "kafka://:1",
        "kafka://127.0.0.1:0",
        "kafka://127.0.0.1:65536",
        "kafka://127.0.0.1:port",
        "kafka://127.0.0.1:1,",
        "kafka://127.0.0.1:1/topic",
        "kafka://127..1:1",
    ],
)
async def test_a_bad_address_is_refused(connect, address):
    with pytest.raises(BusError, match="is not a bus: use embedded or kafka://HOST:PORT"):
        await connect(address)


@pytest.mark.parametrize("name", ["", "my venue", "a/b", "café", "wattle\n", "x" * 201])
async def test_a_name_that_cannot_prefix_a_topic_is_refused(connect, name):
    with pytest.raises(BusError, match="cannot prefix a topic"):
        await connect("embedded", name=name)


def test_aiokafka_is_not_imported_until_it_is_needed():
    program = "import sys, wattle.bus.connect; print('aiokafka' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "False\n"
