"""`wattle venue`, and the export of trades."""

import re
from pathlib import Path

import pytest

from tests.admin.support import operated
from tests.cli.support import failure, run, wattle
from tests.support.venue import settings_for
from wattle_cli.admin.trades_csv import as_text

COMPANIES = Path(__file__).parents[1] / "venue" / "companies.csv"


async def test_init_writes_a_file_that_check_accepts():
    file = Path("venue.toml")
    assert await wattle("venue init") == [
        "Wrote venue.toml. To start it: wattle up --venue venue.toml",
        "If a venue has run in this folder before, add --fresh, which erases it.",
    ]
    assert "already exists" in await failure("venue init")
    text = file.read_text()  # noqa: ASYNC240

    with_every_option = re.sub(r"(?m)^# (?=\[|\w+ = )", "", text)
    file.write_text(with_every_option, encoding="utf-16", newline="\r\n")  # noqa: ASYNC240
    lines = await wattle("venue check venue.toml")
    assert lines[:2] == ["venue.toml is valid.", "ASX Trade: 3 shares and 42 other series"]
    assert lines[-2:] == ["ASX 24: 5 contracts", "Users: 2 OUCH, 2 OI, 1 FIX"]

    file.write_text(text.replace("12.50", "12.505"))  # noqa: ASYNC240
    assert re.match(r"venue.toml:\d+: shares.ABC.close: ", await failure("venue check venue.toml"))


async def test_an_imported_venue_trades_and_exports_its_trades(tmp_path):
    status, output, errors = await run(f"venue import {COMPANIES} --default-close 1")
    assert (status, errors) == (0, "Listed 6 shares.\n")
    file = tmp_path / "mine.toml"
    file.write_text(output, encoding="utf-8")

    settings = settings_for(tmp_path, data=tmp_path / ".wattle", venue=file, speed=0)
    async with operated(settings):
        for side in ("buy", "sell"):
            await wattle(f"order {side} CAF 100 1.925 --base-port {settings.ports.base}")
        assert await wattle("admin trades --csv") == [
            "time,symbol,match_event,match_group,quantity,price,buyer,seller,source,report_type,"
            "leg,standing,trade_id,combination_trade_id",
            "2027-03-01T10:30:00.000+11:00,CAF,1,1,100,1.925,101,102,CONTINUOUS,,,STANDS,,",
        ]
        assert "NOPE" in await failure("admin trades --csv --symbol NOPE")
        assert "--csv prints the whole day" in await failure("admin trades --csv --limit 5")


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-A1", "@SUM(A1)", "1E3", "007", "1" * 19])
def test_a_spreadsheet_is_told_what_is_text(text):
    assert as_text(text) == f"'{text}"


def test_plain_text_is_left_alone_and_no_formula_hides_behind_a_semicolon():
    assert [as_text(each) for each in ("360", "A-B", "A;=B1")] == ["360", "A-B", "A;'=B1"]
