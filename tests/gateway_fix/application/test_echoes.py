"""A client's text comes back as it was sent, and can never add a field to a report."""

import time

import pytest

from tests.gateway_fix.application.support import in_group, new_id, parties, pick, plain, roles
from wattle.client.fix.session import Sent

pytestmark = pytest.mark.asyncio(loop_scope="module")

TEXTS = ["a|39=2|", "=39=2", "10=000", "\r\n8=FIXT.1.1", "\x00\x02\x7f\x85\xff", " {0}%s\\x01 "]


@pytest.mark.parametrize("text", TEXTS)
async def test_text_comes_back_whole_in_every_kind_of_reply(abc, colleague, text):
    (usual,) = await abc.buy(1, "97", more={58: "plain"} | in_group())
    named = {11: text + new_id(), 58: text, 453: parties((24, text), (45, text), (76, "2234"))}
    (ack,) = await abc.buy(1, "97", more=named)
    for report in (ack, (await colleague.heard())[-1]):
        assert list(report) == list(usual)
        assert (report[11], report[58], report[39]) == (named[11], text, "0")
        assert (roles(report)[24], roles(report)[45]) == (text, text)

    short = text[:10]
    refused = await abc.buy(1, "97", text, {1: short})
    assert pick(refused, 39, 55, 1) == [f"8 {text} {short}"]
    assert pick(await abc.cancel(ack, {37: text, 41: text}), 39, 37, 41) == [f"8 0 {text}"]
    (quote,) = await abc.ask("R", {131: text, 146: [{55: text, 48: short, 38: "1"}]})
    assert (quote[131], quote[146]) == (text, [{55: text, 48: short, 38: "1"}])
    definition = await abc.define((text, 1), (text, 1), more={320: text})
    assert (definition[320], definition[322]) == (text, "R" + text)
    assert pick(await abc.status({584: text}), 584) == [text] * 2
    assert pick(await abc.status({584: text, 585: "1"}), 35, 379) == [f"j {text}"]
    group = [{1462: short, 1463: "D", 1464: "76"}]
    (mass,) = await abc.cancel_all({1461: group})
    assert (mass[531], mass[1461]) == ("0", group)


@pytest.mark.parametrize(("tail", "reason"), [("39=2", "0"), ("38=9", "13"), ("words", "0")])
async def test_a_delimiter_in_text_gets_a_session_reject(abc, tail, reason):
    order = f"11={new_id()}|1=ABC1|581=1|55=IRZ9|54=1|38=1|40=2|44=97|60=20161123-04:10:00"
    body = f"{order}|58=note|{tail}|".replace("|", "\x01").encode()
    session = abc.client.session
    frame = session.encode(Sent("D", body, time.time_ns(), ""), session.next_outbound)
    session.next_outbound += 1
    await abc.client.send_raw(frame)
    assert pick(await abc.heard(), 35, 373) == [f"3 {reason}"]


async def test_news_has_a_line_for_each_of_its_own_or_repeats_its_headline(admin, abc, xyz):
    await admin.announce("One|58=x", for_futures=True)
    await admin.announce("Two", "a\nb", for_futures=True)
    for trader in (abc, xyz):
        told = [plain(await trader.client.receive(30)) for _ in range(2)]
        assert [(each[148], pick(each[33], 58)) for each in told] == [
            ("One|58=x", ["One|58=x"]),
            ("Two", ["a", "b"]),
        ]
