# SPDX-License-Identifier: GPL-2.0-or-later
"""Apply an overlay and its parameters as the Raspberry Pi's firmware does.

The rules are in the Raspberry Pi documentation, under "Device Trees, overlays,
and parameters". Escapes in strings are left as they are.
"""

from __future__ import annotations

import re

from .errors import Error
from .fdt import Node, cell, cells, string_at

INTEGER_BYTES = {".": 1, ";": 2, ":": 4, "#": 8}
TRUTHS = {"y": 1, "yes": 1, "on": 1, "true": 1, "n": 0, "no": 0, "off": 0, "false": 0}
WORDS = {**TRUTHS, "": 0, "down": 1, "up": 2}
STATUSES = {**TRUTHS, "1": 1, "enable": 1, "0": 0}
TARGET = re.compile(r"([^.;:#?!\[{=]*)([.;:#?!\[]?)(\d*)[^={]*([={]?)(.*)", re.DOTALL)
ENTRY = re.compile(rb"([^=,}\0]*)(?:=(?:\0(....)|'([^']*)',?|([^,}\0]*),?)|,?)", re.DOTALL)


def link(base: Node, overlay: Node) -> None:
    """Move the overlay's phandles above the base's, and resolve its references."""
    for label, places in overlay.table("__fixups__").items():
        if label not in base.table("__symbols__"):
            raise Error(f"the base tree has no label '{label}' (was it compiled with dtc -@?)")
        target = base.find(string_at(base.table("__symbols__")[label])[0])
        if "phandle" not in target.props:
            target.patch("phandle", 0, max(base.phandles(), default=0) + 1)
        for place in places.decode().rstrip("\0").split("\0"):
            path, prop, offset = place.split(":")
            overlay.find(path).patch(prop, int(offset), cell(target.props["phandle"]))

    shift = max(base.phandles(), default=0)
    for phandle, node in overlay.phandles().items():
        node.patch("phandle", 0, phandle + shift)

    def shift_references(fixups: Node, node: Node) -> None:
        for prop, offsets in fixups.props.items():
            for at in cells(offsets):
                node.patch(prop, at, cell(node.props[prop], at) + shift)
        for child in fixups.children:
            shift_references(child, node.find("/" + child.name))

    if local := overlay.child("__local_fixups__"):
        shift_references(local, overlay)


def number(value: str) -> int:
    """Read a number as C does, or a word that stands for one."""
    if value in WORDS:
        return WORDS[value]
    for pattern, radix in (("0[xX][0-9a-fA-F]+", 16), ("0[0-7]*", 8), ("[1-9][0-9]*", 10)):
        if re.fullmatch("-?" + pattern, value):
            return int(value, radix)
    raise Error(f"'{value}' is not a number, 'on' or 'off'")


def switch_fragments(overlay: Node, switches: str, value: str) -> None:
    try:
        true = bool(number(value))
    except Error:
        true = True
    for sign, index in re.findall(r"([-+=!])(\d+)", switches):
        active = sign == "+" if sign in "+-" else true == (sign == "=")
        fragment = overlay.child(f"fragment-{index}") or overlay.find(f"/fragment@{index}")
        for body in fragment.children:
            body.name = "__overlay__" if active else "__dormant__"


def set_integer(node: Node, prop: str, offset: int, size: int, value: int) -> None:
    if abs(value) >> 8 * size:
        raise Error(f"{value} does not fit in {8 * size} bits")
    value %= 1 << 8 * size
    if prop != "reg" or len(node.props.get(prop, b"")) >= offset + size:
        node.patch(prop, offset, value, size)
    if prop == "reg" and offset == 0 and "@" in node.name:
        node.name = f"{node.name.partition('@')[0]}@{value:x}"


def set_property(node: Node, prop: str, kind: str, offset: str, value: str) -> None:
    if kind in INTEGER_BYTES:
        set_integer(node, prop, int(offset or 0), INTEGER_BYTES[kind], number(value))
    elif kind == "[":
        if not re.fullmatch(r"([0-9a-fA-F]{2}|[: ])*", value):
            raise Error(f"'{value}' is not a string of hexadecimal bytes")
        node.props[prop] = bytes.fromhex(value.replace(":", " "))
    elif kind and bool(number(value)) == (kind == "?"):
        node.props[prop] = b""
    elif kind:
        node.props.pop(prop, None)
    elif prop == "name":
        node.name = value
    elif prop == "status" and value in STATUSES:
        node.props[prop] = b"okay\0" if STATUSES[value] else b"disabled\0"
    else:
        node.props[prop] = value.encode("latin-1", "replace") + b"\0"


def look_up(data: bytes, at: int, key: str) -> tuple[str, int]:
    """Return what the table at an offset gives for the key, and the offset after the table."""
    table: dict[str, str] = {}
    while data[at:at + 1] not in b"}\0" and (entry := ENTRY.match(data, at)):
        name, in_cell, quoted, plain = entry.groups()
        text = plain if quoted is None else quoted
        value = str(cell(in_cell)) if in_cell else key if text is None else text.decode("latin-1")
        table.setdefault(name.decode("latin-1"), value)
        at = entry.end()
    if key not in table and "" not in table:
        raise Error(f"'{key}' is not one of: {', '.join(table)}")
    return table[key if key in table else ""], at + len(b"}\0")


def set_parameter(tree: Node, name: str, given: str) -> None:
    """Apply one property of __overrides__: a list of phandles, each with a target."""
    targets = tree.table("__overrides__")[name]
    nodes = tree.phandles()
    at = 0
    while at < len(targets):
        phandle, start = cell(targets, at), at + 4
        target, at = string_at(targets, start)
        if not phandle:
            switch_fragments(tree, target, given)
            continue

        match = TARGET.fullmatch(target)
        if not match or phandle not in nodes:
            raise Error(f"the override '{target}' has no target")
        prop, kind, offset, source, value = match.groups()
        if not source:
            value = given
        elif source == "{":
            value, at = look_up(targets, start + match.start(5), given)
        elif not value and kind not in ("", "["):
            value, at = str(cell(targets, at)), at + 4
        elif not value and not kind and at < len(targets):
            value, at = string_at(targets, at)
        set_property(nodes[phandle], prop, kind, offset, value)


def assignment(word: str) -> tuple[str, str]:
    name, equals, value = word.partition("=")
    return name, value if equals else "true"


def merge(base: Node, overlay: Node) -> None:
    own = overlay.phandles()
    outward = []
    for fragment in overlay.children:
        body = fragment.child("__overlay__")
        if not body or not fragment.name.startswith("fragment"):
            continue
        if "target" in fragment.props and cell(fragment.props["target"]) in own:
            own[cell(fragment.props["target"])].merge(body)
        else:
            outward.append((fragment, body))

    for fragment, body in outward:
        target: Node | None
        if "target-path" in fragment.props:
            target = base.find(string_at(fragment.props["target-path"])[0])
        elif not (target := base.phandles().get(cell(fragment.props.get("target", bytes(4))))):
            raise Error(f"{fragment.name} has no target")
        target.merge(body)
        export_labels(base, overlay, f"/{fragment.name}/__overlay__", target)


def export_labels(base: Node, overlay: Node, source: str, target: Node) -> None:
    """The other labels stay private, so that an overlay can be applied again."""
    for label in overlay.table("__exports__"):
        path = string_at(overlay.table("__symbols__").get(label, b"\0"))[0]
        if (path + "/").startswith(source + "/"):
            home = next(where for where, node in base.paths() if node is target)
            base.find("/__symbols__").props[label] = f"{home}{path[len(source):]}\0".encode()
