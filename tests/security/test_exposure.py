"""A venue with the published passwords listens beyond loopback only when it is told to."""

import pytest

from tests.support.venue import running, settings_for
from wattle.errors import WattleError
from wattle.runtime import host


@pytest.fixture(autouse=True)
def beyond_loopback(monkeypatch):
    monkeypatch.setattr(host, "is_loopback", lambda _: False)


async def test_the_demo_passwords_are_refused(tmp_path):
    with pytest.raises(WattleError, match=r"published demo password.*--allow-demo-passwords"):
        async with running(settings_for(tmp_path), []):
            pass


@pytest.mark.parametrize(
    ("remedy", "published"),
    [({"allow_demo_passwords": True}, True), ({"user_password": "Banksia#42"}, False)],
)
async def test_the_flag_or_another_password_lets_it_start(tmp_path, remedy, published):
    async with running(settings_for(tmp_path, **remedy), []) as venue:
        assert venue.context.directory.users["OUCHA1"].demo_password is published
