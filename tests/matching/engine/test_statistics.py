from wattle.v1.events import Statistics
from wattle.v1.orders import Route
from wattle.venue.prices import format_price


def summary(outcome):
    """Open, high, low and last; then volume, value in cents and trades."""
    (day,) = outcome.of(Statistics)
    prices = [price and format_price(price) for price in (day.open, day.high, day.low, day.last)]
    return prices, day.volume, day.value_cents, day.trades


def test_continuous_trades_move_everything(market):
    for price in ("3.00", "3.10", "2.90"):
        market.trade(10, price)
    market.restart()
    assert summary(market.trade(10, "3.05")) == (["3.00", "3.10", "2.90", "3.05"], 40, 12_050, 4)


def test_an_auction_sets_the_open_and_is_published_once(pre_open):
    pre_open.trade(10, "3.02")
    pre_open.trade(10, "3.02")
    assert summary(pre_open.set_clock("10:00")) == (["3.02"] * 4, 20, 6040, 2)


def test_a_centre_point_trade_counts_at_its_exact_price(market):
    market.quote("3.00", "3.01")
    market.buy(10, "3.01", route=Route.MID_POINT)
    assert summary(market.sell(10, "3.00", route=Route.MID_POINT)) == (["3.005"] * 4, 10, 3005, 1)


def test_a_block_adds_only_to_volume_and_value(market):
    market.trade(10, "3.00")
    market.quote("3.00", "3.01")
    market.buy(100_000, "2.50", route=Route.ANY_PRICE_BLOCK)
    block = market.sell(100_000, "2.50", route=Route.ANY_PRICE_BLOCK)
    assert summary(block) == (["3.00"] * 4, 100_010, 25_003_000, 2)


def test_a_booking_adds_to_nothing(market):
    market.sell(10, "9.00", "A2", crossing_key=7)
    market.buy(10, "9.00", crossing_key=7)
    assert summary(market.trade(10, "3.00")) == (["3.00"] * 4, 10, 3000, 1)


def test_trades_after_the_close_count(post_close):
    assert summary(post_close.trade(10, "3.00")) == (["3.00"] * 4, 110, 33_000, 2)


def test_each_day_starts_from_nothing(market):
    market.trade(10, "3.50")
    market.set_clock("2027-03-02 10:30")
    market.log_in_all()
    assert summary(market.trade(10, "3.00")) == (["3.00"] * 4, 10, 3000, 1)
