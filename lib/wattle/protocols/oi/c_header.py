"""Writes `omex_asx.h`: the structures and their constants, for C and C++."""

import re
from collections.abc import Iterator
from enum import Enum
from types import ModuleType

from wattle.protocols.oi import codes, reference_codes
from wattle.protocols.oi.api import ASX
from wattle.protocols.oi.entries import Facility
from wattle.protocols.oi.registry import NAMED, STRUCTURES
from wattle.protocols.oi.shared import AUSTRALIA
from wattle.protocols.oi.structure import Layout
from wattle.protocols.oi.txstat import TxStat
from wattle.venue.rejects import Reject

_OPENING = f"""\
/*
 * The messages of ASX Trade's Open Interface, as Wattle sends and reads them.
 * Generated from wattle.protocols.oi. Do not edit.
 *
 * Structures are packed and little-endian. Text is padded with spaces and has no terminator.
 * Only the items in use of a counted array are sent, so a message may be shorter than its sizeof.
 */

#ifndef WATTLE_OMEX_ASX_H
#define WATTLE_OMEX_ASX_H

#include <stdint.h>

/* omniapi.h has the same definition. */
#ifndef WATTLE_QUAD_WORD
#define WATTLE_QUAD_WORD
typedef struct {{ char quad_word[8]; }} quad_word;
#endif

/* C99 has no static assertion, but it does refuse an array of negative size. */
#define WATTLE_CHECK_SIZE(type, size) typedef char type##_is_packed[sizeof(type) == size ? 1 : -1]

#define ASX_COUNTRY {ASX}
#define ASX_COUNTRY_ID "{AUSTRALIA}"
#define ASX_NO_PRICE INT32_MIN
#define ASX_NO_EXTENDED_PRICE INT64_MIN
"""

_CLOSING = """\
#undef WATTLE_CHECK_SIZE

#endif /* WATTLE_OMEX_ASX_H */
"""


def render() -> str:
    """The text of the header."""
    paragraphs = [
        _OPENING,
        _defines("Facilities, to add to the number of EP0.", _members("ASX_FACILITY_", Facility)),
        _defines("named_struct_n.", _structure_numbers()),
        _defines("txstat.", _members("", TxStat)),
        _defines("txstat: codes whose Open Interface names are not known.", _other_rejects()),
        *_coded_fields(codes),
        *_coded_fields(reference_codes),
        "#pragma pack(push, 1)\n",
        *(_typedef(cls.LAYOUT) for cls in STRUCTURES),
        "#pragma pack(pop)\n",
        _CLOSING,
    ]
    return "\n".join(paragraphs)


def _typedef(layout: Layout) -> str:
    lines = [f"typedef struct {layout.name.removesuffix('_t')} {{"]
    for field in layout.fields.values():
        member = f"{field.type.c_declaration(field.name)};"
        lines.append(f"    {member}" if field.size else "    /* The text follows. */")
    lines.append(f"}} {layout.name};")
    lines += [f"typedef {layout.name} {alias};" for alias in layout.aliases]
    lines.append(f"WATTLE_CHECK_SIZE({layout.name}, {layout.size});")
    return "".join(f"{line}\n" for line in lines)


def _structure_numbers() -> dict[str, int | str]:
    return {
        f"ASX_NAMED_{cls.LAYOUT.name.removesuffix('_t').upper()}": number
        for number, cls in sorted(NAMED.items())
    }


def _other_rejects() -> dict[str, int | str]:
    named = {code.value for code in TxStat}
    return {f"WATTLE_REJECT_{code.name}": code.value for code in Reject if code not in named}


def _coded_fields(module: ModuleType) -> Iterator[str]:
    for name, enum in vars(module).items():
        if isinstance(enum, type) and issubclass(enum, Enum) and enum.__module__ == module.__name__:
            words = "_".join(re.findall("[A-Z][a-z]*", name)).upper()
            yield _defines((enum.__doc__ or "").replace("`", ""), _members(f"ASX_{words}_", enum))


def _members(prefix: str, enum: type[Enum]) -> dict[str, int | str]:
    return {prefix + name: member.value for name, member in enum.__members__.items()}


def _defines(comment: str, constants: dict[str, int | str]) -> str:
    lines = (f"#define {name} {_literal(value)}\n" for name, value in constants.items())
    return f"/* {comment} */\n{''.join(lines)}"


def _literal(value: int | str) -> str:
    if isinstance(value, str):
        return f"'{value or ' '}'"
    return f"({value})" if value < 0 else str(value)
