"""The business date and the venue's time: UQ12."""

from datetime import timedelta

from wattle.protocols.oi.status import AnswerBusinessDate, QueryBusinessDate
from wattle.runtime.clock import VenueClock
from wattle.venue.calendar import sydney
from wattle_marketdata.oi.enquiry import Enquiry
from wattle_marketdata.oi.fields import utc

VERSION = "WATTLE 4.1"
"""Of the Queries manual that it follows."""
SYDNEY_TZ = "AEST-10AEDT,M10.1.0,M4.1.0/3"


def answer(clock: VenueClock, enquiry: Enquiry, query: QueryBusinessDate) -> bytes:
    now = clock.now()
    (day, time), offset = utc(now), sydney(now).utcoffset()
    assert offset is not None
    return AnswerBusinessDate(
        omex_version_s=VERSION,
        business_date_s=str(enquiry.today),
        utc_date_s=day,
        utc_time_s=time,
        tz_variable_s=SYDNEY_TZ,
        utc_offset_i=offset // timedelta(minutes=1),
    ).encode()
