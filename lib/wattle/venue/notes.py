"""The codes of corporate actions (bases of quotation) and of status notes."""

from typing import Final

BASES_OF_QUOTATION: Final = {
    "CB": "Cum Bonus",
    "CC": "Cum Capital Return",
    "CD": "Cum Dividend Stock",
    "CE": "Cum Entitlement",
    "CF": "Cum Takeover Offer",
    "CI": "Cum Interest",
    "CL": "Call Due",
    "CP": "Call Paid",
    "CQ": "Cum Equal Access Buyback",
    "CR": "Cum Rights",
    "CT": "Conditional Trading",
    "CZ": "Cum Priority",
    "NX": "New Ex Interest",
    "PA": "Protection Available",
    "PU": "Protection Unavailable",
    "RA": "Receiver Appointed",
    "RE": "Reconstructed",
    "XB": "Ex Bonus Issue",
    "XC": "Ex Return of Capital",
    "XD": "Ex Dividend",
    "XE": "Ex Entitlement",
    "XF": "Ex Takeover Offer",
    "XI": "Ex Interest",
    "XQ": "Ex Equal Access Buyback",
    "XR": "Ex Rights Issues",
    "XZ": "Ex Priority",
}
STATUS_NOTES: Final = {
    "IN": "Interest Only",
    "NL": "Notice Late",
    "NR": "Notice Received",
    "NS": "Under Offer of Takeover",
    "RC": "Rollover Complete",
    "RD": "Currently Under Reconstruction",
    "RP": "Rollover Pending",
    "S1": "1 Tenth of a Price Step",
    "SC": "Special Condition",
    "SD": "Special Distribution",
    "SH": "Covered Short Selling Prohibited",
    "UA": "Under Adjustment",
}
NO_SHORT_SELLING: Final = "SH"
UNDER_RECONSTRUCTION: Final = "RD"

MAX_BASES: Final = 3
"""Bases of quotation on one trade."""

MAX_NOTES: Final = 12
"""On one book, those still to come included."""

SPECIAL_MARKET_MODIFIER: Final = 200
"""A series with this modifier or a higher one is a special market, which lasts for a day."""
