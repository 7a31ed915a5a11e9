"""The readers of users' files: any bytes give a result or a `WattleError`."""

import gzip
import io
import tomllib
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from tempfile import NamedTemporaryFile, TemporaryDirectory
from typing import Any

import dpkt

from tools.fuzz import parsers
from tools.fuzz.target import Target
from wattle.errors import WattleError
from wattle.protocols.capture import decoding
from wattle.protocols.capture.findings import Damage
from wattle.record import FORMAT
from wattle.storage import archive
from wattle.venue.companies.writing import import_companies
from wattle_cli.decode import _json_line

PROTOCOLS = ("ouch", "itch", "mdp", "fix")
LOOPBACK = bytes([127, 0, 0, 1])
SEGMENT_SIZE = 150
FIRST_LINE = b"wattle backup %d\n" % archive.VERSION


def check_capture(data: bytes) -> None:
    """The first byte chooses the protocol."""
    protocol = PROTOCOLS[sum(data[:1]) % len(PROTOCOLS)]
    with suppress(WattleError):
        for finding in decoding.decode(io.BytesIO(data[1:]), protocol, transport=True):
            if not isinstance(finding, Damage):
                _json_line(finding)


def _segments(stream: bytes) -> list[Any]:
    return [
        dpkt.tcp.TCP(sport=15011, dport=40000, seq=at, flags=dpkt.tcp.TH_ACK, data=part)
        for at in range(0, len(stream), SEGMENT_SIZE)
        if (part := stream[at : at + SEGMENT_SIZE])
    ]


def _capture(contents: list[Any], newer: bool) -> bytes:
    """pcap with IPv4, or pcapng with IPv6."""
    file = io.BytesIO()
    writer = (dpkt.pcapng if newer else dpkt.pcap).Writer(file)
    for each in contents:
        kind = 17 if isinstance(each, dpkt.udp.UDP) else 6
        if newer:
            host = bytes(15) + b"\1"
            packet = dpkt.ip6.IP6(src=host, dst=host, nxt=kind, plen=len(each), data=each)
        else:
            packet = dpkt.ip.IP(src=LOOPBACK, dst=LOOPBACK, p=kind, data=each)
        writer.writepkt(bytes(12) + (b"\x86\xdd" if newer else b"\x08\0") + bytes(packet), ts=1.5)
    return file.getvalue()


def captures() -> list[bytes]:
    requests, _, replies, glimpse, glance = map(_segments, parsers.soup_streams())
    packets = [
        dpkt.udp.UDP(sport=40000, dport=15041, ulen=8 + len(each), data=each)
        for each in parsers.datagrams()
    ]
    messages = parsers.fix_messages()[::12]
    traffic = [(0, requests), (0, replies), (1, glimpse), (2, glance), (1, packets[:4])]
    traffic += [(2, packets[4:]), (3, _segments(b"".join(messages)))]
    log = b"".join(b"20270301-00:00:00.000 : %b\n" % each for each in messages)
    logs = [log, log.replace(b"\x01", b"|"), log.decode("latin-1").encode("utf-16")]
    return [
        *(bytes([n]) + _capture(each, newer) for n, each in traffic for newer in (False, True)),
        *(b"\3" + each for each in logs),
    ]


def check_companies(data: bytes) -> None:
    """What is imported must be TOML, whatever the names hold."""
    with NamedTemporaryFile(suffix=".csv") as file:
        Path(file.name).write_bytes(data)
        try:
            imported = import_companies(Path(file.name))
        except WattleError:
            return
    assert len(tomllib.loads(imported.venue_file)["shares"]) == imported.shares


def company_lists() -> list[bytes]:
    plain = 'Code,Name,Sector,Close\nBHP,"BHP, GROUP",Materials,45.10\n14D,CAFÉ,Energy,$0.035\n'
    european = "Code;Name;Close\r\nASX:CBA;BANK;1.120,50\r\nWOW.AX;SHOP;\r\n"
    return [plain.encode(), plain.encode("utf-16"), european.encode("cp1252")]


def check_backup(data: bytes) -> None:
    """As a file, and as the contents of a sound gzip stream, which damage alone seldom gives."""
    for whole in (data, FIRST_LINE + gzip.compress(data, 1)):
        with suppress(WattleError):
            reader = archive.Reader(Path("backup"), io.BytesIO(whole))
            for extent in reader.manifest.logs:
                list(reader.records(extent))
            reader.finish()


def backups() -> list[bytes]:
    logs = [archive.Extent(stream="commands", partition=1, start=0, records=1)]
    taken = datetime(2027, 3, 1, tzinfo=UTC)
    with TemporaryDirectory() as folder:
        path = Path(folder) / "backup"
        manifest = archive.Manifest(format=FORMAT, venue="fuzz", taken=taken, logs=logs)
        with archive.writing(path, manifest) as add:
            add(b"a record")
        whole = path.read_bytes()
    return [whole, gzip.decompress(whole.removeprefix(FIRST_LINE))]


CAPTURE = Target(check_capture, captures, runs=20_000)
COMPANIES = Target(check_companies, company_lists, runs=500)
BACKUP = Target(check_backup, backups, runs=20_000)
