"""Text for a console that is not UTF-8, such as one in cp932."""

import unicodedata

_STAND_INS = {
    "—": "-",
    "–": "-",
    "≤": "<=",
    "≥": ">=",
    "·": "*",
    "−": "-",
    "²": "2",
    "³": "3",
    "⁴": "4",
    "─": "-",
    "→": "->",
    "…": "...",
    "⁻": "-",
    "\xa0": " ",
}


def encodable(words: str, encoding: str) -> str:
    def stand_in(character: str) -> str:
        bare = "".join(part for part in unicodedata.normalize("NFKD", character) if not unicodedata.combining(part))
        for candidate in (character, _STAND_INS.get(character, character), bare):
            if candidate.encode(encoding, "ignore").decode(encoding) == candidate:
                return candidate
        return "?"

    return words if encoding.lower().startswith("utf") else "".join(map(stand_in, words))
