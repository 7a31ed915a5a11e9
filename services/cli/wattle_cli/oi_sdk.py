"""`wattle oi-sdk`."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

app = typer.Typer()


@app.command()
def oi_sdk(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Gets include/ and lib/.")],
) -> None:
    """Write the Open Interface's C headers, and build libomniapi.so with the compiler in CC."""
    from wattle.sdk import build

    library = build(folder.absolute())
    lib, include = library.parent, library.parent.parent / "include"
    flags = [f"-I{include}", f"-L{lib}", f"-Wl,-rpath,{lib}", "-lomniapi"]
    print(f"Built {library}. To use it:\n  cc program.c {shlex.join(flags)}")
