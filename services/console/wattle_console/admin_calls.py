"""Passes a browser's call to the admin API, in protobuf's JSON form.

To give the page something private, serve it on the admin port and list its file in FILES.
"""

import asyncio
from http import HTTPStatus

import orjson
from aiohttp import web
from google.protobuf import json_format
from google.protobuf.message import Message
from google.protobuf.message_factory import GetMessageClass

from wattle.v1 import (
    access_pb2,
    admin_pb2,
    counterparty_pb2,
    fault_service_pb2,
    flow_service_pb2,
    inspector_pb2,
    ticket_pb2,
)
from wattle_console.access import token_of
from wattle_console.keys import ADMIN
from wattle_console.replies import Refusal, reply

FILES = (
    access_pb2,
    admin_pb2,
    counterparty_pb2,
    fault_service_pb2,
    flow_service_pb2,
    inspector_pb2,
    ticket_pb2,
)
METHODS = {
    method.name: method
    for file in FILES
    for service in file.DESCRIPTOR.services_by_name.values()
    for method in service.methods
}

BODY_SECONDS = 10.0
MAX_ERROR_LENGTH = 300


async def call(request: web.Request) -> web.Response:
    token = token_of(request)
    method = METHODS.get(request.match_info["rpc"])
    if method is None:
        raise Refusal(HTTPStatus.NOT_FOUND, "the admin API has no such call")
    question = GetMessageClass(method.input_type)()
    await _read_into(question, request)
    answer = await request.app[ADMIN].call(method, question, token, request.remote or "")
    return reply(
        json_format.MessageToDict(
            answer, always_print_fields_with_no_presence=True, preserving_proto_field_name=True
        )
    )


async def _read_into(question: Message, request: web.Request) -> None:
    if request.content_type != "application/json":
        raise Refusal(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, "send the request as application/json")
    try:
        async with asyncio.timeout(BODY_SECONDS):
            fields = orjson.loads(await request.read())
        if not isinstance(fields, dict):
            raise Refusal(HTTPStatus.BAD_REQUEST, "the request must be a JSON object")
        json_format.ParseDict(fields, question)
    except TimeoutError:
        raise Refusal(HTTPStatus.REQUEST_TIMEOUT, "the request's body did not arrive") from None
    except (orjson.JSONDecodeError, json_format.ParseError) as error:
        cause = str(error).splitlines()[0][:MAX_ERROR_LENGTH]
        raise Refusal(HTTPStatus.BAD_REQUEST, f"the request is not valid: {cause}") from None
