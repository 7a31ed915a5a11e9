"""One run of libFuzzer, which ends its process. Importing this instruments Wattle for it."""

import io
import os
from contextlib import redirect_stderr
from pathlib import Path
from random import Random

import atheris

from tools.fuzz import library

_SERVICES = [each.name for each in Path(__file__).parents[2].glob("services/*/wattle_*")]
with redirect_stderr(io.StringIO()), atheris.instrument_imports(include=["wattle", *_SERVICES]):
    from tools.fuzz.parsers import oi_replies
    from tools.fuzz.targets import TARGETS

LIBRARY = "library"
NAMES = [*TARGETS, LIBRARY]
FOLDER = Path(".cache/fuzz")
MAX_INPUT_BYTES = 8192
MAX_SECONDS_AN_INPUT = 60


def search(name: str, scale: float, seed: int, log: Path) -> None:
    with log.open("wb") as output:
        for descriptor in (1, 2):
            os.dup2(output.fileno(), descriptor)
    if name == LIBRARY:
        frames = oi_replies()
        seeds, runs = [*frames, b"".join(frames[-12:])], library.RUNS
    else:
        seeds, runs = TARGETS[name].seeds(), TARGETS[name].runs
    corpus = FOLDER / name
    corpus.mkdir(exist_ok=True)
    for number, data in enumerate(seeds):
        (corpus / f"seed-{number}").write_bytes(data)
    options = [f"-runs={int(runs * scale)}", f"-seed={seed}", f"-artifact_prefix={corpus}-"]
    run(name, [*options, "-print_final_stats=1", str(corpus)])


def run(name: str, arguments: list[str]) -> None:
    program = FOLDER / f"{name}-fuzzer"
    limits = [f"-max_len={MAX_INPUT_BYTES}", f"-timeout={MAX_SECONDS_AN_INPUT}"]
    command = [str(program), *limits, *arguments]
    if name == LIBRARY:
        library.build(program)
        os.execv(program, command)
    target = TARGETS[name]

    def mutate(data: bytes, max_size: int, seed: int) -> bytes:
        chance = Random(seed)
        if chance.random() < target.blind_share:
            return bytes(atheris.Mutate(data, max_size))
        return target.mutate(data, chance)[:max_size]

    atheris.Setup(command, target.check, custom_mutator=mutate)
    atheris.Fuzz()
