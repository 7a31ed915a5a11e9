"""Reads a small venue's ITCH messages."""

from contextlib import closing

from tests.support.wire import Wire
from wattle.protocols import itch


async def next_sequence(venue, partition=1):
    with closing(Wire(venue.ports.tcp_feed(partition))) as wire:
        return int((await wire.log_in(sequence=0))[11:])


async def published(venue, first=1, partition=1):
    """The bytes of today's messages, from the TCP feed."""
    count = await next_sequence(venue, partition) - first
    with closing(Wire(venue.ports.tcp_feed(partition))) as wire:
        await wire.log_in(sequence=first)
        return [packet[1:] for packet in await wire.packets(count)]


async def glimpse(venue, partition=1):
    with closing(Wire(venue.ports.glimpse(partition))) as wire:
        await wire.log_in()
        messages = []
        while letters(messages[-1:]) != "G":
            messages.append(itch.decode((await wire.packet())[1:]))
        return messages


class Tape:
    def __init__(self, venue, partition=1):
        self._venue = venue
        self._partition = partition
        self._next = 1

    async def read(self):
        """What is new since the last time."""
        messages = await published(self._venue, self._next, self._partition)
        self._next += len(messages)
        return [itch.decode(message) for message in messages]

    async def brief(self):
        return brief(await self.read())


def letters(messages):
    return "".join(message.LAYOUT.message_type for message in messages)


def brief(messages):
    """Each message as its letter and its main fields."""
    return [(message.LAYOUT.message_type, *_main_fields(message)) for message in messages]


def _main_fields(message):
    match message:
        case itch.AddOrder() | itch.AddOrderWithParticipant():
            return message.order_id, message.order_book_position, message.quantity, message.price
        case itch.OrderReplace():
            return message.order_id, message.new_order_book_position, message.quantity
        case itch.OrderDelete():
            return (message.order_id,)
        case itch.OrderExecuted():
            return message.order_id, message.executed_quantity
        case itch.OrderExecutedWithPrice():
            fill = message.executed_quantity, message.trade_price
            return message.order_id, *fill, message.printable
        case itch.Trade():
            return message.quantity, message.trade_price
        case itch.OrderBookState():
            return (message.state_name,)
    return ()
