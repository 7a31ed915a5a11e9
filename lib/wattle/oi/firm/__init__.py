"""What each firm alone may know of its orders: BO5, BO38, BO99, BU87, and the queries about them.

`FirmRecords` reads the events of the `orders` stream, and does no I/O. A `ledger` for each
partition turns them into `notices`, which `history` numbers and keeps. Bytes are built from those
(`bo5`, `echoes`, `order_structures`, `report_structures`) only for a firm that is listening or
asks (`recovery`, `order_queries`, `report_queries`). `protection` keeps market makers' limits.
"""

from wattle.oi.firm.records import FirmRecords

__all__ = ["FirmRecords"]
