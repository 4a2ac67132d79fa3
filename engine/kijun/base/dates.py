"""Days, as editions are dated."""

import re
from contextlib import suppress
from datetime import date

from kijun.base.errors import brief, error
from kijun.base.text import Text
from kijun.base.typed import normalise

DATE = r"[0-9]{4}[-/][0-9]{1,2}[-/][0-9]{1,2}"


def read_date(written: object) -> date:
    text = normalise(str(written))
    if re.fullmatch(DATE, text):
        with suppress(ValueError):
            return date(*map(int, re.split("[-/]", text)))
    raise error(
        Text(f"`{brief(text)}` is not a date", f"`{brief(text)}` は日付ではありません"),
        Text("Write it as 2027-04-01.", "2027-04-01 のように書いてください。"),
    )
