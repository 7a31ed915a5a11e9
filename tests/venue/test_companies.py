"""ASX's list of companies, saved in every way that people save it."""

import codecs
import csv
import io
import tomllib
from pathlib import Path

import pytest

from tests.venue.files import load
from wattle.errors import WattleError
from wattle.venue.catalogue import Catalogue
from wattle.venue.companies.decoding import MAX_FILE_MIB
from wattle.venue.companies.table import MAX_ROWS
from wattle.venue.companies.writing import import_companies
from wattle.venue.prices import format_price, parse_price

SAMPLE = Path(__file__).with_name("companies.csv").read_text(encoding="utf-8")
ROWS = list(csv.reader(SAMPLE.splitlines()[2:]))
HEADER = "Company name,ASX code,GICS industry group\n"
PRICED = "Company name,ASX code,GICS industry group,Close\n"

LISTED = {
    "360": ("HARBOUR TRUST", 101, 3, "3.00"),
    "3DW": ("3D WIDGETS LTD", 101, 3, "0.087"),
    "ACM": ("ACME MINING LIMITED", 101, 1, "45.10"),
    "CAF": ("CAFÉ HOLDINGS, INC.", 102, 4, "1.925"),
    "OHB": ('O\'HARA "BIG" BANK', 104, 2, "1234.50"),
    "ZED": ("ZED FUND", 105, 3, "0.00"),
}
"""Each share's name, market, partition and close."""


