"""Runs a one-node Kafka broker on 127.0.0.1 until it is interrupted."""

import argparse
import signal
import sys
import tempfile
from contextlib import ExitStack, suppress
from pathlib import Path

from tools.kafka.broker import Broker
from tools.kafka.errors import BrokerError

DEFAULT_PORT = 9092
MAX_PORT = 65535


def serve(port: int, data: Path | None) -> None:
    with ExitStack() as stack:
        if data is None:
            data = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="wattle-kafka-")))
        broker = stack.enter_context(Broker(data, port))
        print(f"kafka ready at {broker.address} (log: {broker.log})", flush=True)
        broker.wait()


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.kafka", description=__doc__)
    parser.add_argument("--port", type=int, default=DEFAULT_PORT, help="0 picks a free port")
    parser.add_argument("--data", type=Path, help="keep topics here, rather than discard them")
    options = parser.parse_args()
    if not 0 <= options.port <= MAX_PORT:
        parser.error(f"--port must be from 0 to {MAX_PORT}")

    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, signal.default_int_handler)
    try:
        with suppress(KeyboardInterrupt):
            serve(options.port, options.data)
    except (BrokerError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
