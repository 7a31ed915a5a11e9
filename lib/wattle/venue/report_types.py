"""ASX Trade's trade report types. The codes are ASX's; where each may be used is our reading."""

from dataclasses import dataclass
from typing import Final

from wattle.v1.reference import Product
from wattle.venue.prices import DOLLAR

CASH: Final = frozenset({Product.CASH})
DERIVATIVES: Final = frozenset({Product.OPTION, Product.FUTURE})


@dataclass(frozen=True)
class ReportType:
    code: int
    name: str
    description: str
    products: frozenset[Product] = CASH | DERIVATIVES
    accounting: bool = False
    """It adds to no total, and the public sees only a placeholder."""
    crossing: bool = False
    """One firm must be on both sides."""
    block: bool = False
    """It must reach its class's block size, and may be published late."""
    min_value: int = 0
    operator_only: bool = False


LATE_TRADE: Final = ReportType(4, "LT", "Late Trade")
NBBO_CROSSING: Final = ReportType(100, "NX", "NBBO Crossing", CASH, crossing=True)

REPORT_TYPES: Final[dict[int, ReportType]] = {
    each.code: each
    for each in (
        ReportType(0, "NORM", "Normal Trade", operator_only=True),
        ReportType(2, "XT", "Crossing", crossing=True),
        # ASX lists SP and SPXT under one code. The second is the first with one firm on both sides.
        ReportType(3, "SP", "Block Trade Derivative", DERIVATIVES),
        LATE_TRADE,
        ReportType(5, "OS", "Overseas Trade"),
        ReportType(8, "SCXT", "Special Crossing", CASH, crossing=True, block=True),
        ReportType(9, "SPCT", "Special Combo, Contingent"),
        ReportType(17, "L5", "Late Trade, Reason E"),
        ReportType(30, "EQ", "Equity/Option Combination"),
        ReportType(31, "TM", "Tailor Made Combination"),
        ReportType(32, "XTTM", "Tailor Made Combination Crossing", crossing=True),
        ReportType(35, "OC", "OTC Contingent Equity Trade", CASH),
        ReportType(40, "BK", "Buy Back", CASH),
        ReportType(41, "BP", "Booking Purposes", accounting=True),
        ReportType(43, "DR", "Directed Reporting"),
        ReportType(44, "EC", "Exercise Call", CASH),
        ReportType(45, "EP", "Exercise Put", CASH),
        ReportType(46, "ET", "ETF Special Trade", CASH),
        ReportType(47, "FD", "Forward Delivery", CASH),
        ReportType(50, "LN", "Loan", CASH, accounting=True),
        ReportType(51, "LR", "Loan Return", CASH, accounting=True),
        ReportType(52, "GL", "Non-Screen Government Instrument", CASH),
        ReportType(53, "WH", "Non-Screen Wholesale Instrument", CASH),
        ReportType(54, "OR", "Foreign to Foreign", CASH),
        ReportType(58, "ST", "Price Stabilisation", CASH),
        ReportType(59, "STLT", "Price Stabilisation Late Trade", CASH),
        ReportType(60, "SX", "Portfolio Special Crossing", CASH, crossing=True),
        ReportType(61, "STL1", "Price Stab Late Trade, Reason A", CASH),
        ReportType(62, "STL2", "Price Stab Late Trade, Reason B", CASH),
        ReportType(63, "STL3", "Price Stab Late Trade, Reason C", CASH),
        ReportType(64, "STL4", "Price Stab Late Trade, Reason D", CASH),
        ReportType(65, "STL5", "Price Stab Late Trade, Reason E", CASH),
        ReportType(66, "P1", "Put-Through, $1.0m", CASH, crossing=True, min_value=10**6 * DOLLAR),
        ReportType(67, "P2", "Put-Through, $0.5m", CASH, crossing=True, min_value=500_000 * DOLLAR),
        ReportType(70, "QB", "Quote Display Board"),
        ReportType(90, "CX", "Centre Point Trade Report", CASH, operator_only=True),
        NBBO_CROSSING,
    )
}
