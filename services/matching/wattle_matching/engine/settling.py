"""What must follow any change to a book's orders."""

from wattle.venue.states import Matching
from wattle_matching.engine.auction import announce
from wattle_matching.engine.book import Book
from wattle_matching.engine.centre_point import review
from wattle_matching.engine.equilibrium import equilibrium
from wattle_matching.engine.partition import Partition


def settle(partition: Partition, book: Book) -> None:
    matching = book.rules.matching
    if matching is Matching.CALL:
        announce(partition, book, equilibrium(book))
    elif matching is Matching.CONTINUOUS and len(book.dark) > 1:
        review(partition, book)
