"""Notes for readers who write no design file."""

import re
from dataclasses import replace

from kijun.base.notes import Note
from kijun.base.text import Lang, Text
from kijun.evaluation.one_design import Result

_KEY = re.compile(r"`([^`]*)`")
_ASIDE = re.compile(r"（`[^`]*`(?:[^（）`]*`[^`]*`)*）| \(`[^`]*`\)")
_ADVICE = re.compile(
    r"(ください|できます)。?$|^(Give|See|Add|Set|Use|Write|Run|Name|Choose|Correct|Check|If)\b|sets it"
)


def with_labels(result: Result, advising: bool) -> Result:
    """Its notes have a label for each key. Unless `advising`, they say nothing of how to work the program."""
    vocabulary = result.design.vocabulary
    labels = {known.path: known.label for known in vocabulary.inputs.values()}
    labels |= {word: vocabulary.label(word) for word in vocabulary.codes}

    def reworded(message: str, lang: Lang) -> str:
        first, *rest = re.split(r"(?<=。)|(?<=\.) (?=[A-Z`])", message)
        kept = [first, *(each for each in rest if advising or "`" not in each or not _ADVICE.search(each))]
        plain = _ASIDE.sub("", ("" if lang == "ja" else " ").join(kept))
        form = "「{}」" if lang == "ja" else "“{}”"
        return _KEY.sub(lambda key: form.format(labels[key[1]](lang)) if key[1] in labels else key[0], plain)

    def note(each: Note) -> Note:
        return replace(each, message=Text(reworded(each.message.en, "en"), reworded(each.message.ja, "ja")))

    return replace(result, notes=tuple(map(note, result.notes)))
