"""Reads recorded traffic, and describes each message in it for `wattle decode`.

`files` takes frames from pcap and pcapng, `network` takes UDP and TCP from frames, and `tcp` puts
streams back in order. `feeds` and `fix_text` find the messages in those, and `decoding` joins the
steps. The caller opens the file. Every step holds a bounded amount of it at a time.
"""
