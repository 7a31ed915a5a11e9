"""Who trades on a venue: participants and their users."""

from wattle.v1.reference import CancelOnDisconnect, Participant, Profile, Protocol
from wattle.venue.file.faults import Fault, Unique
from wattle.venue.file.schema import UserEntry, VenueFile
from wattle.venue.users import MAX_USERS, NewUser

CANCEL_ON_DISCONNECT = {
    "never": CancelOnDisconnect.NEVER,
    "immediate": CancelOnDisconnect.IMMEDIATE,
    "14s": CancelOnDisconnect.AFTER_14_SECONDS,
    "21s": CancelOnDisconnect.AFTER_21_SECONDS,
}


def build_participants(file: VenueFile) -> list[Participant]:
    return [
        Participant(number=number, name=entry.name, preferencing=entry.preferencing)
        for number, entry in file.participants.items()
    ]


def build_users(file: VenueFile) -> list[NewUser]:
    if len(file.users) > MAX_USERS:
        cause = f"there are {len(file.users):,} users, and a venue may have {MAX_USERS:,}"
        raise Fault(("users",), cause)
    names = Unique("name, as case does not count")
    for name, entry in file.users.items():
        names.claim(name.upper(), ("users", name))
        if entry.participant not in file.participants:
            cause = f"there is no participant {entry.participant}"
            raise Fault(("users", name, "participant"), cause)
    return [_user(name.upper(), entry) for name, entry in file.users.items()]


def _user(name: str, entry: UserEntry) -> NewUser:
    profile = Profile(
        name=name,
        participant=entry.participant,
        protocol=Protocol[entry.protocol],
        cancel_on_disconnect=CANCEL_ON_DISCONNECT[entry.cancel_on_disconnect],
        reject_unconfirmed=entry.reject_unconfirmed,
        firm_orders=entry.firm_orders,
    )
    return NewUser(profile, entry.password, entry.throttle)
