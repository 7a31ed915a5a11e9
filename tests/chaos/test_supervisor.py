import asyncio

from tests.support.waiting import eventually
from tools.chaos.supervisor import Service


async def test_a_service_ignores_the_operators_variables(tmp_path, monkeypatch):
    monkeypatch.setenv("WATTLE_HOST", "a..b")
    service = Service("stranger", ["nothing"], tmp_path / "log")
    running = asyncio.create_task(service.keep_running())
    try:
        await eventually(lambda: service.crashes)
    finally:
        running.cancel()
        await asyncio.wait([running])
    assert "there is no service 'nothing'" in service.crashes[0]
