"""A message of every type, from the values of ASX's examples where it gives any."""

from wattle.protocols import fix

NOW = 1479941868_333_000_000  # 2016-11-23 22:57:48.333 UTC
WHEN = "20161123-22:57:48"
ORDER_ID = "6207326098104008705"
IRZ9 = {55: "IRZ9", 48: "65017", 22: "8"}
DESK = [{1462: "2234", 1463: "D", 1464: "76"}]


def party(name, role):
    return {448: name, 447: "D", 452: role}


def leg_fill(symbol, security, side, price):
    leg = {600: symbol, 602: security, 603: "8", 1788: "6207055279398338563-A", 624: side}
    contra = [{2255: "ABC", 2256: "D", 2257: "1"}, {2255: "ABC", 2256: "D", 2257: "17"}]
    return leg | {556: "AUD", 685: "2", 1366: "1000000009", 637: price, 1418: "2", 2254: contra}


ORDER = {11: "ABC-D-2000", 60: WHEN, 54: "1", 55: "IRZ9", 38: "2", 44: "97.57", 40: "2"}
ORDER |= {581: "1", 1: "ABC1", 453: [party("2234", "76")], 18: "o"}
ORDER |= {1624: [{1625: "1", 1626: "10000", 1627: "-35439"}]}

FILL = {37: ORDER_ID, 11: "ABC-D-10", 453: [party("ABC", "1"), party("ABCO1", "12")]}
FILL |= {880: "1000000007", 17: "6207055279398338561-B", 150: "F", 39: "2", 574: "R"}
FILL |= {55: "IRZ0U1", 54: "1", 38: "2", 44: "0.5", 1057: "N", 32: "2", 31: "0.5", 151: "0"}
FILL |= {14: "2", 6: "0.5", 75: "20161123", 60: WHEN + ".119"}
FILL |= {555: [leg_fill("IRU1", "77937", "2", "97.47"), leg_fill("IRZ0", "65018", "1", "97.97")]}

LEGS = [{600: "IRH7", 624: "1", 623: "1"}, {600: "IRM8", 624: "2", 623: "2"}]
WARNING = {1530: "4", 1767: "4", 1765: "0.99", 1559: [{1769: "4", 1560: "0.90"}]}
RISK = {
    1671: [{1691: "ABC1", 1692: "D", 1693: "24"}],
    1669: [{1529: [WARNING], 1534: [{1535: "1", 1545: "XT", 1616: "XSFE"}]}],
}

SESSION = {
    "A": {98: "0", 108: "30", 141: "Y", 553: "ABCO1", 554: "Wattle#123", 1137: "9"},
    "0": {},
    "1": {112: "ping"},
    "2": {7: "1", 16: "0"},
    "3": {45: "2", 371: "55", 372: "D", 373: "1", 58: "Symbol is required"},
    "4": {123: "Y", 36: "9"},
    "5": {1409: "4"},
    "j": {45: "2", 372: "H", 380: "3"},
}
FROM_CLIENT = SESSION | {
    "D": ORDER,
    "F": {11: "ABC-F-1", 37: ORDER_ID, 60: WHEN, 54: "1", 55: "IRZ9", 38: "0"},
    "G": ORDER | {41: "ABC-D-1", 59: "6", 432: "20161130"},
    "R": {131: "ABC-R-12", 146: [{55: "[N/A]", 48: "77961", 22: "8", 54: "1", 38: "2"}]},
    "c": {320: "ABC-c-1", 321: "1", 167: "MLEG", 1378: "0", 555: LEGS, 55: "[N/A]"},
    "AF": {584: "ABC-AF-7", 585: "7", 1461: DESK},
    "q": {11: "ABC-q-1", 530: "7", 1461: DESK, 60: WHEN},
}
FROM_ASX = SESSION | {
    "8": FILL,
    "9": {37: ORDER_ID, 11: "ABC-F-1", 39: "4", 60: WHEN, 434: "1", 102: "0", 58: "Too late"},
    "AG": {131: "ABC-R-13", 658: "99", 146: [IRZ9 | {38: "2"}], 58: "Unknown instrument"},
    "d": {320: "ABC-c-1", 322: "RABC-c-1", 323: "1", 55: "UDC_IR-F_10MER", 48: "82157", 22: "8"},
    "r": {11: "ABC-q-1", 1369: "2016-11-23_2", 530: "7", 531: "7", 1461: DESK},
    "CM": {1667: "2809078_256_ABCO9_1889", 1677: [RISK], 60: WHEN, 58: "ABC1 exceeds 90.00%."},
    "B": {42: WHEN, 148: "News", 33: [{58: "long " * 100}, {58: "short"}]},
}


def encoded(msg_type, fields, seq_num=25, sender="ABCO1", target="ASX"):
    body = fix.encode_body(msg_type, fields)
    return fix.Encoder(sender, target).encode(msg_type, body, seq_num, NOW)


def written(text, digits=1, begin="FIXT.1.1"):
    """A frame made without the encoder, from fields that each end in `|`."""
    content = text.replace("|", "\x01").encode("latin-1")
    start = f"8={begin}\x019={len(content):0{digits}d}\x01".encode() + content
    return start + b"10=%03d\x01" % (sum(start) % 256)


def body_of(entry):
    """A parsed message's body in the form that the encoder takes."""
    return {
        tag: [body_of(each) for each in entry.group(tag)] if tag in entry.groups else value
        for tag, value in entry.items()
        if tag not in {8, 9, 35, 1128, 49, 56, 34, 52}
    }
