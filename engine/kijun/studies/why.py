"""Why two standards give different values for one design."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from kijun.base.errors import error, suggest
from kijun.base.text import Lang, Text
from kijun.design.design import Design
from kijun.evaluation.one_design import Result, evaluate
from kijun.library.designs import fitted
from kijun.library.library import Library, Reference
from kijun.reading.model import FORMAT
from kijun.standard.standard import Standard
from kijun.studies.causes import Cause, causes_of
from kijun.studies.matching import factors, summands
from kijun.studies.selection import names_of
from kijun.working.resolver import Pool
from kijun.working.terms import Figure, Over, Quantity, Term, value_of
from kijun.working.whole import working_of
from kijun.working.writing import tidy


@dataclass(frozen=True)
class Summand:
    """`step` names it."""

    step: Quantity
    old: float
    new: float
    causes: list[Cause]


@dataclass(frozen=True)
class InLayer:
    """Of one standard: the length counted, the mean of what is summed, and the layer's share of the term."""

    length: float = 0.0
    mean: float | None = None
    share: float = 0.0


@dataclass(frozen=True)
class ByDepth:
    """The term that is summed over depth."""

    term: Summand
    sums: tuple[Over, Over]
    layers: dict[int, tuple[InLayer, InLayer]]


@dataclass(frozen=True)
class Why:
    """`results` are the old and the new. There are no `terms` where either has no value."""

    value: str
    results: dict[str, Result]
    terms: list[Summand]
    by_depth: ByDepth | None

    @property
    def numbers(self) -> list[float | None]:
        return [result.number(self.value) for result in self.results.values()]

    def to_dict(self, lang: Lang) -> dict[str, object]:
        (old, new), first = self.numbers, next(iter(self.results.values()))
        terms = [
            {
                "name": each.step.name.rpartition(".")[2],
                "label": each.step.title(lang),
                "old": each.old,
                "new": each.new,
                "causes": [{"text": (c.subject + ": " + c.change)(lang), "amount": c.amount} for c in each.causes],
            }
            for each in self.terms
        ]
        layers = self.by_depth.layers if self.by_depth else {}
        standards = [
            result.standard.identity
            | {"status": result.status, "notes": [note.to_dict(lang) for note in result.notes]}
            | ({"verdict": result.verdict} if result.verdict else {})
            | ({"case": result.case.name} if result.case else {})
            for result in self.results.values()
        ]
        return {
            "format": FORMAT,
            "value": self.value,
            "unit": first.unit(self.value),
            "old": old,
            "new": new,
            "terms": terms,
            "layers": [{"layer": n + 1, "old": a.share, "new": b.share} for n, (a, b) in layers.items()],
            "standards": standards,
        }


def why(
    library: Library,
    design: Design,
    old: Reference,
    new: Reference,
    value: str | None = None,
    settings: Sequence[str] = (),
) -> Why:
    """`settings` are made in the new standard."""
    before, after = (library.for_site(library.runnable(each), design.site_standard) for each in (old, new))
    standards = [before, library.beside_settings([after], settings)[-1]]
    value, design = _shared_value(before, standards[1], value), fitted(design, standards)
    return of_results(
        {n: evaluate(each, design) for n, each in zip(names_of(standards), standards, strict=True)}, value
    )


def of_results(results: dict[str, Result], value: str) -> Why:
    if any(result.number(value) is None for result in results.values()):
        return Why(value, results, [], None)
    (old,), (new,) = (working_of(result, Pool()).outputs[value] for result in results.values())
    assert isinstance(old, Quantity) and isinstance(new, Quantity)
    pairs = _terms(old, new)
    terms = [Summand(step, a.value, b.value, causes_of(a, b)) for step, a, b in pairs]
    summed = (_by_depth(term, a, b) for term, (_, a, b) in zip(terms, pairs, strict=True))
    return Why(value, results, terms, next(filter(None, summed), None))


def _shared_value(old: Standard, new: Standard, value: str | None) -> str:
    if value is None and old.question != new.question:
        a, b = old.question.label, new.question.label
        raise error(
            Text(
                f"{old.id} gives: {a.en}; {new.id} gives: {b.en}",
                f"「{old.short_title.ja}」は{a.ja}、「{new.short_title.ja}」は{b.ja}の基準です",
            ),
            Text("Choose two from one group of `kijun list`.", "`kijun list` の同じ区分から選んでください。"),
        )
    both = [(old.rules[name], new.rules[name]) for name in old.single_outputs if name in new.single_outputs]
    shared = [a.name for a, b in both if a.gives == b.gives == "number" and a.unit.dimension == b.unit.dimension]
    if (value := value or old.question.main) not in shared:
        cause = Text(
            f"the two standards do not both give a number `{value}`", f"両方の基準が与える数値に `{value}` はありません"
        )
        raise error(cause, suggest(value, shared))
    return value


def _terms(old: Quantity, new: Quantity) -> list[tuple[Quantity, Quantity, Quantity]]:
    """Each with its old and its new share. One that a standard lacks is zero there."""
    before, after = ({step.name: (step, share) for step, share in summands(each)} for each in (old, new))
    gone, come = ([name for name in own if name not in other] for own, other in ((before, after), (after, before)))
    if min(len(before), len(after)) == 1 or len(gone) == len(before):
        return [(new, old, new)]
    if len(gone) == len(come) == 1:
        before[come[0]] = before.pop(gone[0])
    found = []
    for name, (step, share) in (before | after).items():
        nothing = replace(share, value=0.0, formula=Figure(0), role="step")
        found.append((step, before.get(name, (step, nothing))[1], after.get(name, (step, nothing))[1]))
    return found


def _sum_in(term: Term) -> Over | None:
    """The integral or the mean to which it is in proportion."""
    for each in factors(tidy(term)):
        if isinstance(each, Over) and each.is_by_length:
            return each
        if isinstance(each, Quantity) and each.formula is not None and (inner := _sum_in(each.formula)):
            return inner
    return None


def _by_depth(term: Summand, old: Quantity, new: Quantity) -> ByDepth | None:
    if (before := _sum_in(old)) is None or (after := _sum_in(new)) is None:
        return None
    a, b = _in_layers(before, old.value), _in_layers(after, new.value)
    pairs = {n: (a.get(n, InLayer()), b.get(n, InLayer())) for n in sorted(a | b)}
    return ByDepth(term, (before, after), {n: pair for n, pair in pairs.items() if any(each.share for each in pair)})


def _in_layers(over: Over, whole: float) -> dict[int, InLayer]:
    sums: dict[int, tuple[float, float]] = {}
    for part in over.parts:
        length, total = sums.get(part.site.layer, (0.0, 0.0))
        sums[part.site.layer] = length + part.length, total + part.length * value_of(part.subject)
    every = sum(total for _, total in sums.values())
    return {
        n: InLayer(length, total / length, whole * total / every if every else 0.0)
        for n, (length, total) in sums.items()
    }
