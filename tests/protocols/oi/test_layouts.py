"""Every structure's size and offsets, against the figures of its source."""

from pathlib import Path

import pytest

from wattle.protocols.oi.api import MAX_RESPONSE_SIZE
from wattle.protocols.oi.registry import NAMED, STRUCTURES

LAYOUTS = {cls.LAYOUT.name: cls.LAYOUT for cls in STRUCTURES}


def printed_tables():
    tables = {}
    for line in Path(__file__).with_name("field_tables.txt").read_text().splitlines():
        if line.startswith(" "):
            tables[next(reversed(tables))][2].append(line.split())
        elif line and not line.startswith("#"):
            name, size, *number = line.split()
            tables[name] = (int(size), int(*number), [])
    return tables


PRINTED = printed_tables()


@pytest.mark.parametrize("name", PRINTED)
def test_a_structure_matches_its_printed_table(name):
    size, number, rows = PRINTED[name]
    layout = LAYOUTS[name]
    declared = [[str(f.offset), f.name, f.type.name] for f in layout.fields.values() if f.size]
    assert (layout.size, layout.number) == (size, number)
    assert [ours[: len(row)] for ours, row in zip(declared, rows, strict=True)] == rows


@pytest.mark.parametrize(
    ("name", "size"),
    {
        "answer_broker_item_t": 1212,
        "answer_broker_t": 16 + 50 * 1212,
        "answer_cl_instance_t": 12 + 1000 * 16,
        "answer_instrument_group_item_t": 76,
        "answer_trading_state_item_t": 44,
        "answer_trd_report_item_t": 216,
        "answer_trd_report_party_item_t": 164,
        "answer_instrument_status_item_t": 16,
        "answer_bi7_signals_sent_item_t": 48,
        "answer_bi73_signals_sent_item_t": 48,
        "answer_add_tm_combo_t": 16,
        "cl_answer_deal_var_hdr_t": 8,
        "answer_hdr_t": 8,
        "ob_changes_id_t": 72,
        "query_business_date_t": 4,
        "server_partition_t": 68,
    }.items(),
)
def test_sizes_that_the_scan_leaves_in_doubt(name, size):
    assert LAYOUTS[name].size == size


@pytest.mark.parametrize(
    ("name", "field", "offset"),
    [
        ("answer_cl_instance_t", "items_n", 10),
        ("answer_ext_instrument_t", "items_c", 6),
        ("answer_prel_settlement_t", "items_n", 4),
        ("answer_market_t", "items_n", 6),
        ("cl_answer_deal_var_hdr_t", "items_n", 4),
        ("answer_dedicated_trade_t", "items_n", 6),
        ("answer_tot_order_item_t", "orig_shown_quantity_i", 180),
        ("query_order_broadcast_p_t", "party", 4),
        ("server_partition_t", "transaction_type_low", 20),
        ("answer_bi73_signals_sent_item_t", "clearing_date_s", 24),
        ("ob_changes_id_t", "party", 64),
    ],
)
def test_fields_that_are_not_where_their_neighbours_suggest(name, field, offset):
    assert LAYOUTS[name].fields[field].offset == offset


def test_fillers_round_every_structure_up_to_four_bytes():
    # BN1 comes from the library, and not from the exchange.
    assert [name for name, layout in LAYOUTS.items() if layout.size % 4] == ["omni_broadcast"]


def test_a_full_array_fits_in_one_answer():
    assert max(layout.size for layout in LAYOUTS.values()) <= MAX_RESPONSE_SIZE


def test_names_and_numbers_are_not_shared():
    assert len(LAYOUTS) == len(STRUCTURES)
    assert len(NAMED) == sum(1 for layout in LAYOUTS.values() if layout.number)


def test_the_named_structures_that_only_queries_use():
    printed = {number for _, number, _ in PRINTED.values()}
    assert {number: NAMED[number].LAYOUT.size for number in NAMED.keys() - printed} == {
        33020: 4,
        33032: 16,
        34817: 156,
        34911: 8,
    }
