# SPDX-License-Identifier: GPL-2.0-or-later
"""Device trees, and the blobs that hold them."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from pathlib import Path

from .errors import Error

MAGIC = 0xD00DFEED
HEADER = struct.Struct(">10I")
BEGIN_NODE, END_NODE, PROP, NOP, END = 1, 2, 3, 4, 9


def cell(data: bytes, offset: int = 0) -> int:
    return int(struct.unpack_from(">I", data, offset)[0])


def string_at(data: bytes, offset: int = 0) -> tuple[str, int]:
    """Return the string at the offset, and the offset that follows it."""
    end = data.index(0, offset)
    return data[offset:end].decode("latin-1"), end + 1


def cells(data: bytes) -> list[int]:
    return [cell(data, offset) for offset in range(0, len(data) - 3, 4)]


def padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 4)


class Node:
    def __init__(self, name: str) -> None:
        self.name = name
        self.props: dict[str, bytes] = {}
        self.children: list[Node] = []

    def child(self, name: str) -> Node | None:
        """As in libfdt, a name without an address matches a node that has one."""
        return next((node for node in self.children
                     if node.name == name or node.name.partition("@")[0] == name), None)

    def strings(self, prop: str) -> list[str]:
        return self.props.get(prop, b"").decode("latin-1").split("\0")[:-1]

    @property
    def enabled(self) -> bool:
        return self.props.get("status", b"ok").startswith(b"ok")

    def table(self, name: str) -> dict[str, bytes]:
        """Return the properties of a child that need not exist."""
        node = self.child(name)
        return node.props if node else {}

    def walk(self) -> Iterator[Node]:
        yield self
        for node in self.children:
            yield from node.walk()

    def paths(self, path: str = "") -> Iterator[tuple[str, Node]]:
        yield path, self
        for node in self.children:
            yield from node.paths(f"{path}/{node.name}")

    def phandles(self) -> dict[int, Node]:
        return {cell(n.props["phandle"]): n for n in self.walk() if "phandle" in n.props}

    def find(self, path: str) -> Node:
        """Look up a path, which may start with an alias."""
        first, *names = path.split("/")
        if first and first not in self.table("aliases"):
            raise Error(f"the base tree has no alias '{first}'")
        node = self.find(string_at(self.table("aliases")[first])[0]) if first else self
        for name in filter(None, names):
            found = node.child(name)
            if not found:
                raise Error(f"there is no node '{path}'")
            node = found
        return node

    def patch(self, prop: str, offset: int, value: int, size: int = 4) -> None:
        data = self.props.get(prop, b"").ljust(offset + size, b"\0")
        self.props[prop] = data[:offset] + value.to_bytes(size, "big") + data[offset + size:]

    def merge(self, source: Node, keep_phandle: bool = True) -> None:
        self.props.update((name, value) for name, value in source.props.items()
                          if not (keep_phandle and name == "phandle"))
        for node in source.children:
            target = self.child(node.name)
            if not target:
                target = Node(node.name)
                self.children.append(target)
            target.merge(node, keep_phandle=False)


class Blob:
    """A flattened device tree, laid out as in the Devicetree Specification."""

    def __init__(self, path: Path | str) -> None:
        with open(path, "rb") as file:
            data = file.read()
        try:
            magic, size, nodes, strings, reserved, _, _, self.boot_cpu, _, _ = \
                HEADER.unpack_from(data)
            if magic != MAGIC or size > len(data):
                raise ValueError
            end = reserved
            while any(struct.unpack_from(">QQ", data, end)):
                end += 16
            self.reserved = data[reserved:end + 16]
            self.root = self.parse(data, nodes, strings)
        except (ValueError, IndexError, struct.error):
            raise Error(f"{path}: not a complete device-tree blob") from None

    @staticmethod
    def parse(data: bytes, offset: int, strings: int) -> Node:
        stack = [Node("")]
        while (token := cell(data, offset)) != END:
            offset += 4
            if token == BEGIN_NODE:
                name, offset = string_at(data, offset)
                stack.append(Node(name))
                stack[-2].children.append(stack[-1])
            elif token == END_NODE:
                stack.pop()
            elif token == PROP:
                name = string_at(data, strings + cell(data, offset + 4))[0]
                start = offset + 8
                offset = start + cell(data, offset)
                stack[-1].props[name] = data[start:offset]
            elif token != NOP:
                raise ValueError
            offset += -offset % 4
        return stack[0].children[0]

    def flatten(self) -> bytes:
        nodes, strings = bytearray(), bytearray()
        offsets: dict[str, int] = {}

        def emit(node: Node) -> None:
            nodes.extend(struct.pack(">I", BEGIN_NODE))
            nodes.extend(padded(node.name.encode("latin-1") + b"\0"))
            for name, value in node.props.items():
                if name not in offsets:
                    offsets[name] = len(strings)
                    strings.extend(name.encode("latin-1") + b"\0")
                nodes.extend(struct.pack(">3I", PROP, len(value), offsets[name]) + padded(value))
            for child in node.children:
                emit(child)
            nodes.extend(struct.pack(">I", END_NODE))

        emit(self.root)
        nodes.extend(struct.pack(">I", END))
        nodes_at = HEADER.size + len(self.reserved)
        strings_at = nodes_at + len(nodes)
        return HEADER.pack(MAGIC, strings_at + len(strings), nodes_at, strings_at, HEADER.size,
                           17, 16, self.boot_cpu, len(strings), len(nodes)) \
            + self.reserved + nodes + strings
