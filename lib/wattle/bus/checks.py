"""What every backend refuses, in the same words."""

import re

from wattle.bus.interface import MAX_RECORD_BYTES, Bounds, BusError, Log

# With the dot between them, the longest of each make Kafka's longest topic name.
MAX_NAME_LENGTH = 200
MAX_STREAM_LENGTH = 48


def check_name(name: str) -> None:
    if not re.fullmatch(rf"[A-Za-z0-9._-]{{1,{MAX_NAME_LENGTH}}}", name):
        raise BusError(
            f"the name {name!r} cannot prefix a topic: "
            f"use 1 to {MAX_NAME_LENGTH} ASCII letters, digits, '.', '_' or '-'"
        )


def check_stream(stream: str, partitions: int) -> None:
    # No dots, or two venues' topics could have the same name.
    if not re.fullmatch(rf"[A-Za-z0-9_-]{{1,{MAX_STREAM_LENGTH}}}", stream):
        raise BusError(
            f"{stream!r} cannot name a stream: "
            f"use 1 to {MAX_STREAM_LENGTH} ASCII letters, digits, '_' or '-'"
        )
    if partitions < 1:
        raise BusError(f"the {stream} stream needs at least one partition, not {partitions}")


def check_partitions(stream: str, found: int, wanted: int) -> None:
    if found != wanted:
        raise BusError(f"the {stream} stream exists with {found} partitions, not {wanted}")


def check_size(log: Log, data: bytes) -> None:
    if len(data) > MAX_RECORD_BYTES:
        raise BusError(
            f"a record of {len(data)} bytes is too large for {describe(log)}: "
            f"the limit is {MAX_RECORD_BYTES}"
        )


def check_position(log: Log, position: int, bounds: Bounds) -> None:
    if bounds.start <= position <= bounds.end:
        return
    outside = (
        f"position {position} is outside {describe(log)}, "
        f"which starts at {bounds.start} and ends at {bounds.end}"
    )
    if 0 <= position < bounds.start:
        raise TrimmedError(f"{outside}: this process fell behind a trim, so start it again")
    raise BusError(outside)


def check_empty(log: Log, bounds: Bounds) -> None:
    if bounds.start != bounds.end:
        raise BusError(f"{describe(log)} holds records, so it cannot skip any positions")


def describe(log: Log) -> str:
    return f"partition {log.partition} of the {log.stream} stream"


class UnknownLogError(BusError):
    def __init__(self, log: Log) -> None:
        super().__init__(f"{describe(log)} does not exist")


class TrimmedError(BusError):
    """What a reader wanted has been dropped."""


class ClosedError(BusError):
    def __init__(self) -> None:
        super().__init__("the bus is closed")
