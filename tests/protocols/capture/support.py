"""Builds captures with dpkt, which shares no code with the reader."""

import io
from ipaddress import ip_address

import dpkt

from wattle.protocols.capture import decoding
from wattle.protocols.capture.findings import Damage

SECOND = 1_700_000_000
ETHERNET = 1


def udp(data, port=15041):
    return dpkt.udp.UDP(sport=40000, dport=port, ulen=8 + len(data), data=data)


def tcp(data, seq, ports=(15011, 40000), flags=dpkt.tcp.TH_ACK):
    return dpkt.tcp.TCP(sport=ports[0], dport=ports[1], seq=seq % 2**32, flags=flags, data=data)


def syn(first_seq, ports=(15011, 40000)):
    return tcp(b"", first_seq - 1, ports, dpkt.tcp.TH_SYN)


def ip(content, version=4):
    protocol = 17 if isinstance(content, dpkt.udp.UDP) else 6
    host = ip_address("127.0.0.1" if version == 4 else "::1").packed
    if version == 4:
        return bytes(dpkt.ip.IP(src=host, dst=host, p=protocol, data=content))
    return bytes(dpkt.ip6.IP6(src=host, dst=host, nxt=protocol, plen=len(content), data=content))


def ethernet(content):
    return (bytes(12) + b"\x08\x00" + ip(content)).ljust(60, b"\x00")


def capture_of(frames, link_type=ETHERNET, writer=dpkt.pcap.Writer):
    file = io.BytesIO()
    output = writer(file, linktype=link_type)
    for frame in frames:
        output.writepkt(frame, ts=SECOND + 0.5)
    return file.getvalue()


def capture(*contents, **options):
    return capture_of(map(ethernet, contents), **options)


def decoded(data, protocol, **options):
    """The records, and the texts of the damage."""
    findings = list(decoding.decode(io.BytesIO(data), protocol, **options))
    records = [each for each in findings if not isinstance(each, Damage)]
    return records, [each.text for each in findings if isinstance(each, Damage)]
