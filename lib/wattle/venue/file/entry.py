"""What every table of a venue file is read as."""

from pydantic import BaseModel, ConfigDict


class Entry(BaseModel):
    # Deferred, so that only the whole file's validator is ever built.
    model_config = ConfigDict(
        strict=True, extra="forbid", frozen=True, defer_build=True, hide_input_in_errors=True
    )
