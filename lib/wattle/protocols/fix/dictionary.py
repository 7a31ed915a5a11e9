"""The declared messages as QuickFIX data dictionaries."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from wattle.protocols.fix.messages import DEFINITIONS, HEADER, TRAILER
from wattle.protocols.fix.schema import Definition, Group, Member, walk


def transport_dictionary() -> str:
    """The XML for a session's `TransportDataDictionary` setting."""
    root = Element("fix", type="FIXT", major="1", minor="1", servicepack="0")
    session = [each for each in DEFINITIONS.values() if each.session_level]
    return _dictionary(root, HEADER, TRAILER, session)


def application_dictionary() -> str:
    """The XML for a session's `AppDataDictionary` setting."""
    root = Element("fix", type="FIX", major="5", minor="0", servicepack="2")
    application = [each for each in DEFINITIONS.values() if not each.session_level]
    return _dictionary(root, (), (), application)


def _dictionary(
    root: Element,
    header: tuple[Member, ...],
    trailer: tuple[Member, ...],
    definitions: list[Definition],
) -> str:
    _add_members(SubElement(root, "header"), header)
    _add_members(SubElement(root, "trailer"), trailer)
    messages = SubElement(root, "messages")
    for each in definitions:
        category = "admin" if each.session_level else "app"
        message = SubElement(
            messages, "message", name=each.name, msgtype=each.msg_type, msgcat=category
        )
        _add_members(message, each.members)
    SubElement(root, "components")

    fields = SubElement(root, "fields")
    used = [*header, *trailer, *(member for each in definitions for member in each.members)]
    for tag in sorted({member.tag for member in walk(used)}):
        field = SubElement(fields, "field", number=str(tag), name=tag.name, type=tag.type.name)
        for code in tag.codes:
            SubElement(field, "value", enum=code.value, description=code.name)
    indent(root)
    return tostring(root, encoding="unicode") + "\n"


def _add_members(parent: Element, members: Iterable[Member]) -> None:
    for member in members:
        kind = "group" if isinstance(member, Group) else "field"
        required = "Y" if member.required else "N"
        element = SubElement(parent, kind, name=member.tag.name, required=required)
        if isinstance(member, Group):
            _add_members(element, member.members)
