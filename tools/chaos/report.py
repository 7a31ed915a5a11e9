"""Says what a run did, and what was found."""

from collections import Counter
from collections.abc import Iterator, Sequence
from statistics import median

from tools.chaos.checker import Finding
from tools.chaos.plan import Round
from tools.chaos.records import ENTRY, Records, Source
from tools.chaos.run import Outcome

SHOWN_OF_A_KIND = 5


def describe_run(rounds: Sequence[Round], outcome: Outcome) -> Iterator[str]:
    struck = [fault for faults in rounds[: outcome.records.rounds] for fault in faults]
    for what, is_broker in (("services", False), ("brokers", True)):
        blows = Counter(f.blow for f in struck if f.target.startswith("broker") == is_broker)
        yield f"{what}: " + (", ".join(f"{n} {blow}" for blow, n in blows.items()) or "spared")
    yield f"connections: {outcome.connections}"
    if times := outcome.recoveries:
        yield f"trading again after: median {median(times):.1f} s, longest {max(times):.1f} s"


def describe_records(records: Records) -> Iterator[str]:
    accepted = {each.ref for each in records.accepted}
    for source in ENTRY:
        refs = {each.ref for each in records.sent if each.source is source}
        yield f"{source} orders: {len(refs):,} sent, {len(refs & accepted):,} accepted"
    fills = Counter(each.source for each in records.fills)
    yield f"trades: {fills[Source.ITCH]:,} on ITCH, {fills[Source.MDP]:,} on MDP"
    messages = sum(len(each.heard) for each in records.streams.values())
    yield f"messages: {messages:,} in {len(records.streams)} streams"


def describe_findings(findings: Sequence[Finding]) -> Iterator[str]:
    for kind, count in Counter(each.kind for each in findings).items():
        yield from [str(each) for each in findings if each.kind is kind][:SHOWN_OF_A_KIND]
        if count > SHOWN_OF_A_KIND:
            yield f"{kind}: and {count - SHOWN_OF_A_KIND:,} more"
