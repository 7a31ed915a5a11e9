"""What each token may do, and what the audit trail says of it."""

import asyncio
import time

import grpc
import pytest
from google.protobuf.message_factory import GetMessageClass
from grpc import StatusCode

from tests.admin.support import fails
from tests.cli.support import wattle
from tests.security.support import OPERATOR, PASSWORD, READER, locked
from tests.support.venue import PATIENCE
from wattle.bus.interface import BusError
from wattle.client.admin import AdminClient
from wattle.runtime.streams import AUDIT, CONTROL, DIRECTORY, FAULTS, FLOW, read_range
from wattle.v1.access_pb2 import ROLE_OPERATOR, ROLE_READER, ROLE_UNSPECIFIED
from wattle_admin import api
from wattle_admin.access import READS
from wattle_admin.audit import denials, trail

METHODS = [method for service in api.SERVICES for method in service.methods]


@pytest.fixture
async def venue(tmp_path):
    async with locked(tmp_path, ["matching", "admin"]) as venue:
        options = [("grpc.enable_http_proxy", 0)]
        async with grpc.aio.insecure_channel(venue.address, options) as venue.channel:
            yield venue


def path_of(method):
    return f"/{method.containing_service.full_name}/{method.name}"


async def status_of(venue, path, token):
    call = venue.channel.unary_unary(path)(b"", metadata=[("authorization", f"Bearer {token}")])
    return await call.code()


async def written(venue, stream=AUDIT):
    bus, log = venue.context.bus, stream.log()
    return [each.data async for each in read_range(bus, log, *await bus.bounds(log))]


async def test_a_reader_may_call_each_get_and_list_and_nothing_else(venue):
    streams = (CONTROL, DIRECTORY, FAULTS, FLOW)
    before = [await written(venue, each) for each in streams]
    codes = {each.name: await status_of(venue, path_of(each), READER) for each in METHODS}

    allowed = {name for name, code in codes.items() if code is not StatusCode.PERMISSION_DENIED}
    assert len(codes) == len(METHODS)  # No two services share a name, which is what is classed.
    assert allowed == READS == {name for name in codes if name.startswith(("Get", "List"))}
    assert StatusCode.UNAUTHENTICATED not in codes.values()
    assert [await written(venue, each) for each in streams] == before
    assert not (await venue.reader.access.audit()).entries


async def test_a_call_that_nobody_has_classed_is_the_operators(venue):
    path = "/wattle.v1.AdminService/GetSomethingNew"
    assert await status_of(venue, path, READER) is StatusCode.PERMISSION_DENIED
    assert await status_of(venue, path, OPERATOR) is StatusCode.UNIMPLEMENTED


async def test_each_token_can_ask_its_role(venue):
    assert await venue.admin.access.role() == ROLE_OPERATOR
    assert await venue.reader.access.role() == ROLE_READER


async def test_every_action_is_audited(venue):
    actions = [each for each in METHODS if each.name not in READS]
    codes = [await status_of(venue, path_of(each), OPERATOR) for each in actions]
    entries = (await venue.reader.access.audit()).entries
    assert [(each.action, each.outcome) for each in reversed(entries)] == [
        (method.name, code.name) for method, code in zip(actions, codes, strict=True)
    ]


async def test_an_entry_says_who_did_what_and_holds_no_password(venue):
    began = time.time_ns() // 1000
    await venue.admin.add_user("JO", 101, PASSWORD)
    with fails(StatusCode.NOT_FOUND, "NOBODY"):
        await venue.admin.reset_password("NOBODY", PASSWORD)

    failed, done = (await venue.reader.access.audit()).entries
    assert (done.role, done.peer, done.action) == (ROLE_OPERATOR, "127.0.0.1", "AddUser")
    assert done.outcome == "OK"
    assert began <= done.time.ToMicroseconds() <= failed.time.ToMicroseconds()
    assert (failed.arguments, failed.outcome) == ('name: "NOBODY" password: "***"', "NOT_FOUND")
    assert "NOBODY" in failed.detail
    assert PASSWORD.encode() not in b"".join(await written(venue))


