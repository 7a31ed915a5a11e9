"""Reading and changing the simulated order flow, and waiting for it."""

import asyncio

from wattle.v1 import flow_pb2
from wattle.v1 import flow_service_pb2 as api
from wattle.v1.flow import FlowAnswer, FlowSetting, Preset
from wattle.venue.simulated import USUAL_RATE, can_crash
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, Refused, Unavailable
from wattle_admin.rpcs.fields import find_instrument

MIN_RATE = 0.01
MAX_RATE = 20
ANSWER_SECONDS = 120.0
"""The simulator may have a long stretch to play, or thousands of books to fill."""


async def get_flow(desk: Desk, _: api.GetFlowRequest) -> api.GetFlowResponse:
    await desk.flow.catch_up()
    return api.GetFlowResponse(flow=_describe(desk.flow.setting))


async def set_flow(desk: Desk, request: api.SetFlowRequest) -> api.SetFlowResponse:
    async with desk.turn:
        await desk.flow.catch_up()
        setting = _changed(desk, request)
        if not setting.simulator:
            raise Refused("this venue has no simulator: start one with `wattle run simulator`")
        position = await desk.flow.write(setting)
    await _answer_to(desk, position)
    return api.SetFlowResponse(flow=_describe(setting))


async def wait_for_flow(desk: Desk, _: api.WaitForFlowRequest) -> api.WaitForFlowResponse:
    async with desk.turn:
        await desk.flow.catch_up()
        if not desk.flow.setting.enabled:
            return api.WaitForFlowResponse()
        position = await desk.flow.write(desk.flow.setting)
    answer = await _answer_to(desk, position)
    return api.WaitForFlowResponse(
        books=answer.books, orders=answer.orders, requests=answer.requests, rejects=answer.rejects
    )


def _changed(desk: Desk, request: api.SetFlowRequest) -> FlowSetting:
    setting = desk.flow.setting.copy()
    if request.HasField("enabled"):
        setting.enabled, setting.switched_off = request.enabled, not request.enabled
    if request.HasField("rate"):
        if not MIN_RATE <= request.rate <= MAX_RATE:
            raise Invalid(f"a rate is from {MIN_RATE} to {MAX_RATE}, not {request.rate:g}")
        setting.rate = round(request.rate * USUAL_RATE)
    if request.HasField("seed"):
        setting.seed, setting.run = request.seed, setting.run + 1
    if request.symbol and request.preset != flow_pb2.PRESET_CRASH:
        raise Invalid("a symbol goes only with the crash preset")
    if request.HasField("preset"):
        if request.preset not in flow_pb2.Preset.values():
            raise Invalid(f"there is no preset {request.preset}")
        setting.preset = Preset(request.preset)
        setting.crash_time = desk.venue.now() if setting.preset is Preset.CRASH else 0
        setting.crash_symbol = _crash_symbol(desk, request.symbol) if request.symbol else ""
    return setting


def _crash_symbol(desk: Desk, symbol: str) -> str:
    instrument = find_instrument(desk, symbol)
    if not can_crash(instrument):
        raise Refused(
            f"{instrument.series.symbol} cannot crash by itself: name a share or fund that has "
            "simulated flow, or an ASX 24 future"
        )
    return instrument.series.symbol


async def _answer_to(desk: Desk, position: int) -> FlowAnswer:
    try:
        async with asyncio.timeout(ANSWER_SECONDS):
            answer = await desk.flow.answer_to(position)
    except TimeoutError:
        raise Unavailable(
            f"the simulator did not answer within {ANSWER_SECONDS:g} s: the setting is logged, "
            "and will take effect once it and every partition run"
        ) from None
    await desk.catch_up()
    return answer


def _describe(setting: FlowSetting) -> api.FlowInfo:
    return api.FlowInfo(
        enabled=setting.enabled,
        preset=flow_pb2.Preset.ValueType(setting.preset),
        rate=setting.rate / USUAL_RATE,
        seed=setting.seed,
        symbol=setting.crash_symbol,
    )
