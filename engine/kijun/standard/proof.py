"""Everything that must hold before a standard may run."""

from collections.abc import Iterator, Mapping, Sequence

from kijun.base.errors import KijunError, Place, Problem, suggest
from kijun.base.text import Text
from kijun.formulas import operators
from kijun.formulas.syntax import Formula
from kijun.formulas.types import Scope, Type, number, other
from kijun.standard.analyses import ANALYSES
from kijun.standard.bands import FORMS
from kijun.standard.change import Change
from kijun.standard.entries import UNLIMITED, Analysis, Axis, Check, Declared, Entry, Limit, Rule, Source, Table, Use
from kijun.standard.graph import quoted_by
from kijun.standard.per_cents import bare_per_cents
from kijun.standard.prover import Prover, declared, of_input
from kijun.vocabulary.terms import Vocabulary


def faults_of(entry: Entry, prover: Prover, documents: Mapping[str, Text]) -> Iterator[Problem]:
    if isinstance(entry, Rule):
        yield from _rule(entry, prover)
    elif isinstance(entry, Limit):
        yield from prover.expect(entry.name, entry.when, other("condition"))
    elif isinstance(entry, Check):
        yield from (
            fault
            for side in (entry.demand, entry.limit)
            for fault in prover.expect(entry.name, side, number(entry.unit))
        )
        for condition in filter(None, (entry.when, entry.conclusive)):
            yield from prover.expect(entry.name, condition, other("condition"))
    elif isinstance(entry, Declared):
        yield from _choices(entry, entry.choices, prover)
    elif isinstance(entry, Table):
        yield from _table(entry, prover)
    elif isinstance(entry, Use):
        inner = entry.standard.vocabulary
        inputs = {name: of_input(inner, name) for name, known in inner.inputs.items() if known.per == "design"}
        yield from _arguments(entry.given, inputs, prover)
        yield from _given_in_vain(entry.given, entry.standard.vocabulary, entry.standard.edits)
    elif isinstance(entry, Analysis):
        yield from _analysis(entry, prover)
    yield from bare_per_cents(entry, prover)
    yield from _placeholders(entry, prover)
    yield from _unlimited_outside_cap(entry, prover)
    for document in {source.document for source in sources_of(entry)} - {"", *documents}:
        cause = Text(
            f"`{entry.name}` cites an unknown document, `{document}`",
            f"`{entry.name}` の出典 `{document}` が登録されていません",
        )
        remedy = suggest(document, documents) + Text(
            " Or add it under `documents`.", "または `documents` に追加してください。"
        )
        yield Problem(cause, remedy, entry.place)
    if _is_taken(entry, prover):
        cause = Text(
            f"`{entry.name}` is already an input, a word or a function",
            f"`{entry.name}` は入力・区分・関数の名前と重なっています",
        )
        yield Problem(cause, Text("Choose another name.", "別の名前にしてください。"), entry.place)


def _is_taken(entry: Entry, prover: Prover) -> bool:
    """An input of one's own may have a common one's name. A later format's functions take no name from anybody."""
    if isinstance(entry, Limit | Check):
        return False
    operator, is_input = operators.find(entry.name), entry.name in prover.vocabulary.inputs
    return (
        entry.name in (*prover.words, "pi", "layers")
        or (operator is not None and operator.since == 1)
        or (is_input and not isinstance(entry, Declared))
    )


def sources_of(entry: Entry) -> Iterator[Source]:
    yield entry.source
    if isinstance(entry, Rule):
        yield from (case.source for case in entry.branches)
    elif isinstance(entry, Table):
        yield from (cell.source for row in entry.rows.values() for cell in row.values())


def _rule(rule: Rule, prover: Prover) -> Iterator[Problem]:
    wanted = declared(rule)
    for case in rule.branches:
        if case.when:
            yield from prover.expect(rule.name, case.when, other("condition", wanted.scope))
        if case.formula:
            yield from prover.expect(rule.name, case.formula, wanted)
    if rule.cap:
        yield from prover.expect(rule.name, rule.cap, wanted)
    if rule.solve:
        faults = prover.expect(rule.name, rule.solve.equation, other("condition"))
        yield from faults
        yield from (fault for end in rule.solve.formulas()[1:] for fault in prover.expect(rule.name, end, wanted))
        sides = prover.types.get(rule.solve.equation.root.args[0].key)
        if not faults and sides and sides.kind != "number":
            cause = Text("an equation compares numbers", "方程式は数値どうしを比べます")
            yield Problem(
                cause, Text("Write `left == right`.", "`左辺 == 右辺` と書いてください。"), rule.solve.equation.place
            )
    yield from _choices(rule, rule.choices, prover)


def _choices(entry: Entry, choices: tuple[str, ...], prover: Prover) -> Iterator[Problem]:
    for word in sorted(set(choices) & {*prover.vocabulary.inputs, "pi"}):
        cause = Text(f"the choice `{word}` is the name of an input", f"選択肢 `{word}` は入力の名前と重なっています")
        yield Problem(cause, Text("Choose another word.", "別の語にしてください。"), entry.place)


