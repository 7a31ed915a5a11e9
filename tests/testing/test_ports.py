import socket

import pytest

from wattle.errors import WattleError
from wattle.testing.ports import Reservation


@pytest.fixture
def held():
    reservation = Reservation()
    yield reservation
    reservation.release()


def test_a_range_is_not_given_twice_though_nothing_listens_there(held):
    with pytest.raises(WattleError, match="no 70 ports in a row"):
        Reservation(range(held.ports.base, held.ports.base + 1))


def test_a_range_with_a_port_in_use_is_passed_over(held):
    with socket.create_server(("127.0.0.1", held.ports.fix)):
        held.release()
        with pytest.raises(WattleError, match="no 70 ports in a row"):
            Reservation(range(held.ports.base, held.ports.base + 1))
