"""XML as surveys deliver it. No DTD or entity is ever loaded."""

import math
import re
from contextlib import suppress
from typing import TYPE_CHECKING, TypeAlias

from kijun.base.errors import Place, brief, error
from kijun.base.text import Text
from kijun.base.typed import normalise
from kijun.reading.decode import candidates, decode

if TYPE_CHECKING:
    from lxml.etree import _Element

Element: TypeAlias = "_Element"
# Enough of a file to hold its root's tag.
HEAD_BYTES = 4_096
_PROLOG = re.compile(r"<!--.*?(?:-->|$)|<[?!][^>]*>", re.DOTALL)


def root_of(head: bytes) -> str | None:
    """The root's tag, from the start of a file. None where that does not show it."""
    for encoding in candidates(head):
        text = head.decode(encoding, "replace")
        if (tag := re.search(r"<([^\s<>/]+)[\s/>]", _PROLOG.sub("", text))) and "\ufffd" not in text[:-2]:
            return tag[1]
    return None


def parse_xml(data: bytes, name: str, remedy: Text) -> Element:
    from lxml import etree

    def parsed(content: bytes, encoding: str = "utf-8") -> Element:
        # Do not add `collect_ids=False`: libxml2 takes it as a request to load the DTD.
        parser = etree.XMLParser(
            encoding=encoding,
            resolve_entities=False,
            load_dtd=False,
            no_network=True,
            remove_comments=True,
            remove_pis=True,
            remove_blank_text=True,
        )
        return etree.fromstring(content, parser)

    # The parser decodes without holding Python's lock, so an ordinary file goes straight to it.
    if data.startswith(b"<?xml") and b"<!ENTITY" not in data:
        for encoding in ("utf-8", "cp932") if b"shift_jis" in data[:80].lower() else ("utf-8",):
            with suppress(etree.XMLSyntaxError, ValueError, LookupError):
                return parsed(data, encoding)
    text = decode(data, name)
    if (entity := text.find("<!ENTITY")) >= 0:
        cause = Text("XML entities are not allowed in a survey's file", "地質調査のデータに XML 実体宣言は使えません")
        raise error(cause, remedy, Place(name, text.count("\n", 0, entity) + 1))
    try:
        return parsed(text.strip("\ufeff\x1a\0 \t\r\n").encode())
    except (etree.XMLSyntaxError, ValueError) as failure:
        detail = brief(getattr(failure, "msg", failure))
        cause = Text(f"this is not well-formed XML ({detail})", f"XML として読めません（{detail}）")
        raise error(cause, remedy, Place(name, getattr(failure, "lineno", 0) or 1)) from None


def number_in(written: str) -> float | None:
    """None for a blank, and for anything that is not a plain finite number."""
    try:
        value = float(written)
    except ValueError:
        words = normalise(written)
        return number_in(words) if words != written else None
    return value if math.isfinite(value) and abs(value) < 1e12 else None
