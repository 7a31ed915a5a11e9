"""Which GICS sector an industry group is in, and which partition ASX gives that sector."""

import re
from typing import NamedTuple


class Sector(NamedTuple):
    name: str
    """As DQ28 shows it, and as the demo venue spells it."""
    partition: int


OTHER = Sector("", 3)

# Each sector's own names, then its industry groups, with the names that they used to have.
_GROUPS = {
    Sector("MATERIALS", 1): ("Materials", "Material"),
    Sector("FINANCIALS", 2): (
        "Financials",
        "Banks",
        "Financial Services",
        "Diversified Financials",
        "Insurance",
    ),
    Sector("INDUSTRIALS", 3): (
        "Industrials",
        "Capital Goods",
        "Commercial & Professional Services",
        "Commercial Services & Supplies",
        "Transportation",
    ),
    Sector("ENERGY", 3): ("Energy",),
    # The manual's table has no real estate, so it counts as "Other".
    Sector("PROPERTY", 3): (
        "Real Estate",
        "Equity Real Estate Investment Trusts (REITs)",
        "Equity Real Estate Investment Trusts",
        "Real Estate Management & Development",
    ),
    Sector("CONSUMER", 4): (
        "Consumer Discretionary",
        "Automobiles & Components",
        "Automobile & Components",
        "Consumer Durables & Apparel",
        "Consumer Services",
        "Consumer Discretionary Distribution & Retail",
        "Retailing",
        "Consumer Staples",
        "Consumer Staple",
        "Consumer Staples Distribution & Retail",
        "Food & Staples Retailing",
        "Food, Beverage & Tobacco",
        "Household & Personal Products",
    ),
    Sector("HEALTH", 4): (
        "Health Care",
        "Health Care Equipment & Services",
        "Pharmaceuticals, Biotechnology & Life Sciences",
        "Pharmaceuticals & Biotechnology",
    ),
    Sector("TELECOMS", 4): (
        "Communication Services",
        "Telecommunication Services",
        "Media & Entertainment",
        "Media",
    ),
    Sector("UTILITIES", 4): ("Utilities",),
    Sector("TECHNOLOGY", 4): (
        "Information Technology",
        "Software & Services",
        "Technology Hardware & Equipment",
        "Semiconductors & Semiconductor Equipment",
    ),
    Sector("AGRICULTURE", 4): ("Agriculture",),
    OTHER: ("", "Other", "Index", "Not Applic", "Not Applicable", "N/A", "Class Pend"),
}


def sector_of(group: str) -> Sector | None:
    """None if it is not known."""
    return _SECTORS.get(_key(group))


def _key(group: str) -> str:
    return re.sub(r"&amp;|\band\b|[\W_]", "", group.casefold())


_SECTORS = {_key(group): sector for sector, groups in _GROUPS.items() for group in groups}