def _table(table: Table, prover: Prover) -> Iterator[Problem]:
    for position, axis in enumerate(table.axes):
        key = axis.name
        try:
            found = prover.key_type(axis.node)
        except KijunError:
            continue
        if found is None or key in prover.words or (found.kind != "word" and table.format == 1):
            known = [n for n, e in prover.entries.items() if isinstance(e, Rule) and (e.choices or table.format > 1)]
            known += [name for name in prover.vocabulary.names if prover.vocabulary.choices(name) or table.format > 1]
            which = Text("", "") if table.format > 1 else Text(" with choices", "選択肢を持つ")
            cause = Text(
                f"the key `{key}` is not an input or a rule{which.en}",
                f"キー `{key}` は{which.ja}入力や規則ではありません",
            )
            numeric = Text("A numeric key needs `format: 2`.", "数値のキーには `format: 2` が必要です。")
            yield Problem(cause, numeric if found and found.kind == "number" else suggest(key, known), table.place)
            continue
        places = {row[position]: next(iter(cells.values())).place for row, cells in table.rows.items()}
        if found.kind == "number":
            yield from _numeric_key(axis, found, places)
            continue
        words = found.words or ("true", "false")
        for word in [word for word in places if word not in words][:10]:
            cause = Text(f"`{key}` is never `{word}`", f"`{key}` が `{word}` になることはありません")
            yield Problem(cause, suggest(word, words), _at_word(places[word], word))


def _numeric_key(axis: Axis, found: Type, places: Mapping[str, Place]) -> Iterator[Problem]:
    if not axis.bands:
        word, place = next(iter(places.items()))
        cause = Text(
            f"`{axis.name}` is a number, and `{word}` no band of it",
            f"`{axis.name}` は数値ですが、`{word}` はその範囲ではありません",
        )
        yield Problem(cause, FORMS, _at_word(place, word))
    misfits = [band for band in axis.bands.values() if band.dimension is not None and band.dimension != found.dimension]
    for band in misfits[:10]:
        cause = Text(
            f"units differ: `{axis.name}` has {found.unit.en}, and `{band.written}` has not",
            f"単位が合いません: `{axis.name}` は {found.unit.ja} ですが、`{band.written}` は違います",
        )
        remedy = Text(
            "Give each number in a key's cell its unit, as in `25 deg`.",
            "キーのセルの数値には `25 deg` のように単位を付けます。",
        )
        yield Problem(cause, remedy, band.place)


def _at_word(place: Place, word: str) -> Place:
    column = place.lines[place.line - 1].find(word) + 1 if 0 < place.line <= len(place.lines) else 0
    return Place(place.file, place.line, column or place.column, len(word), place.lines)


def _arguments(given: dict[str, Formula], wanted: dict[str, Type], prover: Prover) -> Iterator[Problem]:
    for name, formula in given.items():
        if name in wanted:
            yield from prover.expect(name, formula, wanted[name])
        else:
            yield Problem(
                Text(f"unknown argument `{name}`", f"`{name}` という引数はありません"),
                suggest(name, wanted),
                formula.place,
            )


def _given_in_vain(given: dict[str, Formula], inner: Vocabulary, edits: Sequence[Change]) -> Iterator[Problem]:
    """An input that a what-if has fixed is shown as a draft edit, and is meant to win."""
    for name in given.keys() & inner.inputs.keys() - {change.name for change in edits}:
        if inner.inputs[name].fixed is not None:
            cause = Text(f"the other standard fixes `{name}`", f"`{name}` は参照先の基準で固定されています")
            remedy = Text(
                "Remove it from `with`, or change its `value` there to a `default`.",
                "`with` から外すか、参照先の `value` を `default` に変えてください。",
            )
            yield Problem(cause, remedy, given[name].place)


def _analysis(analysis: Analysis, prover: Prover) -> Iterator[Problem]:
    signature = ANALYSES[analysis.method]
    wanted = {
        n: number(unit, Scope.LAYER if n in signature.per_layer else Scope.DESIGN)
        for n, unit in signature.arguments.items()
    }
    wanted |= {name: of_input(prover.vocabulary.common, name) for name in signature.words}
    yield from _arguments(analysis.given, wanted, prover)
    if lacking := ", ".join(name for name in wanted if name not in analysis.given):
        cause = Text(f"`{analysis.name}` lacks {lacking}", f"`{analysis.name}` に {lacking} がありません")
        yield Problem(cause, Text("Add them under `with`.", "`with` に追加してください。"), analysis.place)


def _placeholders(entry: Entry, prover: Prover) -> Iterator[Problem]:
    for name in set(quoted_by(entry)) - {"layers"} - prover.broken:
        found = prover.named(name)
        if found is None or found.scope != Scope.DESIGN:
            cause = Text(
                f"a message of `{entry.name}` cannot show `{{{name}}}`",
                f"`{entry.name}` の文に `{{{name}}}` は使えません",
            )
            remedy = Text(
                "It may show `{layers}`, or one value of the design. ", "使えるのは `{layers}` と、層によらない値です。"
            )
            yield Problem(cause, remedy + suggest(name, [*prover.entries, *prover.vocabulary.names]), entry.place)


def _unlimited_outside_cap(entry: Entry, prover: Prover) -> Iterator[Problem]:
    cap = entry.cap.root if isinstance(entry, Rule) and entry.cap else None
    for formula in entry.formulas():
        for node in formula.nodes:
            table = prover.entries.get(node.owner) if node.kind == "member" and node is not cap else None
            if isinstance(table, Table) and node.part in table.uncapped:
                cause = Text(f"`{node.text}` may be `{UNLIMITED}`", f"`{node.text}` には `{UNLIMITED}` があります")
                yield Problem(
                    cause,
                    Text("Use it only as a rule's whole `cap`.", "規則の `cap` に単独で使ってください。"),
                    formula.place_of(node),
                )
