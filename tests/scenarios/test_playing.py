"""Steps and misses, against one running venue."""

import pytest

from wattle.errors import WattleError
from wattle.scenarios.loading import load_scenario
from wattle.scenarios.running import run_scenario

pytestmark = pytest.mark.venue(scope="module")


@pytest.fixture
def play(venue, tmp_path):
    def play(*steps, seed=None):
        file = tmp_path / "steps.toml"
        file.write_text("\n[[step]]\n".join(["format = 1", *steps]))
        return run_scenario(load_scenario(file), against=venue.data, seed=seed)

    return play


def test_futures_are_traded_over_fix_and_watched_on_mdp(play):
    outcome = play(
        "watch.symbol = 'IRM7'",
        "buy = { symbol = 'IRM7', quantity = 10, price = 96.30, name = 'bid' }",
        "fault = { kind = 'drop-packets', partition = 5 }",
        "amend = { order = 'bid', price = 96.31 }",
        "clear_faults = true",
        "sell = { symbol = 'irm7', quantity = 4, price = 96.30 }",
        "sell = { symbol = 'IRM7', quantity = 4, price = 96.301, rejected = 18 }",
        "expect = { symbol = 'IRM7', trades = [[4, 96.31]], gap = true, recovered = true }",
        "cancel.order = 'bid'\nexpect = { symbol = 'IRM7', bids = [], trades = [], gap = false }",
    )
    assert outcome.miss is None
    assert [(each.buyer, each.seller) for each in outcome.trades] == [(1001, 1002)]


def test_counterparty_rules_and_states(play):
    outcome = play(
        "counterparty = { symbol = 'TST2', parts = 2 }",
        "buy = { symbol = 'TST2', quantity = 10, price = 3, user = 'OIMM' }",
        "expect = { symbol = 'TST2', trades = [[5, 3], [5, 3]], last_above = 2.99 }",
        "counterparty = { user = 'OUCHA1', symbol = 'TST2', reject = -420131 }",
        "buy = { symbol = 'TST2', quantity = 10, price = 3, rejected = 'outside price limits' }",
        "set_state = { symbol = 'TST2', state = 'suspend' }",
        "expect = { symbol = 'TST2', state = 'SUSPEND' }",
        "clear_state.symbol = 'TST2'\nexpect = { symbol = 'TST2', state = 'OPEN' }",
    )
    assert outcome.miss is None


def test_the_seed_reaches_the_flow(venue, play):
    assert play("flow.preset = 'off'", seed=77).seed == venue.admin.flow.get().seed == 77


@pytest.fixture
def traded(venue):
    """TST3 has a bid, and a trade from before the scenario."""
    venue.admin.cancel(symbol="TST3")
    venue.seed("TST3", bids=[(15, 3)], asks=[(5, 3)])


@pytest.mark.usefixtures("traded")
@pytest.mark.parametrize(
    ("key", "expected", "actual"),
    [
        ("state = 'CLOSE'", "TST3 in CLOSE", "TST3 in OPEN"),
        ("bids = []", "TST3 bids []", "TST3 bids [10 at 3.00]"),
        ("asks = [[1, 3]], within = 0.1", "TST3 asks [1 at 3.00]", "TST3 asks []"),
        ("trades = [[5, 3]]", "TST3 trades [5 at 3.00]", "TST3 trades []"),
        ("min_trades = 1", "at least 1 TST3 trades", "0 TST3 trades"),
        ("auction.price = 3", "a TST3 auction at 3.00", "no auction"),
        ("last = 3.01", "TST3 last at 3.01", "TST3 last at 3.00"),
        ("last_below = 3", "TST3 last below 3.00", "TST3 last at 3.00"),
    ],
)
def test_a_miss_names_the_step_and_ends_the_scenario(play, key, expected, actual):
    outcome = play("say = 'first'", f"expect = {{ symbol = 'TST3', {key} }}", "say = 'never'")
    miss = outcome.miss
    assert (miss.step, miss.line, miss.expected, miss.actual) == (2, 4, expected, actual)
    assert (outcome.passed, len(outcome.steps)) == (False, 2)


@pytest.mark.parametrize(
    ("terms", "expected", "actual"),
    [
        ("price = 3.001", "the request accepted", "the reject PRICE_NOT_ALLOWED (-420029)"),
        ("price = 3.001, rejected = -1", "the reject -1", "the reject PRICE_NOT_ALLOWED (-420029)"),
        ("price = 3, rejected = true", "a reject", "the request accepted"),
    ],
)
def test_the_wrong_answer_to_a_request_is_a_miss(play, terms, expected, actual):
    miss = play(f"buy = {{ symbol = 'TST4', quantity = 1, {terms} }}").miss
    assert (miss.expected, miss.actual) == (expected, actual)


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("halt.symbol = 'NOPE'", "NOPE"),
        ("at = '9:00'", "never moves back"),
        ("fault.kind = 'gremlins'", "choose from drop-session"),
        ("buy = { symbol = 'BHP', quantity = 1, price = 45, via = 'fix' }", "via ouch or oi"),
        ("buy = { symbol = 'BHP', quantity = 1, price = 45, via = 'oi', user = 'OUCHA1' }", "ouch"),
    ],
)
def test_a_step_that_cannot_be_taken_is_named_and_leaves_no_fault(venue, play, step, cause):
    with pytest.raises(WattleError, match=f"steps.toml:4: step 2: .*{cause}"):
        play("fault = { kind = 'drop-packets', partition = 4 }", step)
    assert venue.admin.faults.list() == []
