"""Runs the C programs, under sanitizers, against a scripted gateway."""

import random
import re
import socket
import subprocess
import zlib

import pytest

from tests.sdk.gateway import BAD_FRAMES, EP0, PASSWORD, Conversation, raw
from tests.sdk.toolchain import PROGRAMS, C, Toolchain, require, run
from wattle.protocols.oi import frame_stream, framing
from wattle.protocols.oi.api import InfoObject, OptionValue, Status

ANY, ENABLE, DISABLE = OptionValue


def plain_cases(name):
    """Those that check everything themselves. The rest have tests of their own, below."""
    cases = re.findall(r"CASE\((\w+)\)", (PROGRAMS / f"{name}.c").read_text())
    return [case for case in cases if not case.startswith(("with", "print_"))]


@pytest.fixture
def case(toolchain, gateway):
    def run_case(program, name, *arguments, **environment):
        return run(toolchain.program(program), gateway.port, name, *arguments, **environment)

    return run_case


@pytest.mark.parametrize(
    ("program", "name"),
    [(each, name) for each in ("calls", "events", "threads") for name in plain_cases(each)],
)
async def test_case(case, program, name):
    assert await case(program, name) == ""


@pytest.mark.parametrize("cpp", [False, True], ids=["C99", "C++11"])
async def test_a_program_in_the_manuals_idiom(toolchain, gateway, cpp):
    standard = "-std=c++11" if cpp else "-std=c99"
    program = toolchain.program("manual", standard, "-pedantic", cpp=cpp)
    assert await run(program, gateway.port) == "BO0 BO0 BO0 BO1 BO0 BO1 "


async def test_requests_reach_the_gateway_as_they_were_made(case, gateway):
    await case("calls", "an_expired_password_is_changed")
    await case("calls", "a_transaction_returns_eight_byte_ids")
    assert gateway.frames(framing.Login)[0] == framing.Login(
        request=2, user="2027", password=PASSWORD, application="CHECK"
    )
    assert gateway.frames(framing.SetPassword)[-1] == framing.SetPassword(
        request=4, old=PASSWORD, new="Banksia#456"
    )
    assert gateway.frames(framing.Transaction)[0] == framing.Transaction(
        request=3, facility=EP0, message=b"order"
    )


async def test_filters_of_every_information_type(case, gateway):
    outcomes = await case("events", "with_every_information_type")
    assert outcomes == "1:0 2:0 3:0 4:0 5:0 6:0 0:-39 1:1 "
    assert gateway.frames(framing.Subscribe)[0].filters[:6] == (
        InfoObject.general("BI41"),
        InfoObject.derivative("BI63", 5080),
        InfoObject.underlying("BU120", 5080),
        InfoObject.dedicated("CB15", user_only=True),
        InfoObject.instrument_class("BO15", 5080, 101, 200),
        InfoObject.instrument_dedicated("BO5", market=101, group=200),
    )


@pytest.mark.parametrize(
    ("wish", "setting", "status", "outcome"),
    [
        (ANY, ANY, 0, DISABLE),
        (ANY, ENABLE, 0, ENABLE),
        (ANY, DISABLE, 0, DISABLE),
        (ENABLE, ANY, 0, ENABLE),
        (ENABLE, ENABLE, 0, ENABLE),
        (ENABLE, DISABLE, Status.ERROPTCMPZ, 0),
        (DISABLE, ANY, 0, DISABLE),
        (DISABLE, ENABLE, Status.ERROPTCMPZ, 0),
        (DISABLE, DISABLE, 0, DISABLE),
    ],
)
async def test_compression_is_agreed_as_at_asx(case, gateway, wish, setting, status, outcome):
    gateway.compression = setting
    assert await case("calls", "print_login_status", wish) == f"{status} {outcome}"


async def test_compressed_frames_pass_both_ways(case, gateway):
    gateway.compression = ENABLE
    await case("calls", "the_largest_messages_pass")
    await case("events", "the_largest_broadcast_fits_the_usual_buffer")
    assert gateway.compressed_frames == 1


async def test_a_port_with_no_gateway(toolchain):
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        port = unheard.getsockname()[1]
        output = await run(toolchain.program("calls"), port, "print_login_status", ANY)
    assert output == f"{Status.NOGWYSRV} 0"


async def test_texts_are_those_of_the_python_api(case):
    lines = (await case("calls", "print_texts")).splitlines()
    assert lines == [f"{status} {status.text}" for status in Status if status <= 0]


