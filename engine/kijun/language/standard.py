"""A standard, resolved and proved: what the evaluator runs."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from kijun.base import bounds
from kijun.base.errors import KijunError, Problem, collected, in_order, suggest
from kijun.base.notes import Note
from kijun.base.text import Text
from kijun.language.dimensions import Prover, Type
from kijun.language.entries import Entry, Limit, Rule, Table, Use
from kijun.language.graph import Graph, check_graph, closure, needs_of, quoted_by
from kijun.language.meaning import digest_of
from kijun.language.models import Header
from kijun.language.proof import faults_of
from kijun.reading.tree import Tree
from kijun.reading.vocabulary import Question, vocabulary

if TYPE_CHECKING:
    from kijun.language.changes import Change


@dataclass(frozen=True, eq=False, repr=False)
class Standard:
    """`entries` holds those that the results can depend on, each after what it needs. `tree` is the merged YAML.

    One with no question is a part, there to be extended. `parent` is what it extends or is a copy of, and `edits` are
    its differences from the released `baseline`. `cautions` are about the file itself, and go with every result.
    """

    header: Header
    entries: dict[str, Entry]
    limits: dict[str, Limit]
    documents: dict[str, Text]
    tree: Tree
    graph: Graph
    types: dict[str, Type]
    codes: dict[str, int]
    height: int
    unused: tuple[Entry, ...] = ()
    parent: "Standard | None" = None
    baseline: "Standard | None" = None
    edits: tuple["Change", ...] = ()
    altered: bool = False
    unproved: bool = False
    cautions: tuple[Note, ...] = ()
    compiled: dict[Any, Any] = field(default_factory=dict, init=False)

    def __repr__(self) -> str:
        return f"<Standard {self.reference}>"

    @property
    def id(self) -> str:
        return self.header.id

    @property
    def reference(self) -> str:
        return f"{self.id}@{self.header.version}"

    @property
    def question(self) -> Question:
        return vocabulary().questions[self.header.question or ""]

    @property
    def outputs(self) -> list[str]:
        return list(dict.fromkeys([*self.header.outputs, *self.header.optional_outputs]))

    @property
    def single_outputs(self) -> list[str]:
        """The outputs that are one value for a design, and not one for each layer."""
        return [name for name in self.outputs if not self.rules[name].per_layer]

    @cached_property
    def rules(self) -> dict[str, Rule]:
        return {name: entry for name, entry in self.entries.items() if isinstance(entry, Rule)}

    @cached_property
    def uses(self) -> dict[str, Use]:
        return {name: entry for name, entry in self.entries.items() if isinstance(entry, Use)}

    @cached_property
    def own_limits(self) -> dict[str, Limit]:
        """Without the errata."""
        return {name: limit for name, limit in self.limits.items() if not limit.erratum_of}

    @property
    def lineage(self) -> list["Standard"]:
        """Itself, its parent, and so on."""
        return [self, *self.parent.lineage] if self.parent else [self]

    @property
    def everything(self) -> list[Entry]:
        return [*self.entries.values(), *self.limits.values()]

    @property
    def is_draft(self) -> bool:
        uses_a_draft = any(use.standard.is_draft for use in self.uses.values())
        return bool(self.edits) or self.altered or self.unproved or uses_a_draft

    @property
    def origin(self) -> "Standard":
        """What a draft's edits are measured from. A standard with none is its own origin."""
        return self.baseline if self.baseline and self.edits else self

    @property
    def identity(self) -> dict[str, Any]:
        """How JSON says which standard gave a result."""
        return {"standard": self.id, "version": self.header.version, "digest": self.digest, "draft": self.is_draft}

    @cached_property
    def words(self) -> list[str]:
        return list(self.codes)

    @cached_property
    def runs(self) -> int:
        """How many standards one evaluation runs."""
        return 1 + sum(use.standard.runs for use in self.uses.values())

    @cached_property
    def digest(self) -> str:
        header = self.header
        heading = (
            f"{header.question} {header.level} {','.join(sorted(header.outputs))} "
            f"{','.join(sorted(header.optional_outputs))}"
        )
        return digest_of(heading, [*self.entries.values(), *self.own_limits.values()])

    def with_entries(self, entries: Iterable[Entry]) -> "Standard":
        """This standard made of other entries, and proved again."""
        linked = link(self.header, list(entries), self.documents, self.tree)
        history = ("parent", "baseline", "edits", "altered", "unproved", "cautions")
        return replace(linked, **{name: getattr(self, name) for name in history})


class Unsound(KijunError):
    """A standard that must not run. `partial` is what could be read of it, for `check` to look through."""

    partial: Standard


