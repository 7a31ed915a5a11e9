"""Says what came of an order, in the same words for either market."""

from wattle.protocols.ouch import Side


def print_accepted(
    order_id: int, user: str, side: Side, quantity: int, symbol: str, price: str
) -> None:
    verb = side.name.lower()
    print(f"Order {order_id} accepted: {user} to {verb} {quantity:,} {symbol} at {price}.")


def print_fill(side: Side, quantity: int, price: str) -> None:
    print(f"{'Bought' if side == Side.BUY else 'Sold'} {quantity:,} at {price}.")


def print_rest(left: int, resting: bool) -> None:
    if left == 0:
        print("The order is filled.")
    elif resting:
        print(f"{left:,} resting in the book.")
    else:
        print(f"{left:,} cancelled, since that could not trade at once.")