@pytest.mark.parametrize("reason", framing.Reason)
async def test_a_goodbye_logs_the_user_out_and_says_why(case, reason):
    output = await case("calls", "print_goodbye", f"goodbye {reason}")
    assert output == f"-5 Not logged in: {reason.text}\n"


async def test_a_gateway_without_concurrent_broadcasts(case, gateway):
    gateway.terms["concurrent_broadcasts"] = False
    assert await case("calls", "without_concurrent_broadcasts") == ""


async def test_oapi_timeout_ends_the_call_and_the_session(case):
    assert await case("calls", "with_a_timeout", OAPI_TIMEOUT=1) == ""


async def test_a_silent_gateway_is_lost(case, gateway):
    gateway.terms["silence_limit_ms"] = 200
    assert await case("calls", "with_a_silent_gateway") == ""


async def test_heartbeats_say_whether_the_application_makes_calls(case, gateway):
    gateway.terms["heartbeat_interval_ms"] = 5
    await case("calls", "with_quick_heartbeats")
    assert {beat.active for beat in gateway.frames(framing.Heartbeat)} == {False, True}


async def test_a_full_buffer_drops_its_oldest(case):
    assert await case("events", "with_room_for_two", OMNIAPI_BDX_BUFFER_SIZE=2) == ""


@pytest.mark.parametrize("value", ["", "0", "-1", "1x", "9" * 30])
async def test_a_senseless_setting_is_harmless(case, value):
    settings = {"OMNIAPI_BDX_BUFFER_SIZE": value, "OAPI_TIMEOUT": value}
    assert await case("events", "a_short_buffer_loses_nothing", **settings) == ""


@pytest.mark.parametrize("name", BAD_FRAMES)
async def test_a_bad_frame_ends_the_session(case, name):
    assert await case("hostile", "with_a_bad_frame", f"bad {name}") == ""


class Hostile(Conversation):
    """Sends well-framed nonsense for a while. Whatever breaks the framing is its last word."""

    def handle(self, frame):
        chance = self.gateway.chance
        reply = self.reply_to(frame)
        if reply is None:
            return
        reply.request = frame.request
        if isinstance(frame, framing.Hello) and chance.random() < 0.9:
            self.send(reply)
        elif chance.random() < 0.05:
            self.writer.write(self.wreck(frame_stream.encode(reply)))
            self.writer.close()
        else:
            self.compress = chance.random() < 0.5
            for _ in range(chance.randrange(3)):
                event_type = chance.choice([1, 990, 991, 1001])
                self.send(
                    framing.Broadcast(event_type=event_type, message=b"BO\0\0" + self.noise())
                )
            if chance.random() < 0.1:
                self.send(framing.Lost())
            if chance.random() < 0.3:
                reply.cstatus, reply.data = chance.randint(-2, 2), self.noise()
            self.send(reply)

    def noise(self):
        chance = self.gateway.chance
        return chance.randbytes(chance.choice([0, 8, 12, 16, 64, 68, chance.randrange(400), 63000]))

    def wreck(self, data):
        chance = self.gateway.chance
        at = chance.randrange(len(data))
        return chance.choice(
            [
                data[:at],
                data[:at] + chance.randbytes(1) + data[at + 1 :],
                self.noise(),
                raw(chance.choice([64, 128, 129, 130, 131]), self.noise()),
                raw(chance.choice([128, 129]), zlib.compress(self.noise()), flags=1),
                chance.choice(list(BAD_FRAMES.values())),
            ]
        )


@pytest.mark.parametrize("seed", [1, 2])
async def test_no_gateway_can_make_it_write_past_a_buffer(case, gateway, seed):
    gateway.conversation, gateway.chance = Hostile, random.Random(seed)
    assert await case("hostile", "with_random_frames", seed) == ""


async def test_threads_do_not_race(gateway, tmp_path):
    require(C)
    probe = tmp_path / "probe"
    compile_probe = [*C, "-fsanitize=thread", "-x", "c", "-", "-o", probe]
    if not succeeds(compile_probe, input=b"int main(void) { return 0; }") or not succeeds([probe]):
        pytest.skip("the thread sanitizer does not run here")

    gateway.terms["heartbeat_interval_ms"] = 1
    program = Toolchain(tmp_path, ["-fsanitize=thread"]).program("threads")
    for name in plain_cases("threads"):
        assert await run(program, gateway.port, name) == ""


def succeeds(command, **options):
    return subprocess.run(command, capture_output=True, **options).returncode == 0
