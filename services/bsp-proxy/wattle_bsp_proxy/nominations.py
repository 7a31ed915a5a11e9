"""Which participants have nominated which providers, as the directory now stands."""

from wattle.runtime.directory import Directory
from wattle.v1.reference import User, UserType


class Nominations:
    def __init__(self, directory: Directory) -> None:
        self._clients: dict[str, frozenset[int]] = {}
        self._providers: dict[int, list[str]] = {}
        for user in directory.users.values():
            self.learn(user)

    def learn(self, user: User) -> None:
        name = user.profile.name
        is_provider = user.profile.user_type is UserType.SERVICE_PROVIDER
        before, now = self.clients_of(name), frozenset(user.nominated_by if is_provider else ())
        self._clients[name] = now
        for participant in before - now:
            self._providers[participant].remove(name)
        for participant in now - before:
            self._providers.setdefault(participant, []).append(name)

    def clients_of(self, provider: str) -> frozenset[int]:
        return self._clients.get(provider, frozenset())

    def providers_of(self, participant: int) -> list[str]:
        return self._providers.get(participant, [])
