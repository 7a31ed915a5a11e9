"""Secrets come from the environment, and are never repeated."""

import re
import signal

import aiohttp
import pytest

from tests.cli.support import failure, started
from tests.security.support import PASSWORD, SMALL
from tests.support.venue import free_base_port
from tests.venue.files import VenueFiles
from wattle.bus.kafka_access import KafkaAccess
from wattle.runtime.creation import blueprint_for
from wattle.runtime.settings import Settings
from wattle.tls import Tls

SECRET = "hush-hush-hush"
USER = '[participants.101]\nname = "A"\n[users.JO]\nparticipant = 101\n'


@pytest.fixture
def files(tmp_path):
    return VenueFiles(tmp_path / "venue.toml")


def test_a_venue_file_names_a_variable_for_a_password(files, monkeypatch):
    monkeypatch.setenv("JO_PASSWORD", PASSWORD)
    blueprint = files.load(USER + 'password_env = "JO_PASSWORD"')
    assert [user.password for user in blueprint.users] == [PASSWORD]
    assert PASSWORD not in repr(blueprint.users)


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("", "required, or else password_env"),
        ('password_env = "NO_SUCH_PASSWORD"', "NO_SUCH_PASSWORD is not set"),
        (f'password_env = "{SECRET}"', "must name an environment variable"),
        ('password_env = "JO_PASSWORD"', "1 to 10 ASCII characters"),
        (f'password_env = "JO_PASSWORD"\npassword = "{SECRET}"', "not both"),
    ],
)
def test_a_wrong_password_entry_is_explained(files, monkeypatch, lines, words):
    monkeypatch.setenv("JO_PASSWORD", SECRET)
    error = files.error(USER + lines)
    assert words in error
    assert SECRET not in error


def test_only_the_published_password_is_replaced():
    users = blueprint_for(Settings(venue=SMALL, user_password=PASSWORD)).users
    others = {user.profile.name: user.password for user in users if user.password != PASSWORD}
    assert others == {"ABC": "secret"}


def test_the_settings_show_no_secret():
    names = ("admin_token", "read_token", "backend_token", "user_password")
    settings = Settings(kafka=KafkaAccess(password=SECRET), **dict.fromkeys(names, SECRET))
    assert SECRET not in repr(settings)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--kafka-password {secret}", "go together"),
        ("--kafka-user a --kafka-password {secret} --kafka-mechanism plain", "add --kafka-tls"),
        ("--kafka-mechanism GSSAPI", "is one of SCRAM-SHA-512"),
        ("--bus kafka://a:{secret}@127.0.0.1:1", "see --kafka-user"),
        ("--user-password {secret}", "will not do for OUCHA1"),
        ("--admin-token {secret} --read-token {secret}", "must all differ"),
        ("--tls-cert {ours.cert}", "--tls-cert and --tls-key go together"),
        ("--tls-cert {ours.cert} --tls-key {theirs.key}", "is not the PEM private key of"),
        ("--tls-ca {ours.key}", "holds no PEM certificate"),
        ("--kafka-ca {ours.ca}.gone", "No such file"),
    ],
)
async def test_a_wrong_flag_is_explained(tmp_path, ours, theirs, flags, words):
    given = flags.format(secret=SECRET, ours=ours.tls, theirs=theirs.tls)
    where = f"--data {tmp_path} --venue {SMALL} --base-port {free_base_port()}"
    error = await failure(f"up {where} {given}")
    assert words in error
    assert SECRET not in error


async def test_a_venue_prints_no_secret_and_keeps_only_the_admin_token(tmp_path, ours):
    secrets = {f"WATTLE_{each}_TOKEN": f"{SECRET}-{each}" for each in ("ADMIN", "READ", "BACKEND")}
    tls = f"--tls-cert {ours.tls.cert} --tls-key {ours.tls.key} --tls-ca {ours.ca}"
    line = f"up --data {tmp_path} --venue {SMALL} --base-port {free_base_port()} --no-flow {tls}"
    async with started(line, WATTLE_USER_PASSWORD=PASSWORD, **secrets) as process:
        printed = await process.stdout.readuntil(b" status\n")
        [link] = re.findall(r"https://\S+", printed.decode())
        trusting = Tls(ca=ours.ca).client_context()
        async with aiohttp.ClientSession() as http, http.get(link, ssl=trusting) as page:
            assert page.status == 200
        process.send_signal(signal.SIGTERM)
        printed += b"".join(await process.communicate())
        assert process.returncode == 0

    kept = [path for path in tmp_path.rglob("*") if path.is_file() and path.name != "admin.json"]
    for content in (printed, *(path.read_bytes() for path in kept)):
        assert SECRET.encode() not in content
        assert PASSWORD.encode() not in content
