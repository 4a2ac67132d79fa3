"""Everything that must hold before a standard may run."""

from collections.abc import Iterator, Mapping

from kijun.base.errors import KijunError, Place, Problem, suggest
from kijun.base.text import Text
from kijun.language.dimensions import DESIGN, LAYER, Prover, Type, declared, number, of_input, other
from kijun.language.entries import UNLIMITED, Analysis, Entry, Limit, Rule, Source, Table, Use
from kijun.language.graph import quoted_by
from kijun.language.signatures import ANALYSES, DEPTH_OPERATORS, FUNCTIONS
from kijun.language.syntax import Formula
from kijun.reading.vocabulary import vocabulary


def faults_of(entry: Entry, prover: Prover, documents: Mapping[str, Text]) -> Iterator[Problem]:
    if isinstance(entry, Rule):
        yield from _rule(entry, prover)
    elif isinstance(entry, Limit):
        yield from prover.expect(entry.name, entry.when, other("condition"))
    elif isinstance(entry, Table):
        yield from _table(entry, prover)
    elif isinstance(entry, Use):
        inputs = {name: of_input(name) for name, known in vocabulary().inputs.items() if known.per == "design"}
        yield from _arguments(entry.given, inputs, prover)
    elif isinstance(entry, Analysis):
        yield from _analysis(entry, prover)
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
    reserved = (*vocabulary().inputs, *prover.words, *FUNCTIONS, *DEPTH_OPERATORS, "pi", "layers")
    if entry.name in reserved and not isinstance(entry, Limit):
        cause = Text(
            f"`{entry.name}` is already an input, a word or a function",
            f"`{entry.name}` は入力・区分・関数の名前と重なっています",
        )
        yield Problem(cause, Text("Choose another name.", "別の名前にしてください。"), entry.place)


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
        sides = prover.types.get(rule.solve.equation.root.args[0].key)
        if not faults and sides and sides.kind != "number":
            cause = Text("an equation compares numbers", "方程式は数値どうしを比べます")
            yield Problem(
                cause, Text("Write `left == right`.", "`左辺 == 右辺` と書いてください。"), rule.solve.equation.place
            )
    for word in set(rule.choices) & {*vocabulary().inputs, "pi"}:
        cause = Text(f"the choice `{word}` is the name of an input", f"選択肢 `{word}` は入力の名前と重なっています")
        yield Problem(cause, Text("Choose another word.", "別の語にしてください。"), rule.place)


def _table(table: Table, prover: Prover) -> Iterator[Problem]:
    for axis, key in enumerate(table.keys):
        try:
            found = prover.named(key)
        except KijunError:
            continue
        if found is None or found.kind != "word" or key in prover.words:
            known = [n for n, e in prover.entries.items() if isinstance(e, Rule) and e.choices]
            known += [name for name in vocabulary().inputs if vocabulary().choices(name)]
            cause = Text(
                f"the key `{key}` is not an input or a rule with choices",
                f"キー `{key}` は選択肢を持つ入力や規則ではありません",
            )
            yield Problem(cause, suggest(key, known), table.place)
            continue
        stray = {
            row[axis]: next(iter(cells.values())).place
            for row, cells in table.rows.items()
            if row[axis] not in found.words
        }
        for word, place in list(stray.items())[:10]:
            cause = Text(f"`{key}` is never `{word}`", f"`{key}` が `{word}` になることはありません")
            yield Problem(cause, suggest(word, found.words), _at_word(place, word))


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


def _analysis(analysis: Analysis, prover: Prover) -> Iterator[Problem]:
    signature = ANALYSES[analysis.kind]
    wanted = {n: number(unit, LAYER if n in signature.per_layer else DESIGN) for n, unit in signature.arguments.items()}
    wanted |= {name: of_input(name) for name in signature.words}
    yield from _arguments(analysis.given, wanted, prover)
    if lacking := ", ".join(name for name in wanted if name not in analysis.given):
        cause = Text(f"`{analysis.name}` lacks {lacking}", f"`{analysis.name}` に {lacking} がありません")
        yield Problem(cause, Text("Add them under `with`.", "`with` に追加してください。"), analysis.place)


def _placeholders(entry: Entry, prover: Prover) -> Iterator[Problem]:
    for name in set(quoted_by(entry)) - {"layers"} - prover.broken:
        found = prover.named(name)
        if found is None or found.scope != DESIGN:
            cause = Text(
                f"a message of `{entry.name}` cannot show `{{{name}}}`",
                f"`{entry.name}` の文に `{{{name}}}` は使えません",
            )
            remedy = Text(
                "It may show `{layers}`, or one value of the design. ", "使えるのは `{layers}` と、層によらない値です。"
            )
            yield Problem(cause, remedy + suggest(name, [*prover.entries, *vocabulary().inputs]), entry.place)


def _unlimited_outside_cap(entry: Entry, prover: Prover) -> Iterator[Problem]:
    cap = entry.cap.root if isinstance(entry, Rule) and entry.cap else None
    for formula in entry.formulas():
        for node in formula.root.walk():
            table = prover.entries.get(node.owner) if node.kind == "member" and node is not cap else None
            if isinstance(table, Table) and node.part in table.uncapped:
                cause = Text(f"`{node.text}` may be `{UNLIMITED}`", f"`{node.text}` には `{UNLIMITED}` があります")
                yield Problem(
                    cause,
                    Text("Use it only as a rule's whole `cap`.", "規則の `cap` に単独で使ってください。"),
                    formula.place_of(node),
                )
