"""Run as a program, prints the engine's and the baseline's rates with nothing compiled.

A compiled install keeps each module's source beside its extension, so this prefers the source.
"""

import sys
from importlib import machinery


def prefer_source() -> None:
    finder = machinery.FileFinder.path_hook(
        (machinery.SourceFileLoader, machinery.SOURCE_SUFFIXES),
        (machinery.ExtensionFileLoader, machinery.EXTENSION_SUFFIXES),
    )
    sys.path_hooks.insert(0, finder)
    sys.path_importer_cache.clear()


def main() -> None:
    prefer_source()
    from benchmarks import engine
    from wattle_matching.service import COMPILED

    if COMPILED:
        raise SystemExit("the engine's source is not installed beside its extension")
    print(*engine.rates(engine.wattle, commands=int(sys.argv[1]), repeats=int(sys.argv[2])))


if __name__ == "__main__":
    main()
