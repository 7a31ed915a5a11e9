"""Gateways in several hosts, which share nothing but Kafka."""

from dataclasses import replace

from tests.admin.support import operated
from tests.support.venue import free_base_port, running, settings_for
from wattle.ports import Ports


async def test_every_replica_answers(tmp_path, kafka_address):
    settings = settings_for(tmp_path, kafka_address, speed=0)
    async with operated(settings, ("matching", "admin")) as venue:
        one, other = (replace(settings, ports=Ports(free_base_port())) for _ in range(2))
        async with (
            running(one, ("gateway-ouch",)) as first,
            running(other, ("gateway-ouch",)) as second,
            await first.ouch("OUCHA1"),
            await second.ouch("OUCHB1"),
        ):
            listed = await venue.admin.inspector.connections()
            assert [(each.user, each.port) for each in listed.connections] == [
                ("OUCHB1", second.ports.ouch(1)),
                ("OUCHA1", first.ports.ouch(1)),
            ]
            for connection in listed.connections:
                seen = await venue.admin.inspector.messages(connection.id)
                assert [each.name for each in seen.messages] == ["LoginRequest", "LoginAccepted"]
