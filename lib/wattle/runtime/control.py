"""The control stream: venue-wide changes, each written once."""

from wattle.bus.interface import Bus, Record
from wattle.record import FORMAT, check_format
from wattle.runtime.streams import CONTROL
from wattle.v1.commands import Change, Control


async def write_change(bus: Bus, change: Change) -> int:
    """The result is the position that each partition's Applied event will name."""
    return await bus.append(CONTROL.log(), Control(FORMAT, change).to_bytes())


def read_change(record: Record) -> Change:
    control = Control.from_bytes(record.data)
    check_format(control.format)
    return control.change
