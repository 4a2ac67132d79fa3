"""One design under several standards."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from kijun.base.text import Lang
from kijun.design.design import Design
from kijun.evaluation.batch import Batch
from kijun.evaluation.result import Result, evaluate
from kijun.evaluation.strata import Array
from kijun.language.library import Library, Reference
from kijun.language.standard import Standard
from kijun.reading.model import FORMAT
from kijun.reading.vocabulary import Question, vocabulary
from kijun.studies.selection import choose, names_of
from kijun.studies.variation import vary


@dataclass(frozen=True)
class Compared:
    """`results` are by the names that tables show."""

    design: Design
    results: dict[str, Result]
    baseline: str | None = None

    def by_question(self) -> list[tuple[Question, dict[str, Result]]]:
        groups = (
            (question, {name: result for name, result in self.results.items() if result.standard.question is question})
            for question in vocabulary().questions.values()
        )
        return [(question, results) for question, results in groups if results]

    def baseline_of(self, question: Question) -> str | None:
        """The named baseline if it answers this question, or else the first standard that gives a value."""
        peers = {name: result for name, result in self.results.items() if result.standard.question is question}
        if self.baseline in peers:
            return self.baseline
        return next((name for name, result in peers.items() if result.values.get(question.main)), None)

    def ratio(self, name: str) -> float | None:
        question = self.results[name].standard.question
        baseline = self.baseline_of(question)
        value, base = (self.results[each].values.get(question.main) if each else None for each in (name, baseline))
        return value / base if value is not None and base else None

    def to_dict(self, lang: Lang) -> dict[str, Any]:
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
    standards = choose(library, design, references, settings)
    position = None
    if baseline is not None:
        (base,) = choose(library, design, [baseline])
        position = next(
            (i for i, s in enumerate(standards) if (s.reference, s.digest) == (base.reference, base.digest)), None
        )
        if position is None:
            standards, position = [base, *standards], 0
    names, batch = names_of(standards), Batch.of(design)
    results = {
        name: known.get(standard) or evaluate(standard, design, batch)
        for name, standard in zip(names, standards, strict=True)
    }
    return Compared(design, results, None if position is None else names[position])


def against_depth(result: Result, points: int = 300) -> tuple[Array, Array]:
    """The standard's main value for the same pile with its tip at each depth of the log."""
    batch, design = result.evaluator.batch, result.design
    head, tip = float(design.inputs["head_depth"]), float(design.inputs["tip_depth"])
    depths = np.linspace(head, min(design.ground.bottom, 2 * tip + 10), points + 1)[1:]
    outcomes = vary(batch, points, {"tip_depth": depths}).outcomes(result.standard)
    return depths, outcomes.values[result.standard.question.main]
