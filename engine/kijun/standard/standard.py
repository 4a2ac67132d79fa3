"""A standard, resolved and proved: what the evaluator runs."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from datetime import date
from functools import cached_property

from kijun.base import bounds
from kijun.base.errors import KijunError, Problem, collected, in_order
from kijun.base.notes import Note
from kijun.base.text import Text, as_text
from kijun.formulas.operators import over_depth
from kijun.formulas.types import Type
from kijun.reading.tree import Tree
from kijun.standard.change import Change
from kijun.standard.digest import digest_of
from kijun.standard.entries import SPT_CAP, Analysis, Check, Entry, Limit, Rule, SptCap, Table, Use
from kijun.standard.graph import Graph, check_graph, closure, needs_of, quoted_by
from kijun.standard.heading import faults_of_heading, question_of, vocabulary_of
from kijun.standard.models import Header
from kijun.standard.naming import Naming
from kijun.standard.nesting import check_nesting
from kijun.standard.proof import faults_of
from kijun.standard.prover import Prover
from kijun.vocabulary.merging import for_designs
from kijun.vocabulary.terms import Input, Question, Vocabulary


@dataclass(frozen=True, eq=False, repr=False)
class Standard:
    """`entries` holds those that the results can depend on, each after what it needs. `tree` is the merged YAML.

    One with no question is a part, there to be extended. `parents` are what it extends or is a copy of, and `edits` are
    its differences from the released `baseline`. `cautions` are about the file itself, and go with every result.
    """

    header: Header
    vocabulary: Vocabulary
    entries: dict[str, Entry]
    limits: dict[str, Limit]
    checks: dict[str, Check]
    documents: dict[str, Text]
    tree: Tree
    graph: Graph
    types: dict[str, Type]
    codes: dict[str, int]
    height: int
    nesting: dict[str, int]
    unused: tuple[Entry, ...] = ()
    parents: "tuple[Standard, ...]" = ()
    baseline: "Standard | None" = None
    edits: tuple[Change, ...] = ()
    altered: bool = False
    unproved: bool = False
    cautions: tuple[Note, ...] = ()
    compiled: dict[Hashable, object] = field(default_factory=dict, init=False)

    def __getstate__(self) -> dict[str, object]:
        """What is compiled or cached is made again in the process that receives it."""
        return {each.name: getattr(self, each.name) for each in fields(self)} | {"compiled": {}}

    def __repr__(self) -> str:
        return f"<Standard {self.reference}>"

    @property
    def id(self) -> str:
        return self.header.id

    @property
    def reference(self) -> str:
        return f"{self.id}@{self.header.version}"

    @cached_property
    def naming(self) -> Naming:
        return Naming({entry.name: entry for entry in self.unused} | self.entries, self.vocabulary)

    @property
    def short_title(self) -> Text:
        """A what-if goes by its original's, and a file with none by its title if that is its own."""
        header, original = self.header, self.parents[0] if self.parents else None
        if header.short_title or original is None:
            return header.short_title or header.title or as_text(self.id)
        if header.title and header.title != original.header.title:
            return header.title
        return original.short_title + (Text(" draft", " 試案") if self.is_draft and not original.is_draft else "")

    @property
    def format(self) -> int:
        """The latest of its own and its parents'."""
        return self.tree.format

    @cached_property
    def question(self) -> Question:
        question = question_of(self.header, self.entries, self.vocabulary.common)
        assert question is not None, "a part answers no question"
        return question

    @property
    def section(self) -> str:
        """The part of a design that makes `compare` run it. Empty if it is run on any design."""
        return self.header.section or self.question.section

    @property
    def asked(self) -> str | None:
        """The question, as the digest and `diff` have it."""
        own = None if self.header.question in self.vocabulary.questions else self.header.own_question
        return f"{own.id}: {own.main}" if own else self.header.question

    @property
    def added_words(self) -> str:
        """The words that its inputs take beyond the common ones."""
        common, own = self.vocabulary.common.words, self.vocabulary.words
        groups = {known.words for known in self.vocabulary.inputs.values() if known.words}
        return ", ".join(sorted(word for group in groups for word in own[group] if word not in common.get(group, ())))

    @cached_property
    def vocabularies(self) -> tuple[Vocabulary, ...]:
        """Its own, and those of the standards that it uses."""
        return self.vocabulary, *(each for use in self.uses.values() for each in use.standard.vocabularies)

    @cached_property
    def inputs(self) -> list[Input]:
        """Those that it reads, itself or through a standard that it uses."""
        names = {name for entry in self.everything for name in (*needs_of(entry, self.entries), *quoted_by(entry))}
        own = [known for name, known in self.vocabulary.inputs.items() if name in names]
        used = [known for use in self.uses.values() for known in use.standard.inputs if known.name not in use.given]
        return list({known.key: known for known in (*used, *own)}.values())

    def case_inputs_of(self, entry: Entry) -> set[str]:
        """The keys of a load case that an entry depends on."""
        names = closure(self.graph, needs_of(entry, self.entries))
        reached = [entry, *(self.entries[name] for name in names if name in self.entries)]
        read = [self.vocabulary.inputs[name] for name in names if name in self.vocabulary.inputs]
        read += [k for use in reached if isinstance(use, Use) for k in use.standard.inputs if k.name not in use.given]
        return {known.key for known in read if known.is_of_a_case}

    @cached_property
    def checks_by_case(self) -> frozenset[str]:
        """Those that are made once for each load case."""
        return frozenset(name for name, check in self.checks.items() if self.case_inputs_of(check))

    @cached_property
    def reads_ground(self) -> bool:
        nodes = (node for entry in self.everything for formula in entry.formulas() for node in formula.nodes)
        return (
            any(over_depth(node) for node in nodes)
            or any(rule.scope for rule in self.rules.values())
            or any(known.per != "design" or known.key == "log_bottom" for known in self.inputs)
            or any(use.standard.reads_ground for use in self.uses.values())
            or any(isinstance(entry, Analysis) for entry in self.entries.values())
        )

    @property
    def reads_pile(self) -> bool:
        return any(known.section == "pile" for known in self.inputs)

    @property
    def spt_cap(self) -> float | None:
        return float(cap.value) if isinstance(cap := self.entries.get(SPT_CAP), SptCap) else None

    @property
    def outputs(self) -> list[str]:
        return list(dict.fromkeys([*self.header.outputs, *self.header.optional_outputs]))

    @property
    def single_outputs(self) -> list[str]:
        """The outputs that are one value for a design, and not one for each layer or test."""
        return [name for name in self.outputs if not self.rules[name].scope]

    @cached_property
    def noted_lists(self) -> list[Rule]:
        """The other outputs, but for those of format 1, which take no part in a result's notes."""
        lists = (self.rules[name] for name in self.outputs if self.rules[name].scope)
        return [rule for rule in lists if self.tree.find("rules", rule.name).format > 1]

    @cached_property
    def rules(self) -> dict[str, Rule]:
        return {name: entry for name, entry in self.entries.items() if isinstance(entry, Rule)}

    @cached_property
    def uses(self) -> "dict[str, Use[Standard]]":
        return {name: entry for name, entry in self.entries.items() if isinstance(entry, Use)}

    @cached_property
    def own_limits(self) -> dict[str, Limit]:
        """Without the errata."""
        return {name: limit for name, limit in self.limits.items() if not limit.erratum_of}

    @property
    def lineage(self) -> list["Standard"]:
        """Itself, its parents, and so on."""
        return list(dict.fromkeys([self, *(each for parent in self.parents for each in parent.lineage)]))

    @property
    def by_namespace(self) -> tuple[Mapping[str, Entry], ...]:
        """All that makes its meaning."""
        return self.entries, self.own_limits, self.checks

    @property
    def everything(self) -> list[Entry]:
        return [*self.entries.values(), *self.limits.values(), *self.checks.values()]

    @property
    def is_draft(self) -> bool:
        uses_a_draft = any(use.standard.is_draft for use in self.uses.values())
        return bool(self.edits) or self.altered or self.unproved or uses_a_draft

    @property
    def is_edition(self) -> bool:
        """Whether a user released it. A copy under another id or version is not."""
        return self.header.release is not None and self.header.release.edition == self.reference

    @property
    def effective(self) -> date | None:
        return self.header.release.effective if self.header.release and self.is_edition else None

    @property
    def leaving_out_tests(self) -> list[str]:
        return sorted(name for name, limit in self.own_limits.items() if limit.leaves_out_tests)

    @property
    def origin(self) -> "Standard":
        """What a draft's edits are measured from. A standard with none is its own origin."""
        return self.baseline if self.baseline and self.edits else self

    @property
    def identity(self) -> dict[str, str | bool]:
        """How JSON says which standard gave a result."""
        return {"standard": self.id, "version": self.header.version, "digest": self.digest, "draft": self.is_draft}

    @cached_property
    def words(self) -> list[str]:
        return list(self.codes)

    def is_word(self, name: str) -> bool:
        return name in self.codes and name not in self.entries and name not in self.vocabulary.inputs

    @cached_property
    def runs(self) -> int:
        """How many standards one evaluation runs."""
        return 1 + sum(use.standard.runs for use in self.uses.values())

    @cached_property
    def digest(self) -> str:
        header = self.header
        heading = (
            f"{self.asked} {header.level} {','.join(sorted(header.outputs))} "
            f"{','.join(sorted(header.optional_outputs))}"
        )
        heading += f" words {self.added_words}" if self.added_words else ""
        return digest_of(heading, (entry for namespace in self.by_namespace for entry in namespace.values()))

    def with_entries(self, entries: Iterable[Entry]) -> "Standard":
        """This standard made of other entries, and proved again."""
        linked = link(self.vocabulary.common, self.header, list(entries), self.documents, self.tree)
        history = ("parents", "baseline", "edits", "altered", "unproved", "cautions")
        return replace(linked, **{name: getattr(self, name) for name in history})


