"""Which months of a contract are listed, and when each last trades."""

from datetime import date, timedelta
from typing import Final, NamedTuple

from wattle.v1.futures import Contract, ExpiryRule
from wattle.venue.calendar import BusinessDays

LETTERS: Final = "FGHJKMNQUVXZ"
THURSDAY: Final = 3
FRIDAY: Final = 4


class Month(NamedTuple):
    year: int
    month: int

    @property
    def code(self) -> str:
        """Such as Z6."""
        return f"{LETTERS[self.month - 1]}{self.year % 10}"

    @property
    def number(self) -> int:
        return self.year * 100 + self.month

    @property
    def serial(self) -> int:
        """Months since January 2000."""
        return (self.year - 2000) * 12 + self.month - 1

    @property
    def is_quarterly(self) -> bool:
        return self.month % 3 == 0

    def following(self) -> "Month":
        return Month(self.year + self.month // 12, self.month % 12 + 1)


def last_trading_day(contract: Contract, month: Month, days: BusinessDays) -> date:
    rule = contract.expiry_rule
    if rule is ExpiryRule.BEFORE_SECOND_FRIDAY:
        return days.before(_weekday(month, FRIDAY, 2))
    if rule is ExpiryRule.FIFTEENTH:
        return days.after(date(month.year, month.month, 14))
    if rule is ExpiryRule.END_OF_MONTH:
        return days.before(date(*month.following(), 1))
    return days.before(_weekday(month, THURSDAY, 3) + timedelta(days=1))


def listed_months(contract: Contract, days: BusinessDays, day: date) -> list[Month]:
    """Nearest first."""
    wanted = {True: contract.quarterly, False: contract.serial}
    months: list[Month] = []
    month = Month(day.year, day.month)
    while any(wanted.values()):
        if wanted[month.is_quarterly] and last_trading_day(contract, month, days) >= day:
            wanted[month.is_quarterly] -= 1
            months.append(month)
        month = month.following()
    return months


def _weekday(month: Month, weekday: int, which: int) -> date:
    first = date(month.year, month.month, 1)
    return first + timedelta(days=(weekday - first.weekday()) % 7 + 7 * (which - 1))
