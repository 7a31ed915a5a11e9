"""Builds the library and the test programs with sanitizers, and runs them."""

import asyncio
import os
import shlex
import shutil
import subprocess
from functools import cache
from pathlib import Path

import pytest

from wattle import sdk

PROGRAMS = Path(__file__).parent / "programs"
ADDRESS_SANITIZERS = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]
C = shlex.split(os.environ.get("CC") or "cc")
CPP = [os.environ.get("CXX") or "c++", "-x", "c++"]


def require(compiler):
    if shutil.which(compiler[0]) is None:
        pytest.skip(f"there is no {compiler[0]}")


class Toolchain:
    def __init__(self, folder, sanitizers):
        require(C)
        self.folder = folder
        self._flags = [*sanitizers, "-O0", "-g", "-Wall", "-Wextra", "-Werror"]
        self.library = sdk.build(folder, extra_flags=self._flags)
        self.program = cache(self._program)

    def _program(self, name, *flags, cpp=False):
        compiler, lib = CPP if cpp else C, self.library.parent
        require(compiler)
        program = self.folder / f"{name}{'++' if cpp else ''}"
        source = [f"-I{self.folder / 'include'}", PROGRAMS / f"{name}.c"]
        link = [f"-L{lib}", f"-Wl,-rpath,{lib}", "-lomniapi", "-pthread"]
        subprocess.run([*compiler, *self._flags, *flags, *source, *link, "-o", program], check=True)
        return program


async def run(program, *arguments, **environment):
    """The program's output. A failed check or a sanitizer's report fails the test."""
    process = await asyncio.create_subprocess_exec(
        program,
        *map(str, arguments),
        env={name: str(value) for name, value in environment.items()},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
    )
    try:
        output, errors = await asyncio.wait_for(process.communicate(), 90)
    finally:
        if process.returncode is None:
            process.kill()
    assert (process.returncode, errors.decode()) == (0, "")
    return output.decode()
