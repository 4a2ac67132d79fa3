"""`init --example`: the shipped examples, for a user who has no checkout."""

from pathlib import Path

from kijun.base import files
from kijun.base.errors import brief, error, suggest
from kijun.base.text import Lang, Text
from kijun.commands.delivery import tell
from kijun.reading.folder import read_yaml

EVERY = "all"


def copy_example(name: str, target: Path | None, force: bool, lang: Lang) -> None:
    """`target` is the design's file, or a folder. All of them go into `examples` by default."""
    source = files.shipped("examples")
    designs = {path.stem: path for path in sorted(source.glob("*.yaml"))}
    if (name := name.removesuffix(".yaml")) not in (*designs, EVERY):
        cause = Text(f"there is no example `{brief(name)}`", f"`{brief(name)}` という例題はありません")
        raise error(cause, suggest("", [*designs, EVERY]))
    if name == EVERY:
        folder = target or Path("examples")
        kept = (path for path in sorted(source.rglob("*")) if path.is_file() and path.suffix not in (".py", ".pyc"))
        copies, first = {folder / path.relative_to(source): path for path in kept}, folder / "pier.yaml"
    else:
        first = target if target and target.suffix else (target or Path()) / designs[name].name
        named = (each.value for each in read_yaml(designs[name]).find("ground").fields.values())
        needed = (each for each in named if isinstance(each, str) and (source / each).is_file())
        copies = {first: designs[name]} | {first.parent / each: source / each for each in needed}
    # Two examples may share a log, which is then there already.
    wanted = {to: content for to, path in copies.items() if not _holds(to, content := path.read_bytes())}
    for path in wanted:
        files.refuse_overwrite(path, force)
    for path, content in wanted.items():
        files.folder(path.parent)
        files.write(path, content, force)
    said = Text(
        f"Wrote {len(wanted)} files. Try: kijun compare {first}",
        f"{len(wanted)} 個のファイルを書き出しました。次に kijun compare {first} を実行してください",
    )
    tell(said(lang))


def _holds(path: Path, content: bytes) -> bool:
    return files.read_head(path, len(content) + 1) == content
