"""One design under several standards."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from kijun.base.text import Lang
from kijun.design.design import Design
from kijun.evaluation.batch import Batch
from kijun.evaluation.one_design import Result, evaluate
from kijun.library.designs import fitted
from kijun.library.library import Library, Reference
from kijun.reading.model import FORMAT
from kijun.standard.standard import Standard
from kijun.studies.selection import choose, names_of, questions_of
from kijun.vocabulary.terms import Question


@dataclass(frozen=True)
class Compared:
    """`results` are by the names that tables show."""

    design: Design
    results: dict[str, Result]
    baseline: str | None = None

    @property
    def fails(self) -> bool:
        return any(result.verdict == "NG" for result in self.results.values())

    def by_question(self) -> list[tuple[Question, dict[str, Result]]]:
        return [
            (each, self._peers(each)) for each in questions_of([result.standard for result in self.results.values()])
        ]

    def _peers(self, question: Question) -> dict[str, Result]:
        return {name: result for name, result in self.results.items() if result.standard.question == question}

    def baseline_of(self, question: Question) -> str | None:
        """The named baseline if it answers this question, or else the first standard that gives a number."""
        peers = self._peers(question)
        if self.baseline in peers:
            return self.baseline
        return next((name for name, result in peers.items() if result.number(question.main)), None)

    def ratio(self, name: str) -> float | None:
        question = self.results[name].standard.question
        baseline = self.baseline_of(question)
        value, base = (self.results[each].number(question.main) if each else None for each in (name, baseline))
        return value / base if value is not None and base else None

    def to_dict(self, lang: Lang) -> dict[str, object]:
        results = [result.to_dict(lang) for result in self.results.values()]
        for name, entry in zip(self.results, results, strict=True):
            if self.baseline and self.baseline_of(self.results[name].standard.question) == self.baseline:
                entry["ratio"] = self.ratio(name)
        return {"format": FORMAT, "results": results}


def compare(
    library: Library,
    design: Design,
    references: Sequence[Reference] | None = None,
    settings: Sequence[str] = (),
    baseline: Reference | None = None,
    known: Mapping[Standard, Result] = {},
) -> Compared:
    """`known` has results that were found for this design before."""
    design, standards = choose(library, design, references, settings)
    position = None
    if baseline is not None:
        _, (base,) = choose(library, design, [baseline])
        position = next(
            (i for i, s in enumerate(standards) if (s.reference, s.digest) == (base.reference, base.digest)), None
        )
        if position is None:
            standards, position = [base, *standards], 0
            design = fitted(design, standards)
    names, batch = names_of(standards), Batch.of(design)
    results = {
        name: known.get(standard) or evaluate(standard, design, batch)
        for name, standard in zip(names, standards, strict=True)
    }
    return Compared(design, results, None if position is None else names[position])