def link(
    header: Header,
    listed: list[Entry],
    documents: dict[str, Text],
    tree: Tree,
    problems: Iterable[Problem] = (),
    broken: frozenset[str] = frozenset(),
    whole: bool = True,
) -> Standard:
    """Prove the entries together. `problems` are those found so far, and `broken` the entries that they cost.

    Without `whole`, only what the outputs need is proved.
    """
    found = list(problems)
    entries = {entry.name: entry for entry in listed if not isinstance(entry, Limit)}
    limits = {entry.name: entry for entry in listed if isinstance(entry, Limit)}
    graph = {name: needs_of(entry, entries) for name, entry in entries.items()}
    roots = [*header.outputs, *header.optional_outputs]
    roots += [name for limit in limits.values() for name in (*needs_of(limit, entries), *quoted_by(limit))]
    roots += [name for name, entry in entries.items() if entry.reference or not header.question]
    keys = {name: entry.keys for name, entry in entries.items() if isinstance(entry, Table)}
    mentions = {name: (*graph[name], *keys.get(name, ()), *quoted_by(entry)) for name, entry in entries.items()}
    reached = closure(mentions, roots)
    live = {name: entries[name] for name in dict.fromkeys([*closure(graph, roots), *reached]) if name in entries}
    unused = tuple(
        entry for name, entry in entries.items() if name not in live and entry.place.file == tree.place.file and whole
    )

    prover = Prover(entries, _codes(entries), broken)
    for entry in (*live.values(), *limits.values(), *unused):
        found += faults_of(entry, prover, documents)
    prover.types |= {name: each for name in reached if name not in broken and (each := prover.named(name))}
    found += _faults_of_header(header, entries, tree, broken) if whole else []
    height = 0
    with collected(found):
        height = check_graph({name: graph[name] for name in (*live, *(entry.name for entry in unused))}, entries)
        cells = sum(len(entry.rows) * len(entry.columns) for entry in live.values() if isinstance(entry, Table))
        bounds.at_most(cells, bounds.STANDARD_CELLS, Text("cells", "セル数"), tree.place)
        runs = sum(entry.standard.runs for entry in live.values() if isinstance(entry, Use))
        bounds.at_most(runs, bounds.USES, Text("standards in use", "参照する基準"), tree.find("uses").head)
    standard = Standard(header, live, limits, documents, tree, graph, prover.types, dict(prover.words), height, unused)
    if found:
        unsound = Unsound(*in_order(found))
        unsound.partial = replace(standard, unused=()) if broken else standard
        raise unsound
    return standard


def _codes(entries: Mapping[str, Entry]) -> dict[str, int]:
    words = list(vocabulary().codes)
    for entry in entries.values():
        words += entry.choices if isinstance(entry, Rule) else entry.standard.codes if isinstance(entry, Use) else ()
    return {word: code for code, word in enumerate(dict.fromkeys(words))}


def _faults_of_header(
    header: Header, entries: Mapping[str, Entry], tree: Tree, broken: frozenset[str]
) -> list[Problem]:
    problems = []
    numbers = [name for name, entry in entries.items() if isinstance(entry, Rule) and entry.gives == "number"]
    for key in ("outputs", "optional_outputs"):
        for index, name in enumerate(getattr(header, key)):
            if name not in numbers and name not in broken:
                cause = Text(
                    f"the output `{name}` is not a rule that gives a number",
                    f"出力 `{name}` は数値を与える規則ではありません",
                )
                problems.append(Problem(cause, suggest(name, numbers), tree.find(key, index).place))
    questions = vocabulary().questions
    if header.question is None and not header.outputs:
        return problems
    if header.question not in questions:
        cause = Text("`question` must say what the standard answers", "`question` に基準の種類を書いてください")
        return [*problems, Problem(cause, suggest(header.question or "", questions), tree.find("question").head)]
    question = questions[header.question]
    if question.main not in (*header.outputs, *header.optional_outputs):
        cause = Text(
            f"a standard for `{question.name}` must give `{question.main}`",
            f"`{question.name}` の基準には出力 `{question.main}` が必要です",
        )
        problems.append(
            Problem(cause, Text("Add it to `outputs`.", "`outputs` に追加してください。"), tree.find("outputs").head)
        )
    for name, column in question.columns.items():
        rule = entries.get(name)
        if isinstance(rule, Rule) and (rule.per_layer or rule.unit.dimension != column.unit.dimension):
            unit = column.unit.text or "-"
            cause = Text(
                f"`{name}` must be one value in {unit}", f"`{name}` は単位 {unit} の 1 つの値でなければなりません"
            )
            remedy = Text("It stands beside those of other standards.", "他の基準と同じ列に並ぶ値です。")
            problems.append(Problem(cause, remedy, rule.place))
    return problems
