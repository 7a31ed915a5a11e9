"""A process that appends numbered records, and prints each position once it is acknowledged.

After a failure it makes room, tries once more, and prints both outcomes.
"""

import asyncio
import resource
import sys
from pathlib import Path

from tests.bus.logs import LOG, fill, numbered
from wattle.bus.embedded import EmbeddedBus
from wattle.bus.interface import BusError

BATCH = 3
MAX_RECORDS = 300_000


async def write(folder: Path, sync: bool, file_limit: int) -> None:
    bus = EmbeddedBus(folder, sync=sync)
    await bus.create(LOG.stream, 1)
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    if file_limit:
        resource.setrlimit(resource.RLIMIT_FSIZE, (file_limit, limits[1]))
    try:
        for start in range(0, MAX_RECORDS, BATCH):
            print((await fill(bus, numbered(start, start + BATCH)))[-1], flush=True)
    except BusError as error:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        print(error)
        print(*await asyncio.gather(bus.append(LOG, b"after"), return_exceptions=True))
    await bus.close()


if __name__ == "__main__":
    asyncio.run(write(Path(sys.argv[1]), sys.argv[2] == "True", int(sys.argv[3])))
