"""What `audit` was asked for: the findings, and with a design their effects."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from kijun.base.errors import error, suggest
from kijun.base.text import Text
from kijun.design.design import Design
from kijun.evaluation.batch import Batch
from kijun.evaluation.one_design import Result
from kijun.library.library import Library, Reference
from kijun.review.audit import Finding, audit
from kijun.review.effects import Effect, Ranking, ranking
from kijun.standard.entries import BASES
from kijun.standard.standard import Standard


@dataclass(frozen=True)
class Audited:
    """`rankings` are by the names of the results, and have every effect, whichever `bases` are wanted."""

    findings: list[Finding]
    rankings: dict[str, Ranking]
    bases: Sequence[str] = ()

    def is_wanted(self, finding: Finding) -> bool:
        return not self.bases or finding.source.basis in self.bases or finding.source.stated in self.bases

    @cached_property
    def effects(self) -> dict[Finding, tuple[Effect, Standard]]:
        """With the standard whose main value it moves: its own if that was run, or else the first that uses it."""
        every = [(each, ranked.result.standard) for ranked in self.rankings.values() for each in ranked.effects]
        found: dict[Finding, tuple[Effect, Standard]] = {}
        for each, standard in sorted(every, key=lambda pair: pair[0].finding.standard is not pair[1]):
            found.setdefault(each.finding, (each, standard))
        return found


def read_bases(written: Sequence[str]) -> list[str]:
    wanted = [basis.strip() for listed in written for basis in listed.split(",")]
    for basis in set(wanted) - BASES.keys():
        raise error(Text(f"`{basis}` is not a basis", f"`{basis}` という根拠はありません"), suggest(basis, BASES))
    return wanted


def of_named(
    library: Library, references: Sequence[Reference], settings: Sequence[str], bases: Sequence[str]
) -> Audited:
    """With no references, of the latest version of every standard."""
    named = list(map(library.get, references) if references else map(library.open, library.latest()))
    standards = library.beside_settings(named, settings)
    return _filtered(Audited([each for standard in standards for each in audit(standard)], {}, bases))


def of_results(design: Design, results: Mapping[str, Result], bases: Sequence[str]) -> Audited:
    batch = Batch.of(design)
    rankings = {name: ranking(result, batch) for name, result in results.items()}
    findings = [each for result in results.values() for each in audit(result.standard, result)]
    findings += [each.finding for ranked in rankings.values() for each in ranked.effects]
    return _filtered(Audited(findings, rankings, bases))


def _filtered(whole: Audited) -> Audited:
    return replace(whole, findings=list(filter(whole.is_wanted, dict.fromkeys(whole.findings))))
