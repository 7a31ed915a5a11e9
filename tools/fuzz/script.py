"""An input that is a whole conversation: messages from several users, and the operator's actions.

Each step is a name, a colon and a message. Faults that need a history, such as two extreme orders
that trade and then settle, are found by changing fields and rearranging steps.
"""

from collections.abc import Callable, Iterable, Iterator
from random import Random
from typing import NamedTuple

from tools.fuzz.mutation import damage

SEPARATOR = b"\n--\n"
OPERATOR = "operator"


class Step(NamedTuple):
    actor: str
    message: bytes


def operator(action: str) -> Step:
    return Step(OPERATOR, action.encode())


def write(steps: list[Step]) -> bytes:
    return SEPARATOR.join(step.actor.encode("latin-1") + b":" + step.message for step in steps)


def read(script: bytes) -> list[Step]:
    parts = (each.partition(b":") for each in script.split(SEPARATOR))
    return [Step(actor.decode("latin-1"), message) for actor, _, message in parts]


def sweep(
    stories: list[list[Step]], variants: Callable[[Step, set[object]], Iterable[Step]]
) -> Iterator[bytes]:
    """Each story, with every extreme of every field tried before the step that has the field.

    `variants` notes in its set which fields it has done, and passes over them from then on.
    """
    done: set[object] = set()
    for story in stories:
        steps = [each for step in story for each in (*variants(step, done), step)]
        if len(steps) > len(story):
            yield write(steps)


def mutate(
    script: bytes,
    chance: Random,
    stock: list[Step],
    change_field: Callable[[list[Step], Random], list[Step]],
    to_limit: Callable[[Random], Callable[[Step], Step]],
) -> bytes:
    """`change_field` gives one field a new value, in each of some steps that has the field.

    `to_limit` chooses an extreme price or quantity, and gives what puts it into a step.
    """
    steps = read(script)
    for _ in range(chance.randint(1, 4)):
        at, roll = chance.randrange(len(steps)), chance.random()
        if roll < 0.4:
            change, share = to_limit(chance), chance.choice([0.2, 0.5, 1])
            steps = [change(each) if chance.random() < share else each for each in steps]
        elif roll < 0.7:
            end = at + chance.choice([1, 2, len(steps)])
            steps[at:end] = change_field(steps[at:end], chance)
        elif roll < 0.9:
            steps.insert(at, chance.choice(chance.choice([stock, steps])))
        elif roll < 0.95 and len(steps) > 1:
            del steps[at]
        else:
            steps[at] = Step(steps[at].actor, damage(steps[at].message, chance))
    return write(steps)
