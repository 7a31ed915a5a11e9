import pytest

from wattle.errors import WattleError
from wattle.scenarios.loading import load_scenario, shipped

BUY = 'buy = { symbol = "BHP", quantity = 1, price = 45, name = "bid" }'


def complaint(tmp_path, text):
    file = tmp_path / "bad.toml"
    file.write_text(text)
    with pytest.raises(WattleError) as caught:
        load_scenario(file)
    return str(caught.value).removeprefix(str(file))


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("", ":2: step[1]: the step is empty"),
        ("by = 1", ":3: step[1].by: unknown key: did you mean buy?"),
        ("halt = { symbl = 'A' }", ":3: step[1].halt.symbl: unknown key: did you mean symbol?"),
        ("halt = 'BHP'", ":3: step[1].halt: must be a table"),
        ("at = 'noon'", ":3: step[1].at: must be a Sydney time"),
        ("after = nan", ":3: step[1].after: must be a finite number"),
        ("after = -1", ":3: step[1].after: must be at least 0"),
        ("after = 1e400", ":3: step[1].after: must be at most"),
        ("at = 10:00:00\nafter = 1", ":2: step[1]: give at or after, not both"),
        (f"{BUY}\nclear_faults = true", ":2: step[1]: buy and clear_faults each need a [[step]]"),
        (BUY.replace("45", "'dear'"), ":3: step[1].buy.price: 'dear' is not a price"),
        (f"{BUY}\n[[step]]\n{BUY}", ":5: step[2].buy.name: an earlier order is named 'bid'"),
        ("cancel.order = 'x'", ":3: step[1].cancel.order: no earlier order is named 'x'"),
        ("book = { symbol = 'A', bids = [1, 2] }", ":3: step[1].book.bids[1]: must be a quantity"),
        ("book = { symbol = 'A', bids = [[4.5, 9]] }", ":3: step[1].book.bids[1][1]: must be a wh"),
        ("expect.symbol = 'A'", ":3: step[1].expect: expects nothing"),
        ("expect.bids = []", ":3: step[1].expect: bids needs a symbol"),
        ("expect = { symbol = 'A', gap = true }", ":3: step[1].expect: an earlier step must have"),
        ("expect.auction.prise = 1", ":3: step[1].expect.auction.prise: unknown key: did you"),
        ("say = “hi”", ":3: not valid TOML at column 7: unexpected left double quotation mark"),
    ],
)
def test_a_bad_step_gets_its_place_and_cause(tmp_path, step, cause):
    assert complaint(tmp_path, f"format = 1\n[[step]]\n{step}\n").startswith(cause)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "start with format = 1"),
        ("format = 2", "start with format = 1"),
        ("format = 1", "step: this key is required"),
        ("format = 1\n[step]\nafter = 1", "in double brackets"),
        ("format = 1\n" + "[[step]]\nafter = 1\n" * 10_001, "at most 10000 entries"),
        ("#" * (2**20 + 1), "a scenario file is at most 1 MiB"),
    ],
    ids=range(6),
)
def test_a_bad_file_gets_its_cause(tmp_path, text, cause):
    assert cause in complaint(tmp_path, text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_reads_the_same(tmp_path, encoding):
    original, saved = load_scenario("opening-auction"), tmp_path / "saved.toml"
    saved.write_text(original.file.read_text(), encoding=encoding, newline="\r\n")
    again = load_scenario(saved)
    assert (again.scenario, again.lines) == (original.scenario, original.lines)


def test_an_unknown_name_gets_the_shipped_ones():
    with pytest.raises(WattleError, match=", ".join(shipped())):
        load_scenario("flash")
