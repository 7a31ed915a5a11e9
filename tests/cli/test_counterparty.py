"""`wattle admin counterparty`."""

from tests.cli.support import document, failure, wattle


async def test_set_list_and_clear(venue):
    for options in (
        "--user OUCHA1",
        "--symbol BHP --parts 3 --leave 100 --next 5",
        "--user OIA1 --symbol TST2 --quantities 100,250",
        "--user OUCHB1 --reject -420131 --until-cleared",
    ):
        await wattle(f"admin counterparty set {options}")
    assert (await wattle("admin counterparty"))[1:] == [
        "any BHP 1 fill in 3 parts, leaving 100 5 0",
        "OIA1 TST2 2 fill 100 + 250 1 0",
        "OUCHA1 any any fill fully 1 0",
        "OUCHB1 any any reject with -420131 (outside price limits) until cleared 0",
    ]
    assert "not both" in await failure("admin counterparty set --user OIA1 --reject -1 --parts 2")
    assert await wattle("admin counterparty clear --symbol BHP") == ["Cleared 1 rule."]
    assert await wattle("admin counterparty clear") == ["Cleared 3 rules."]
    assert await document("counterparty list") == {"rules": []}