def test_every_requests_password_is_masked():
    requests = [
        GetMessageClass(method.input_type)(**{field.name: PASSWORD})
        for method in METHODS
        for field in method.input_type.fields
        if "password" in field.name or "secret" in field.name
    ]
    assert requests
    assert not [each for each in requests if PASSWORD in trail.arguments_of(each)]


async def test_an_action_is_logged_before_it_has_an_outcome(tmp_path):
    async with locked(tmp_path, ["admin"]) as venue:  # No partition will answer.
        action = asyncio.create_task(venue.admin.next_day("11:00"))
        async with asyncio.timeout(PATIENCE):
            while not (entries := (await venue.reader.access.audit()).entries):
                pass
            assert [(each.action, each.outcome) for each in entries] == [("StartNextDay", "")]
            action.cancel()
            while not (outcome := (await venue.reader.access.audit()).entries[0].outcome):
                pass
        assert outcome == "CANCELLED"


async def test_an_action_that_cannot_be_logged_is_not_taken(venue, monkeypatch):
    async def refuse(*_):
        raise BusError("the disk is full")

    monkeypatch.setattr(trail.Trail, "write", refuse)
    with fails(StatusCode.UNAVAILABLE, "the disk is full"):
        await venue.admin.add_user("JO", 101, PASSWORD)
    assert "JO" not in venue.context.directory.users


@pytest.mark.parametrize("limit", [1, 100])
async def test_pages_give_each_entry_once_with_its_outcome(venue, monkeypatch, limit):
    monkeypatch.setattr(trail, "WINDOW", 5)
    for number in range(7):
        with fails(StatusCode.NOT_FOUND, "U"):
            await venue.admin.lock_user(f"U{number}")
    pages = [await venue.reader.access.audit(page_size=limit)]
    while token := pages[-1].next_page_token:
        pages.append(await venue.reader.access.audit(page_size=limit, page_token=token))
    assert [(each.arguments, each.outcome) for page in pages for each in page.entries] == [
        (f'name: "U{number}"', "NOT_FOUND") for number in reversed(range(7))
    ]


async def test_denied_calls_are_all_counted_in_a_few_records(tmp_path):
    async with locked(tmp_path, ["admin"]) as venue:
        options = [("grpc.enable_http_proxy", 0)]
        async with grpc.aio.insecure_channel(venue.address, options) as venue.channel:
            for path in ["/made.Up/Words", *map(path_of, METHODS)] * 2:
                await status_of(venue, path, "a-guess")
        with fails(StatusCode.PERMISSION_DENIED, "read-only, and LockUser needs"):
            await venue.reader.lock_user("OUCHA1")
        assert len(await written(venue)) == 1
        counted = (await venue.reader.access.audit(denied=True)).entries

    async with locked(tmp_path, ["admin"]) as venue:
        assert (await venue.reader.access.audit(denied=True)).entries == counted
        records = await written(venue)
    strangers = [each for each in counted if each.role == ROLE_UNSPECIFIED]
    assert sum(each.denied for each in strangers) == 2 * (len(METHODS) + 1)
    assert (counted[0].role, counted[0].action, counted[0].denied) == (ROLE_READER, "LockUser", 1)
    assert len(records) <= denials.MAX_KINDS + 3
    assert not [each for each in records if b"a-guess" in each or b"Words" in each]


async def test_the_command_prints_text_as_text(venue):
    with fails(StatusCode.NOT_FOUND, "user"):
        await venue.admin.lock_user("[red]\x1b[2J\nx\u202e")
    async with AdminClient(venue.address, "wrong") as stranger:
        with fails(StatusCode.UNAUTHENTICATED, "missing or wrong"):
            await stranger.status()

    command = f"admin --address {venue.address} --token {READER} audit"
    _, action = await wattle(command)
    assert action.endswith(r'operator 127.0.0.1 LockUser NOT_FOUND name: "[red]\033[2J\nx\u202e"')
    _, denial = await wattle(f"{command} --denied")
    assert denial.endswith("none 127.0.0.1 GetStatus UNAUTHENTICATED 1")
