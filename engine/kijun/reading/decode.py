"""Bytes to text, in one place for every kind of file."""

import codecs
import re

from kijun.base.errors import Place, error
from kijun.base.text import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARES_EUC = re.compile(rb"<\?xml[^>]*euc-jp", re.IGNORECASE)


def decode(data: bytes, name: str) -> str:
    """A byte-order mark decides. Then UTF-8 is tried before cp932, since most XML that declares Shift_JIS is UTF-8."""
    line = 0
    for encoding in candidates(data):
        try:
            return data.decode(encoding)
        except UnicodeDecodeError as failure:
            line = max(line, data.count(b"\n", 0, failure.start) + 1)
    raise error(
        Text("this is not text in UTF-8, UTF-16 or Shift_JIS", "UTF-8、UTF-16、Shift_JIS のテキストとして読めません"),
        Text("Save the file again as UTF-8.", "UTF-8 で保存し直してください。"),
        Place(name, line),
    )


def candidates(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    head = data[:400]
    if b"\0" in head:
        return ("utf-16-be",) if head[0::2].count(0) > head[1::2].count(0) else ("utf-16-le",)
    return ("utf-8", "euc_jp", "cp932") if _DECLARES_EUC.match(head) else ("utf-8", "cp932")


def decode_lines(data: bytes, name: str) -> str:
    """Text with every kind of line end as a newline, and without the end-of-file mark of old editors."""
    return decode(data, name).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
