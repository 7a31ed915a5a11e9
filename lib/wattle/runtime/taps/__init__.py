"""A process's side of the inspector.

A gateway copies each connection's traffic to a `tap`, in memory. When someone looks, `publisher`
masks it and answers on the `taps` stream, which `log` reads and writes.
"""

from wattle.runtime.taps.tap import OpenTap, Tap, Taps

__all__ = ["OpenTap", "Tap", "Taps"]
