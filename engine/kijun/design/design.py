"""A design, loaded and checked: what is built, and the ground that it stands in."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from kijun.base.errors import KijunError, Place, Problem, error
from kijun.base.text import Text, exact
from kijun.design.blows import Blows
from kijun.design.constraints import breaches
from kijun.design.foundation import LoadCase, Plan, read_foundation, refuse_empty_cases
from kijun.design.ground import NO_GROUND, Ground
from kijun.design.layers import GroundReader
from kijun.design.models import BarRing, BoringCount, BoringFiles, DesignFile, models_of, required_in
from kijun.design.survey import survey_rules
from kijun.reading.folder import Disk, Folder
from kijun.reading.model import validate
from kijun.reading.tree import Tree
from kijun.vocabulary.merging import for_designs
from kijun.vocabulary.terms import LOADS, Given, Vocabulary


@dataclass(frozen=True)
class Design:
    """`inputs` holds what was given, by its key in the `vocabulary`, in kN and m. `sections` are the parts written.

    `spt_cap` is None where the design leaves it to each standard. `tree` is what it was read from.
    """

    title: str
    inputs: Mapping[str, Given]
    ground: Ground = field(repr=False)
    vocabulary: Vocabulary = field(repr=False, compare=False)
    sections: frozenset[str] = frozenset({"pile"})
    site_grounds: tuple[Ground, ...] = field(default=(), repr=False)
    site_standard: Tree | None = field(default=None, repr=False)
    plan: Plan = field(default=Plan(), repr=False)
    bars: tuple[BarRing, ...] = field(default=(), repr=False)
    spt_cap: float | None = field(default=None, repr=False)
    folder: Folder = field(default=Disk(), repr=False, compare=False)
    tree: Tree = field(default=Tree(None, Place("")), repr=False, compare=False)
    cases: tuple[LoadCase, ...] = field(default=(), repr=False)

    @property
    def has_pile(self) -> bool:
        return "tip_depth" in self.inputs

    @property
    def has_ground(self) -> bool:
        return self.ground is not NO_GROUND

    @property
    def water_depth(self) -> float | None:
        """As the design or its log gives it, if a standard of the run reads it."""
        value = {**self.ground.defaults, **self.inputs}.get(survey_rules()[0].path)
        return value if isinstance(value, float) else None

    def under(self, running: Sequence[Vocabulary]) -> "Design":
        """For standards with these vocabularies. It is read again if they know keys that it passed over."""
        common = self.vocabulary.common
        if self.vocabulary.covers(for_designs(common, tuple(running))):
            return self
        return read_design(self.tree, self.folder, for_designs(common, tuple(running), (self.vocabulary,)))

    def lack(self, pile: bool, ground: bool) -> KijunError | None:
        """Why a standard that reads a `pile`, or the `ground`, cannot be run on it."""
        if pile and not self.has_pile:
            remedy = Text(
                "Add `pile:` with its `method`, `diameter` and `tip_depth`.",
                "`pile:` に `method`、`diameter`、`tip_depth` を書いてください。",
            )
            return error(Text("`pile` is missing", "`pile` がありません"), remedy, self.tree.find("pile").head)
        if ground and not self.has_ground:
            cause = Text("`ground` is missing", "`ground` がありません")
            if self.tree.find("ground") is not self.tree:
                cause = Text(
                    "`ground` needs either `layers` or `boring`", "`ground` には `layers` か `boring` が必要です"
                )
            remedy = Text(
                "Add `ground:` with `layers` or `boring`.", "`ground:` に `layers` か `boring` を書いてください。"
            )
            return error(cause, remedy, self.tree.find("ground").head)
        return None


def read_design(tree: Tree, folder: Folder, vocabulary: Vocabulary, known_ground: Ground | None = None) -> Design:
    """`known_ground` saves reading the same layers again for each of many designs."""
    refuse_empty_cases(tree, [known.last_key for known in required_in(LOADS, vocabulary)])
    file = validate(models_of(vocabulary).file, tree)
    inputs: dict[str, Given] = {"head_depth": 0.0, "load_test_count": 0.0, "load_test_sum": 0.0}
    inputs |= {key: value for key, value in file.stated().items() if not isinstance(value, Blows)}
    section, foundation = file.ground, file.foundation
    reader = GroundReader(folder, vocabulary, section.spt_cap if section else None)
    site_grounds = _site(file, tree, reader, inputs)
    ground = site_grounds[0] if site_grounds else NO_GROUND
    if section and (
        section.layers is not None
        or section.boring
        or (not site_grounds and (section.spt or section.overrides or section.laboratory))
    ):
        ground = known_ground or reader.section(section, tree.find("ground"))
    plan, cases = read_foundation(foundation, tree.find("foundation"))
    design = Design(
        file.title or "",
        inputs,
        ground,
        vocabulary,
        frozenset(tree.fields),
        site_grounds,
        tree.find("site", "standard") if file.site and file.site.standard else None,
        plan,
        tuple(foundation.section.bars) if foundation and foundation.section else (),
        reader.cap,
        folder,
        tree,
        cases,
    )
    if problems := _breaches(design):
        raise KijunError(*problems)
    return design


def _site(file: DesignFile, tree: Tree, reader: GroundReader, inputs: dict[str, Given]) -> tuple[Ground, ...]:
    if file.site is None:
        return ()
    inputs |= {"load_test_count": float(len(file.site.load_tests)), "load_test_sum": float(sum(file.site.load_tests))}
    if file.site.borings is None:
        return ()
    borings = tree.find("site", "borings")
    alone = Tree({"borings": borings}, borings.place)
    if not isinstance(borings.value, list):
        inputs["borings"] = float(validate(BoringCount, alone).borings)
        return ()
    names = validate(BoringFiles, alone).borings
    if len(set(names)) < len(names):
        remedy = Text("List each boring once.", "各ボーリングは 1 回だけ書いてください。")
        raise error(Text("a boring is listed twice", "同じボーリングが重複しています"), remedy, borings.head)
    inputs["borings"] = float(len(names))
    return tuple(map(reader.boring, borings.items))


def _breaches(design: Design) -> list[Problem]:
    shortest = min((design.ground, *design.site_grounds), key=lambda ground: ground.bottom)
    numbers = {key: value for key, value in design.inputs.items() if isinstance(value, float)}
    problems = []
    for constraint, _, sides, ring in breaches(
        numbers | {"log_bottom": design.ground.bottom}, design.bars, design.site_grounds
    ):
        values = ", ".join(f"{name} = {exact(round(float(value), 6))} m" for name, value in sides.items())
        log = f", {shortest.name}" if "log_bottom" in sides and shortest.name else ""
        blamed = design.vocabulary.inputs[constraint.blame].path.split(".")
        place = design.tree.find(*blamed) if ring is None else design.tree.find("foundation", "section", "bars", ring)
        problems.append(Problem(constraint.cause + f" ({values}{log})", constraint.remedy, place.place))
    return problems
