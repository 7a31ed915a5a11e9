from .orders import Order, Rejected
from .venue import Venue
from .views import Book, Level, Trade

__all__ = ["Book", "Level", "Order", "Rejected", "Trade", "Venue"]