@pytest.fixture
def convert(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def convert(content, **options):
        Path("list.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return import_companies(Path("list.csv"), **options)

    return convert


def listed(imported):
    Path("venue.toml").write_text(imported.venue_file, encoding="utf-8")
    return {
        symbol: (it.long_name, it.market, each.partition, format_price(it.previous_close))
        for symbol, each in Catalogue(load(Path("venue.toml")).venue).symbols.items()
        for it in [each.series]
    }


def shares(imported):
    return tomllib.loads(imported.venue_file, parse_float=str)["shares"]


def saved(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def priced(*closes, delimiter=","):
    rows = [["A", f"AA{at}", "Banks", close] for at, close in enumerate(closes)]
    return saved([ROWS[0], *rows], delimiter=delimiter)


def test_the_sample(convert):
    imported = convert(SAMPLE)
    assert listed(imported) == LISTED
    assert (imported.remarks, imported.shares, imported.without_close) == ([], 6, 1)


EUROPEAN = [[*row[:3], row[3].replace(".", ",")] for row in ROWS]
SAVINGS = {
    "UTF-8 with a mark": SAMPLE.encode("utf-8-sig"),
    "Excel's Unicode text": saved(ROWS, delimiter="\t").encode("utf-16"),
    "big-endian": codecs.BOM_UTF16_BE + SAMPLE.encode("utf-16-be"),
    "UTF-16 with no mark": SAMPLE.encode("utf-16-le"),
    "old Mac line ends": SAMPLE.replace("\n", "\r"),
    "decomposed accents": SAMPLE.replace("É", "E\u0301"),
    "semicolons and decimal commas": saved(EUROPEAN, delimiter=";"),
    "a sep line": "sep=;\n" + saved(EUROPEAN, delimiter=";"),
    "a rare separator": "sep=^\n" + saved(ROWS, delimiter="^"),
    "a padded title": saved([["Companies", "", "", ""], [""] * 4, *ROWS]),
    "columns reversed": saved(row[::-1] for row in ROWS),
    "rows reversed": saved([ROWS[0], *ROWS[:0:-1]]),
    "other letter case": SAMPLE.replace(PRICED, PRICED.upper()).replace('"ACM"', "acm"),
    "other headings": SAMPLE.replace(PRICED, "name,ticker,industry_group,Close (A$)\n"),
    "blank rows": SAMPLE.replace("\n", "\n\n,,,\n \n"),
    "trailing delimiters": SAMPLE.replace("\n", ",\n"),
    "spaces round cells": SAMPLE.replace('","', '" , "'),
    "a repeated header": SAMPLE + PRICED,
    "decorated codes": SAMPLE.replace('"ACM"', "ACM.AX").replace('"360"', '="360"'),
}


@pytest.mark.parametrize("way", SAVINGS)
def test_each_way_of_saving_gives_the_same_shares(convert, way):
    assert shares(convert(SAVINGS[way])) == shares(convert(SAMPLE))


def test_the_newer_download(convert):
    header = '"ASX code","Company name","GICs industry group","Listing date","Market Cap"\n'
    imported = convert(header + '"XYZ","XYZ LTD","Utilities","12/09/2018",SUSPENDED\n')
    assert listed(imported) == {"XYZ": ("XYZ LTD", 105, 4, "0.00")}
    assert imported.remarks == ["list.csv:1: not used: 'Listing date', 'Market Cap'"]


def test_a_code_page_is_assumed_aloud_or_named(convert):
    imported = convert(SAMPLE.encode("cp1252"))
    assert listed(imported) == LISTED
    [remark] = imported.remarks
    assert remark.startswith("list.csv:5: not UTF-8, so read as Windows-1252, giving '\"CAFÉ")
    named = convert(SAMPLE.encode("cp850"), encoding="cp850")
    assert (listed(named), named.remarks) == (LISTED, [])


@pytest.mark.parametrize(
    ("text", "closes"),
    [
        (priced("$45.10", "A$ 3", "AUD 2.5", "4.10 $", ".5"), "45.10 3.00 2.50 4.10 0.50"),
        (priced("$1,234.50", "1 234.50", "1'234.50", "1,234"), "1234.50 " * 3 + "1234.00"),
        (priced("1.234,50", "1\xa0234,50", "1,925", delimiter=";"), "1234.50 1234.50 1.925"),
        (priced("45,10", "1,925"), "45.10 1.925"),
        (priced("1.925"), "1.925"),
        (priced("0.087", "1.925", delimiter=";"), "0.087 1.925"),
        (priced("45.099999999", "8.7E-02"), "45.10 0.087"),
        (priced("", "-", "n/a", "0", "$ -"), "none " * 5),
    ],
)
def test_closes(convert, text, closes):
    assert [each.get("close", "none") for each in shares(convert(text)).values()] == closes.split()


def test_the_options_settle_a_close(convert):
    text = priced("1,925", "", delimiter=";")
    for mark, close in [(",", "1.925"), (".", "1925.00")]:
        found = shares(convert(text, decimal=mark, default_close=parse_price("5")))
        assert [each["close"] for each in found.values()] == [close, "5.00"]
    with pytest.raises(WattleError, match="'45,10' does not fit --decimal"):
        convert(priced("45,10"), decimal=".")
    with pytest.raises(WattleError, match=r"cannot close at 5\.001"):
        convert(text, default_close=parse_price("5.001"))
    with pytest.raises(WattleError, match="there is no text encoding 'hex'"):
        convert(text, encoding="hex")


def test_every_change_is_remarked_on(convert):
    rows = [
        "THE EXCEEDINGLY LONG NAMED MINING COMPANY,LNG,Materials,1.5",
        "MĀORI\u2019S 金 \x1b,MAO,Banks,1.5",
        "ODD,ODD,Materails,45.104",
        'BIG,BIG,Banks,"1,234"',
        "BIG,big,Banks,1234",
    ]
    imported = convert(PRICED + "\n".join(rows))
    assert listed(imported) == {
        "BIG": ("BIG", 101, 2, "1234.00"),
        "LNG": ("THE EXCEEDINGLY LONG NAMED MININ", 103, 1, "1.50"),
        "MAO": ("MAORI'S ? ?", 103, 2, "1.50"),
        "ODD": ("ODD", 104, 3, "45.10"),
    }
    remarks = [each.removeprefix("list.csv:").split(": ", 1) for each in imported.remarks]
    assert [line for line, _ in remarks] == ["2", "3", "4", "4", "5", "6"]
    assert all(text in imported.venue_file for _, text in remarks)


def test_a_full_list_fits_one_partition_and_one_more_is_refused(convert):
    text = HEADER + "".join(f"{'X' * 33},A{at:04},Utilities\n" for at in range(MAX_ROWS))
    imported = convert(text)
    assert "commodity = 60099 }" in imported.venue_file
    assert imported.remarks[3:] == [
        "list.csv: and 9,997 more long names, each noted in the venue file"
    ]
    with pytest.raises(WattleError, match=r"list\.csv:10002: a list has at most 10,000 companies"):
        convert(text + "B,BBB,Banks")


REFUSALS = [
    ("", " there is no header"),
    ("A,AAA,Banks", " there is no header"),
    (HEADER, "1: no company follows the header"),
    ("Title\nCompany name,GICS industry group", "2: the header has no column 'ASX code'"),
    (PRICED.replace("Close", "Price,Last price"), "1: columns 4 ('Price') and 5 ('Last price')"),
    (f"A,AAA,Banks\n{HEADER}Z,ZZZ,Banks", "1: AAA is above the header, on line 2"),
    (HEADER + "A,AAA", "2: the header has 3 cells, and this row has 2"),
    (HEADER + "A, INC,AAA,Banks", "2: the header has 3 cells, and this row has 4: put quotes"),
    (PRICED.replace("\n", ",Note\n") + "A,AAA,Banks,45,10,", "2: the header has 5 cells"),
    (HEADER + '"A,AAA,Banks\nB,BBB,Banks', "2: a cell in quotes must end with one"),
    (HEADER + '"A,AAA,Banks\nB",BBB,Banks', "2: a cell in quotes must end with one"),
    (HEADER + '"A\nLTD",AAA,Banks\nB,,Banks', "4: this row has no ASX code"),
    (HEADER + ",AAA,Banks", "2: AAA has no company name"),
    (HEADER + "A,1.00E+03,Banks", "2: '1.00E+03' is not an ASX code"),
    (HEADER + "A,AAA,Banks\nA,AAA,Energy", "3: AAA is also on line 2, with another sector"),
    (priced("1,925"), "2: the close '1,925' could be 1.925 or 1925: pass --decimal"),
    (priced("1.925", delimiter=";"), "2: the close '1.925' could be 1.925 or 1925"),
    (priced("1.5", "1,5", "1.925"), "4: the close '1.925' could be"),
    (priced("€5"), "2: the close '€5' is not in Australian dollars"),
    (priced("-5"), "2: the close '-5' is not a price"),
    (priced("45c"), "2: the close '45c' is not a price"),
    (priced("1,23.5"), "2: the close '1,23.5' is not a price"),
    (priced("300000"), "2: the close '300000' is over the highest price"),
    (SAMPLE.encode() + b"CAF\xc9,CAE,Banks", "10: this line is not UTF-8, though some of"),
    (HEADER.encode() + b"\x81,AAA,Banks", "2: the text is neither UTF-8 nor Windows-1252"),
    (b"PK\x03\x04", " this is a workbook"),
    (b" " * (MAX_FILE_MIB * 2**20 + 1), " a list of companies is at most 4 MiB"),
]


@pytest.mark.parametrize(("content", "cause"), REFUSALS, ids=[each[1] for each in REFUSALS])
def test_a_refusal_names_the_line_and_the_cause(convert, content, cause):
    with pytest.raises(WattleError) as caught:
        convert(content)
    assert str(caught.value).startswith(f"list.csv:{cause}")