class Unsound(KijunError):
    """A standard that must not run. `partial` is what could be read of it, for `check` to look through."""

    partial: Standard


def link(
    common: Vocabulary,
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
    entries = {entry.name: entry for entry in listed if not isinstance(entry, Limit | Check)}
    limits = {entry.name: entry for entry in listed if isinstance(entry, Limit)}
    checks = {entry.name: entry for entry in listed if isinstance(entry, Check)}
    apart = [*limits.values(), *checks.values()]
    vocabulary = vocabulary_of(common, header, entries, tree, found if whole else [])
    graph = {name: needs_of(entry, entries) for name, entry in entries.items()}
    if isinstance(entries.get(SPT_CAP), SptCap):
        graph |= {name: (SPT_CAP,) for name, known in vocabulary.inputs.items() if known.key in ("N", "N_spt")}
    roots = [*header.outputs, *header.optional_outputs]
    roots += [name for entry in apart for name in (*needs_of(entry, entries), *quoted_by(entry))]
    roots += [name for name, entry in entries.items() if entry.reference or not header.question]
    keys = {name: [key.key for key in entry.key_nodes] for name, entry in entries.items() if isinstance(entry, Table)}
    mentions = {name: (*graph[name], *keys.get(name, ()), *quoted_by(entry)) for name, entry in entries.items()}
    reached = closure(mentions, roots)
    live = {name: entries[name] for name in dict.fromkeys([*closure(graph, roots), *reached]) if name in entries}
    unused = tuple(
        entry for name, entry in entries.items() if name not in live and entry.place.file == tree.place.file and whole
    )

    prover = Prover(entries, vocabulary, _codes(vocabulary, entries), broken)
    for entry in (*live.values(), *apart, *unused):
        found += faults_of(entry, prover, documents)
    prover.types |= {name: each for name in reached if name not in broken and (each := prover.named(name))}
    found += faults_of_heading(header, entries, common, tree, broken) if whole else []
    height, nesting, uses = 0, {}, [entry.standard for entry in live.values() if isinstance(entry, Use)]
    with collected(found):
        height = check_graph({name: graph[name] for name in (*live, *(entry.name for entry in unused))}, entries)
        cells = sum(len(entry.rows) * len(entry.columns) for entry in live.values() if isinstance(entry, Table))
        bounds.at_most(cells, bounds.STANDARD_CELLS, Text("cells", "セル数"), tree.place)
        runs = sum(used.runs for used in uses)
        bounds.at_most(runs, bounds.USES, Text("standards in use", "参照する基準"), tree.find("uses").head)
        if tree.format > 1 and not found:
            nesting = check_nesting(live | {f"{each.kind} {each.name}": each for each in apart}, prover.types)
        for_designs(common, (vocabulary, *(each for used in uses for each in used.vocabularies)))
    parts = (documents, tree, graph, prover.types, dict(prover.words), height, nesting, unused)
    standard = Standard(header, vocabulary, live, limits, checks, *parts)
    if found:
        unsound = Unsound(*in_order(found))
        unsound.partial = replace(standard, unused=()) if broken else standard
        raise unsound
    return standard


def _codes(vocabulary: Vocabulary, entries: Mapping[str, Entry]) -> dict[str, int]:
    words = list(vocabulary.codes)
    for entry in entries.values():
        words += entry.choices if isinstance(entry, Rule) else entry.standard.codes if isinstance(entry, Use) else ()
    return {word: code for code, word in enumerate(dict.fromkeys(words))}
