"""The message inspector."""

from operator import attrgetter

from wattle.v1 import inspector_pb2 as api
from wattle.v1.taps import TappedConnection
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid
from wattle_admin.rpcs.fields import timestamp_of

MAX_CONNECTIONS = 1000
MAX_ID_LENGTH = 32


async def list_connections(
    desk: Desk, request: api.ListConnectionsRequest
) -> api.ListConnectionsResponse:
    connections, silent = await desk.inspector.connections()
    wanted = [each for each in connections if request.user.upper() in ("", each.user)]
    wanted.sort(key=attrgetter("opened"), reverse=True)
    return api.ListConnectionsResponse(
        connections=map(_info, wanted[:MAX_CONNECTIONS]), silent_gateways=silent
    )


async def list_messages(desk: Desk, request: api.ListMessagesRequest) -> api.ListMessagesResponse:
    if not 0 < len(request.connection_id) <= MAX_ID_LENGTH:
        raise Invalid("give a connection's ID, as the list of connections has it")
    connection, transcript = await desk.inspector.watch(request.connection_id)
    page = transcript.page(request.after)
    response = api.ListMessagesResponse(
        connection=_info(connection), cursor=page.cursor, more=page.more
    )
    for line in page.lines:
        message = response.messages.add(
            time=timestamp_of(line.time),
            sender=line.sender,
            name=line.name,
            summary=line.summary,
            problem=line.problem,
            size=line.size,
            raw=transcript.raw(line),
        )
        for name, value, meaning in line.fields:
            message.fields.add(name=name, value=value, meaning=meaning)
    return response


def _info(connection: TappedConnection) -> api.ConnectionInfo:
    return api.ConnectionInfo(
        id=connection.id,
        protocol=connection.protocol,
        user=connection.user,
        peer=connection.peer,
        port=connection.port,
        opened=timestamp_of(connection.opened),
        closed=timestamp_of(connection.closed) if connection.closed else None,
        ending=connection.ending,
        bytes_received=connection.bytes_received,
        bytes_sent=connection.bytes_sent,
        heartbeats_received=connection.heartbeats_received,
        heartbeats_sent=connection.heartbeats_sent,
        unfinished_bytes=connection.unfinished,
    )
