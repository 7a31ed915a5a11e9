"""Builds the Open Interface's C library on the user's machine, from the source in Wattle."""

import os
import shlex
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final

from wattle.errors import WattleError
from wattle.protocols.oi import c_header

LIBRARY: Final = "libomniapi.so"

_FLAGS: Final = (
    *("-std=c11", "-D_POSIX_C_SOURCE=200809L", "-DOMNIAPI_STRICT"),
    *("-O2", "-g", "-Wall", "-Wextra"),
    *("-shared", "-fPIC", "-fvisibility=hidden", "-pthread", f"-Wl,-soname,{LIBRARY}"),
)


class BuildError(WattleError):
    """The library could not be built."""


def source_folder() -> Path:
    """Inside the package in a wheel; beside `lib` in a checkout or an editable install."""
    package = Path(__file__).resolve().parent
    for folder in (package / "c_sdk", package.parent.parent / "sdk" / "c"):
        if (folder / "include" / "omniapi.h").is_file():
            return folder
    raise BuildError("this installation of Wattle lacks the C library's source")


def build(folder: Path | str, *, extra_flags: Sequence[str] = ()) -> Path:
    """Write the headers to `folder`/include and the library to `folder`/lib. Returns the library.

    The compiler is the one that `CC` names, or else `cc`.
    """
    source, include, lib = source_folder(), Path(folder, "include"), Path(folder, "lib")
    compiler = _compiler()
    try:
        _write_headers(source, include)
        lib.mkdir(exist_ok=True)
        # Moved into place whole, so that a program running on the last build is not disturbed.
        with TemporaryDirectory(dir=lib) as scratch:
            built = Path(scratch, LIBRARY).absolute()
            _compile([*compiler, *_FLAGS, *extra_flags], source, built)
            return built.replace(lib / LIBRARY)
    except OSError as error:
        raise BuildError(f"cannot build in {folder}: {error.strerror or error}") from error


def _write_headers(source: Path, include: Path) -> None:
    include.mkdir(parents=True, exist_ok=True)
    for header in (source / "include").glob("*.h"):
        shutil.copyfile(header, include / header.name)
    (include / "omex_asx.h").write_text(c_header.render())


def _compiler() -> list[str]:
    try:
        command = shlex.split(os.environ.get("CC", "")) or ["cc"]
    except ValueError as error:
        raise BuildError(f"CC is not a command: {error}") from None
    if shutil.which(command[0]) is None:
        raise BuildError(f"there is no C compiler {command[0]!r}: install one, or name it in CC")
    return command


def _compile(command: list[str], source: Path, output: Path) -> None:
    files = sorted(map(str, (source / "src").glob("*.c")))
    result = subprocess.run(
        [*command, f"-I{source / 'include'}", *files, "-lz", "-o", str(output)],
        capture_output=True,
        text=True,
        errors="replace",
    )
    if result.returncode == 0:
        return
    lines = result.stderr.splitlines() or [f"exit status {result.returncode}"]
    cause = next((line for line in lines if "error" in line or "-lz" in line), lines[0])
    if "zlib.h" in cause or "-lz" in cause:
        raise BuildError("zlib's development files are missing: install zlib1g-dev or zlib-devel")
    raise BuildError(f"{command[0]} could not build {LIBRARY}: {cause}")
