"""A venue the size of ASX's: how soon it is ready, what it holds, and how fast it lists itself.

Background flow is off. The times of DQ124 and Glimpse include our own client's decoding.
"""

import asyncio
import os
import sys
import tempfile
from itertools import islice, product
from pathlib import Path
from string import ascii_uppercase
from time import perf_counter
from typing import NamedTuple

from benchmarks.processes import up
from wattle.client import FeedAddress, OiClient, snapshot
from wattle.ports import Ports
from wattle.protocols.oi import queries
from wattle.protocols.oi.instruments import NsInstSeriesBasic, QueryDelta
from wattle.runtime.settings import LOOPBACK
from wattle.venue.users import DEMO_PASSWORD

SHARES = 2_500
OPTIONS = 50_000
OPTIONS_A_CHAIN = 500
"""Calls and puts, in 10 months and at 25 strikes."""
FIRST_COMMODITIES = (5_100, 20_100, 35_100, 50_100)
"""One on each partition."""
EVERY_SERIES = QueryDelta(
    transaction_type=queries.DQ124.type, segment_number_n=1, download_ref_number_q=-1
)


class Figures(NamedTuple):
    start: float
    """In seconds, like the other times."""
    dq124: float
    glimpse: float
    """Every partition's snapshot, one after another."""
    memory: float
    """The process's peak, in MiB."""


def venue_file(shares: int, options: int) -> str:
    symbols = ["".join(each) for each in islice(product(ascii_uppercase, repeat=3), 0, None, 7)]
    lines = ["format = 1", "seed = 1", "[shares]"]
    for position, symbol in enumerate(symbols[:shares]):
        step, partition = divmod(position, len(FIRST_COMMODITIES))
        terms = f"commodity = {FIRST_COMMODITIES[partition] + step}, close = 20"
        lines.append(f'{symbol} = {{ name = "{symbol} LIMITED", {terms} }}')
    for symbol in symbols[: options // OPTIONS_A_CHAIN]:
        lines += ["[[chains]]", f'underlying = "{symbol}"', "months = 10"]
        lines.append("ladder = { low = 14, high = 26, step = 0.50 }")
    login = f'participant = 101, password = "{DEMO_PASSWORD}"'
    lines += ["[participants.101]", "[users]", f"OUCHA1 = {{ {login} }}"]
    return "\n".join([*lines, f'OIA1 = {{ {login}, protocol = "OI" }}', ""])


async def series_in_dq124(ports: Ports) -> int:
    async with await OiClient.connect(LOOPBACK, ports.oi, "OIA1", DEMO_PASSWORD) as client:
        answers = await client.query_all(EVERY_SERIES)
    items = (item for answer in answers for item in answer.decode().items)
    return len({basic.ins_id_s for item in items if (basic := item.get(NsInstSeriesBasic))})


async def books_in_glimpse(ports: Ports) -> int:
    feeds = [FeedAddress.of(LOOPBACK, number, ports.base) for number in (1, 2, 3, 4)]
    return sum([len((await snapshot(feed, "OUCHA1", DEMO_PASSWORD)).books) for feed in feeds])


def measure(shares: int, options: int) -> Figures:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "venue.toml")
        file.write_text(venue_file(shares, options))
        with up("--no-flow", f"--venue={file}") as venue:
            ready = perf_counter()
            series = asyncio.run(series_in_dq124(venue.ports))
            queried = perf_counter()
            books = asyncio.run(books_in_glimpse(venue.ports))
            done = perf_counter()
            venue.process.terminate()
            usage = os.wait4(venue.process.pid, 0)[2]
    if not series == books == shares + options:
        raise SystemExit(f"DQ124 gave {series:,} series, and Glimpse {books:,} books")
    memory = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Figures(venue.start, queried - ready, done - queried, memory)


if __name__ == "__main__":
    print(measure(SHARES, OPTIONS))
