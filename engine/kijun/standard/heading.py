"""What a standard says of itself as a whole: its vocabulary, its question and its outputs."""

from collections.abc import Iterator, Mapping

from kijun.base.errors import KijunError, Problem, collected, suggest
from kijun.base.text import Text, as_text
from kijun.base.units import dimension_name
from kijun.formulas.types import Scope
from kijun.reading.tree import Tree
from kijun.standard.entries import Declared, Entry, Rule
from kijun.standard.models import Header
from kijun.vocabulary.declarations import read_words
from kijun.vocabulary.terms import Question, Shown, Vocabulary, Word

_MOST_COLUMNS = 4


def vocabulary_of(
    common: Vocabulary, header: Header, entries: Mapping[str, Entry], tree: Tree, problems: list[Problem]
) -> Vocabulary:
    """`words` adds to the words of an input, and gives labels to those of an input or a rule."""
    declared = {name: entry for name, entry in entries.items() if isinstance(entry, Declared)}
    inputs = {name: entry.input for name, entry in declared.items()}
    groups = {name: known.words for name, known in {**common.inputs, **inputs}.items() if known.words}
    groups |= {name: f"rule {name}" for name, entry in entries.items() if isinstance(entry, Rule) and entry.choices}
    words: list[tuple[str, Word]] = []
    for name, listed in tree.fields["words"].fields.items() if "words" in tree.fields else ():
        with collected(problems):
            if name not in groups:
                cause = Text(f"`{name}` is not an input that takes words", f"`{name}` は語で答える入力ではありません")
                raise KijunError(Problem(cause, suggest(name, groups), listed.key))
            words += [(groups[name], word) for word in read_words(listed)]
    words += [(entry.input.words, Word(word, as_text(word))) for entry in declared.values() for word in entry.choices]
    return common.extended(inputs, words, filter(None, [header.section]))


def question_of(header: Header, entries: Mapping[str, Entry], common: Vocabulary) -> Question | None:
    """One of its own shows its main value last, after as many other outputs as fit a table."""
    own, rules = header.own_question, {name: e for name, e in entries.items() if isinstance(e, Rule)}
    if own is None or header.question in common.questions:
        return common.questions.get(header.question or "")
    if (main := rules.get(own.main)) is None:
        return None
    others = [name for name in header.outputs if name in rules and name != own.main and not rules[name].scope]
    shown = dict.fromkeys([*(own.columns or others[: _MOST_COLUMNS - 1]), own.main])
    columns = {
        name: Shown(as_text(rule.symbol) or rule.title, rule.unit) for name in shown if (rule := rules.get(name))
    }
    return Question(
        own.id, own.main, dimension_name(main.unit.dimension), main.gives, own.label or as_text(own.id), "", columns
    )


def faults_of_heading(
    header: Header, entries: Mapping[str, Entry], common: Vocabulary, tree: Tree, broken: frozenset[str]
) -> Iterator[Problem]:
    yield from _outputs(header, entries, tree, broken)
    if header.question is None and not header.outputs:
        return
    yield from _still_expected(entries, tree)
    own, known, place = header.own_question, common.questions.get(header.question or ""), tree.find("question").head
    main = known.main if known else own.main if own else None
    if main is None:
        cause = Text("`question` must say what the standard answers", "`question` に基準の種類を書いてください")
        remedy = Text(
            " For one of its own, write `question: {id: …, label: …, main: …}` in format 2.",
            "独自の種類は、形式 2 で `question: {id: …, label: …, main: …}` と書きます。",
        )
        yield Problem(cause, suggest(header.question or "", common.questions) + remedy, place)
        return
    if known and own and own.main != main:
        cause = Text(
            f"the question `{own.id}` exists, and asks for `{main}`", f"`{own.id}` は `{main}` を求める既存の種類です"
        )
        yield Problem(cause, Text("Choose another `id`.", "別の `id` にしてください。"), place)
    outputs = (*header.outputs, *header.optional_outputs)
    for name in dict.fromkeys([main, *(own.columns if own else ())]):
        if name not in outputs:
            cause = Text(
                f"a standard for `{header.question}` must give `{name}`",
                f"`{header.question}` の基準には出力 `{name}` が必要です",
            )
            yield Problem(
                cause, Text("Add it to `outputs`.", "`outputs` に追加してください。"), tree.find("outputs").head
            )
    question = question_of(header, entries, common)
    for name, column in question.columns.items() if question else ():
        rule = entries.get(name)
        if isinstance(rule, Rule) and (
            rule.scope
            or rule.unit.dimension != column.unit.dimension
            or (known and name in outputs and rule.gives != "number")
        ):
            unit = column.unit.text or "-"
            cause = Text(
                f"`{name}` must be one value in {unit}", f"`{name}` は単位 {unit} の 1 つの値でなければなりません"
            )
            yield Problem(
                cause, Text("It stands beside those of other standards.", "他の基準と同じ列に並ぶ値です。"), rule.place
            )


def _still_expected(entries: Mapping[str, Entry], tree: Tree) -> Iterator[Problem]:
    for name, rule in entries.items():
        if isinstance(rule, Rule) and rule.is_expected:
            cause = Text(f"`{name}` is expected, and has no definition", f"継承元が求める `{name}` の定義がありません")
            remedy = Text(
                f"Give it one under `rules`: see {rule.place}.", f"`rules` で定義してください（{rule.place}）。"
            )
            yield Problem(cause, remedy, tree.find("extends").head)


def _outputs(header: Header, entries: Mapping[str, Entry], tree: Tree, broken: frozenset[str]) -> Iterator[Problem]:
    rules = {name: e for name, e in entries.items() if isinstance(e, Rule) and (tree.format > 1 or e.gives == "number")}
    for key, listed in (("outputs", header.outputs), ("optional_outputs", header.optional_outputs)):
        for index, name in enumerate(listed):
            place = tree.find(key, index).place
            if name not in rules and name not in broken:
                which = Text("", "") if tree.format > 1 else Text(" that gives a number", "数値を与える")
                cause = Text(
                    f"the output `{name}` is not a rule{which.en}", f"出力 `{name}` は{which.ja}規則ではありません"
                )
                yield Problem(cause, suggest(name, rules), place)
            elif name in rules and rules[name].scope == Scope.DEPTH:
                cause = Text(f"the output `{name}` varies within a layer", f"出力 `{name}` は層の中でも変わる値です")
                remedy = Text(
                    f"Take it at one depth, as `at({name}, tip_depth)`, or `per: layer` or `per: test`.",
                    f"`at({name}, tip_depth)` のように深度を決めるか、`per: layer` か `per: test` にしてください。",
                )
                yield Problem(cause, remedy, place)
