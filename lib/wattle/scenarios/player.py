"""Takes a scenario's steps, one at a time, and says in words what each did."""

from collections.abc import Awaitable
from typing import Final

from grpc import StatusCode

from wattle.client.admin import AdminError
from wattle.errors import WattleError
from wattle.scenarios import schema
from wattle.scenarios.checks import Checker, describe_levels, levels_of
from wattle.scenarios.outcome import Missed
from wattle.scenarios.tape import Tape
from wattle.scenarios.watcher import Watcher
from wattle.testing.desk import Desk
from wattle.testing.orders import Order, Rejected, Side
from wattle.v1.reference import Protocol
from wattle.venue.prices import format_price

USUAL_USERS: Final = {
    "ouch": {"buy": "OUCHA1", "sell": "OUCHB1"},
    "oi": {"buy": "OIA1", "sell": "OIB1"},
    "fix": {"buy": "ABCO2", "sell": "XYZO1"},
}
"""The demo venue's. Buyer and seller are of different firms."""


class Player:
    def __init__(self, desk: Desk, seed: int) -> None:
        self.tape = Tape(desk)
        self._desk = desk
        self._seed = seed
        self._flow_seeded = False
        self._faults: set[int] = set()
        self._orders: dict[str, Order] = {}
        self._watchers: dict[int, Watcher] = {}  # By partition.
        self._checker = Checker(desk, self.tape, self._orders, self._watchers)

    async def play(self, step: schema.Step, account: list[str]) -> None:
        """Move the clock, act, and then check. The account grows even if the step fails."""
        if step.say is not None:
            account.append(f"# {step.say}")
        if step.at is not None or step.after is not None:
            await self.tape.catch_up()
            await (
                self._desk.advance_to(step.at) if step.at else self._desk.advance(step.after or 0)
            )
        if step.actions:
            account.append(await self._act(step))
        if step.expect is not None:
            account += [f"ok: {each}" for each in await self._checker.check(step.expect)]
        if not account:
            account.append("The clock moves on")

    async def close(self) -> None:
        for watcher in self._watchers.values():
            watcher.close()
        await self._clear_faults()

    async def _act(self, step: schema.Step) -> str:
        if order := step.buy or step.sell:
            return await self._enter("buy" if step.buy else "sell", order)
        if step.book:
            return await self._seed_book(step.book)
        if step.amend:
            return await self._amend(step.amend)
        if step.cancel:
            cancelled = self._orders[step.cancel.order]
            answer = await _answer(step.cancel, self._desk.cancel(cancelled))
            return f"{cancelled.user} cancels {step.cancel.order}{answer}"
        if step.flow:
            return await self._set_flow(step.flow)
        if step.counterparty:
            return await self._set_rule(step.counterparty)
        if step.fault:
            return await self._inject(step.fault)
        if step.clear_faults:
            await self._clear_faults()
            return "The faults are cleared"
        if step.watch:
            return await self._watch(step.watch)
        return await self._change_state(step)

    async def _enter(self, side: Side, new: schema.NewOrder) -> str:
        user, via = await self._sender(side, new.symbol, new.user, new.via)
        price = format_price(new.price)

        async def enter() -> None:
            order = await self._desk.enter(
                side, new.symbol, new.quantity, price, user, new.validity
            )
            if new.name is not None:
                self._orders[new.name] = order

        terms = f"{new.quantity:,} {new.symbol.upper()} at {price}"
        terms += "" if new.validity == "day" else f" {new.validity.upper()}"
        terms += f" on {via.upper()}" + (f", as {new.name}" if new.name else "")
        return f"{user} {'bids for' if side == 'buy' else 'offers'} {terms}" + await _answer(
            new, enter()
        )

    async def _sender(
        self, side: Side, symbol: str, name: str | None = None, via: str | None = None
    ) -> tuple[str, str]:
        """The user, and their protocol."""
        is_future = await self._desk.is_future(await self._desk.instrument(symbol))
        usual = USUAL_USERS[via or ("fix" if is_future else "ouch")][side]
        user = await self._desk.user(name or usual)
        protocol = Protocol(user.protocol).name.lower()
        if via not in (None, protocol):
            raise WattleError(f"{user.name} is a user of {protocol}, not of {via}")
        if is_future != (protocol == "fix"):
            raise WattleError(f"{symbol} is traded via {'fix' if is_future else 'ouch or oi'}")
        return user.name, protocol

    async def _seed_book(self, book: schema.SeedBook) -> str:
        bids, asks = levels_of(book.bids), levels_of(book.asks)
        sides: dict[Side, list[tuple[int, str]]] = {"buy": [*bids], "sell": [*asks]}
        for side, levels in sides.items():
            if not levels:
                continue
            user, _ = await self._sender(side, book.symbol)
            for quantity, price in levels:
                try:
                    await self._desk.enter(side, book.symbol, quantity, price, user, "day")
                except Rejected as reject:
                    raise Missed(f"{quantity:,} at {price} accepted", _worded(reject)) from None
        return (
            f"{book.symbol.upper()} gets bids {describe_levels(bids)}, asks {describe_levels(asks)}"
        )

    async def _amend(self, amend: schema.Amend) -> str:
        order = self._orders[amend.order]
        quantity = amend.quantity or order.quantity
        price = order.price if amend.price is None else format_price(amend.price)
        answer = await _answer(amend, self._desk.amend(order, quantity=quantity, price=price))
        return f"{order.user} amends {amend.order} to {quantity:,} at {price}{answer}"

    async def _change_state(self, step: schema.Step) -> str:
        desk = self._desk
        if step.halt:
            await desk.halt(step.halt.symbol)
            return f"{step.halt.symbol} is halted"
        if step.resume:
            await desk.resume(step.resume.symbol, auction=step.resume.auction or 0)
            delay = f" after {step.resume.auction:,} s in PRE_NR" if step.resume.auction else ""
            return f"{step.resume.symbol} resumes{delay}"
        if new := step.set_state:
            await desk.set_state(new.symbol, new.state.name, level=new.level, seconds=new.seconds)
            lasting = f" for {new.seconds:,} s" if new.seconds else ""
            return f"The {new.level} of {new.symbol} is set to {new.state.name}{lasting}"
        assert step.clear_state is not None
        await desk.clear_state(step.clear_state.symbol, level=step.clear_state.level)
        return f"The state on the {step.clear_state.level} of {step.clear_state.symbol} is cleared"

    async def _set_flow(self, flow: schema.Flow) -> str:
        # A seed starts the simulated market again, so only the first step gives it.
        seed, self._flow_seeded = None if self._flow_seeded else self._seed, True
        preset = None if flow.preset == "off" else flow.preset
        await self._desk.set_flow(preset, rate=flow.rate, seed=seed, symbol=flow.symbol or "")
        aim = f" in {flow.symbol}" if flow.symbol else ""
        return f"Flow: {flow.preset}{aim}" + (f", at rate {flow.rate:g}" if flow.rate else "")

    async def _set_rule(self, rule: schema.Counterparty) -> str:
        rules, settings = self._desk.admin.counterparty, rule.model_dump(exclude_unset=True)
        code = settings.pop("reject", None)
        made = await (rules.fill(**settings) if code is None else rules.reject(code, **settings))
        scope = " in ".join(filter(None, (made.user, made.symbol)))
        return f"Counterparty for {scope}: {made.behaviour}"

    async def _inject(self, fault: schema.Fault) -> str:
        settings = fault.model_dump(exclude_unset=True)
        if fault.probability is not None:
            settings["seed"] = self._seed
        injected = (await self._desk.admin.faults.inject(**settings)).fault
        self._faults.add(injected.id)
        return f"Fault {fault.kind}: {injected.summary}"

    async def _clear_faults(self) -> None:
        """Only this scenario's: a running venue may have others."""
        faults = self._desk.admin.faults
        for standing in await faults.list() if self._faults else ():
            if standing.id in self._faults:
                try:
                    await faults.clear(standing.id)
                except AdminError as error:
                    if error.code is not StatusCode.NOT_FOUND:  # It has just ended by itself.
                        raise
        self._faults.clear()

    async def _watch(self, watch: schema.Watch) -> str:
        instrument = await self._desk.instrument(watch.symbol)
        if instrument.partition not in self._watchers:
            watcher = await Watcher.join(self._desk, instrument, watch.user)
            self._watchers[instrument.partition] = watcher
        return f"A subscriber follows feeds A and B of partition {instrument.partition}"


async def _answer(request: schema.Request, sending: Awaitable[None]) -> str:
    """Words for the account, if the venue's answer is the one expected."""
    wanted = request.rejected
    expected = "a reject" if wanted is True else f"the reject {wanted}"
    try:
        await sending
    except Rejected as reject:
        if wanted is False:
            raise Missed("the request accepted", _worded(reject)) from None
        if not _fits(reject, wanted):
            raise Missed(expected, _worded(reject)) from None
        return f": {reject}"
    if wanted is not False:
        raise Missed(expected, "the request accepted")
    return ""


def _fits(reject: Rejected, wanted: int | str) -> bool:
    if isinstance(wanted, str):
        return wanted.lower().replace("_", " ") in reject.reason.lower().replace("_", " ")
    return wanted is True or wanted == reject.code


def _worded(reject: Rejected) -> str:
    return f"the reject {reject.reason} ({reject.code})"
