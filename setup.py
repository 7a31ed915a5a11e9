"""Collects the packages from lib/ and services/*, and compiles the hot ones where it can."""

import os
import re
import sys
from pathlib import Path

from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext
from setuptools.errors import BaseError, CCompilerError

ROOTS = [Path("lib"), *sorted(path for path in Path("services").iterdir() if path.is_dir())]

C_SDK = "wattle.c_sdk"
"""Holds no Python, only the source from which `wattle oi-sdk` builds the C library."""

COMPILED = {
    "lib/wattle": """
        oi/firm/history oi/firm/ledger oi/firm/notices oi/firm/records
        protocols/direct/[!_]* protocols/fields protocols/mold_blocks
        protocols/fix/codes protocols/fix/encoding protocols/fix/framing protocols/fix/parsing
        protocols/fix/rules protocols/fix/tags protocols/fix/values protocols/soup_framing
        runtime/commands runtime/journal runtime/sifting runtime/throttle record wire
        v1/commands v1/events v1/fix v1/futures v1/orders v1/reference v1/reports v1/snapshots
        venue/catalogue venue/client_text venue/clock venue/rejects venue/simulated venue/states
        venue/ticks
    """,
    "services/admin/wattle_admin": "projection/futures projection/market projection/orders",
    "services/gateway-fix/wattle_gateway_fix": """
        books fields gateway order_requests order_text requests
        reports/blotter reports/desk reports/fills reports/mailbox reports/orders reports/request
        session/inbound session/link session/outbound session/rejects session/seat session/state
    """,
    "services/gateway-ouch/wattle_gateway_ouch": "accounts intake replies requests",
    "services/marketdata/wattle_marketdata": """
        feed itch_messages itch_session picture pictures places ranking stamping
        mdp/book mdp/fields mdp/market mdp/orders mdp/projection
    """,
    "services/matching/wattle_matching": "digest engine/**/[!_]*",
    "services/tradehandler/wattle_tradehandler": "deals legs partition register rows store",
}
"""What every order passes through: patterns of modules, by the folder of their package."""
QUIET = ["-w", "-Wno-misleading-indentation"]
"""GCC looks for that even when it will not warn, and takes three times as long."""
DIRECT_CALLS = ["-fvisibility=hidden", "-fno-plt"]
COLD = re.compile(
    r"^ *(?=\w[\w *]* \*?(CPyDef_\w*__top_level__|CPyPy_(?!\w*___init__)\w*)\(.*\{$)",
    re.MULTILINE,
)
"""Where mypyc defines a function that runs once, or spends its time elsewhere."""
UNOPTIMISED = """
#ifdef __clang__
#define UNOPTIMISED __attribute__((optnone, noinline))
#else
#define UNOPTIMISED __attribute__((optimize("O0")))
#endif
"""


class BuildAllOrNothing(build_ext):
    """Falls back to pure Python as a whole: mypyc's modules share one library."""

    def run(self) -> None:
        try:
            super().run()
        except (BaseError, CCompilerError) as error:
            print(f"wattle: building pure Python, as compiling failed: {error}", file=sys.stderr)
            for output in self.get_outputs():
                Path(output).unlink(missing_ok=True)
            self.extensions = []


def spare_cold_code(source: Path) -> None:
    """Optimising it would more than double the time that an install takes."""
    source.write_text(UNOPTIMISED + COLD.sub("UNOPTIMISED ", source.read_text()))


def extensions() -> list[Extension]:
    # In an editable install a stale extension would hide every later edit.
    building = {"bdist_wheel", "build_ext"} & set(sys.argv)
    if not building or os.environ.get("WATTLE_PURE"):
        return []
    from mypyc.build import mypycify

    os.environ["MYPYPATH"] = os.pathsep.join(map(str, ROOTS))
    sources = [
        str(path)
        for folder, patterns in COMPILED.items()
        for pattern in patterns.split()
        for path in sorted(Path(folder).glob(f"{pattern}.py"))
    ]
    options = ["--config-file=", "--follow-imports=silent", "--ignore-missing-imports"]
    built = mypycify([*options, *sources], group_name="wattle", opt_level="2", debug_level="0")
    shared = built[0]
    for source in shared.sources:
        if Path(source).name.startswith("__native"):
            spare_cold_code(Path(source))
    shared.extra_compile_args = [*shared.extra_compile_args, *QUIET, "-g0"]
    if sys.platform == "linux":
        # Without these, no call between two compiled functions can be inlined.
        shared.extra_compile_args += DIRECT_CALLS
    return built


packages = {name: root / name.replace(".", "/") for root in ROOTS for name in find_packages(root)}

setup(
    packages=[*packages, C_SDK],
    package_dir={
        **{name: str(path) for name, path in packages.items() if "." not in name},
        C_SDK: "sdk/c",
    },
    package_data={
        "": ["py.typed", "*.pyi", "*.toml"],
        C_SDK: ["include/*.h", "src/*.[ch]"],
        "wattle_console": ["static/*.html", "static/*.css", "static/*.js", "static/*.svg"],
    },
    ext_modules=extensions(),
    cmdclass={"build_ext": BuildAllOrNothing},
)
