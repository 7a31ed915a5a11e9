"""Builds the C library's fuzzer, which needs clang and its sanitizers."""

import shutil
import subprocess
from pathlib import Path

RUNS = 200_000
SDK = Path(__file__).parents[2] / "sdk" / "c"
FLAGS = ["-std=c11", "-D_POSIX_C_SOURCE=200809L", "-DOMNIAPI_STRICT", "-g", "-O1"]
FLAGS += ["-fsanitize=fuzzer,address,undefined", "-fno-sanitize-recover=all"]


def build(program: Path) -> None:
    if shutil.which("clang") is None:
        raise SystemExit("the C library's fuzzer needs clang and its runtime, libclang-rt-dev")
    sources = [each for each in SDK.glob("src/*.c") if each.name != "receiver.c"]
    sources.append(Path(__file__).with_name("library.c"))
    headers = [f"-I{SDK / 'include'}", f"-I{SDK / 'src'}"]
    command = ["clang", *FLAGS, *headers, "-o", str(program), *map(str, sources), "-lz", "-pthread"]
    subprocess.run(command, check=True)
