"""Sending a command's result to standard output or to a file, in the format that was asked for."""

import json
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kijun.base import files
from kijun.base.errors import Place, brief, error, suggest
from kijun.base.text import Lang, Text, default_language, printable
from kijun.commands.options import Language

if TYPE_CHECKING:
    from kijun.output.document import Document, Table
    from kijun.studies.stream import Stream

ANY = ("table", "json", "csv", "html", "xlsx")
_BINARY = ("xlsx", "parquet")
_SUFFIXES = {"txt": "table", "htm": "html", "yml": "yaml"}


def lang_of(chosen: Language | None) -> Lang:
    return default_language() if chosen is None else "ja" if chosen is Language.ja else "en"


def tell(words: str, to_stdout: bool = False) -> None:
    """A line for the user, which no console's encoding can make fail."""
    from kijun.output.formats.encodable import encodable

    stream = sys.stdout if to_stdout else sys.stderr
    print(encodable(printable(words), stream.encoding or "utf-8"), file=stream, flush=True)


class Delivery:
    """Made before the work starts, so that a bad format or an existing file is refused at once."""

    def __init__(
        self,
        kind: str | None,
        path: Path | None,
        force: bool,
        lang: Language | None,
        allowed: Sequence[str] = ANY,
        plot: Path | None = None,
    ) -> None:
        suffix = path.suffix.lower().lstrip(".") if path else allowed[0]
        self.kind, self.path, self.force, self.plot, self.lang = (
            kind or _SUFFIXES.get(suffix, suffix),
            path,
            force,
            plot,
            lang_of(lang),
        )
        if self.kind not in allowed:
            raise error(
                Text(
                    f"this command cannot write `{brief(self.kind)}`",
                    f"このコマンドは `{brief(self.kind)}` 形式で出力できません",
                ),
                suggest("", allowed),
            )
        if self.kind in _BINARY and not path:
            raise error(
                Text(f"{self.kind} needs a file", f"{self.kind} にはファイル名が必要です"),
                Text("Add -o FILE.", "-o でファイルを指定してください。"),
            )
        if plot and plot.suffix.lower() not in (".png", ".svg", ".pdf"):
            raise error(
                Text("a chart is .png, .svg or .pdf", "図の形式は .png、.svg、.pdf です"),
                Text("Change the name.", "ファイル名を変えてください。"),
                Place(str(plot)),
            )
        for each in filter(None, (path, plot)):
            files.refuse_overwrite(each, force)

    def write(self, content: str | bytes, path: Path | None = None) -> None:
        if target := path or self.path:
            files.write(target, content, self.force)
            self.written(target)
        else:
            sys.stdout.flush()
            sys.stdout.buffer.write(content.encode() if isinstance(content, str) else content)
            sys.stdout.buffer.flush()

    def written(self, path: Path) -> None:
        tell(Text(f"Wrote {path}", f"{path} を書き出しました")(self.lang))

    def send(
        self,
        document: Callable[[], "Document"],
        data: Callable[[Lang], Any] | None = None,
        table: Callable[[], "Table"] | None = None,
    ) -> None:
        """Only the form that is wanted is built, and the document once, even if it is both shown and plotted."""
        document = cache(document)
        if self.kind == "json" and data:
            self.json(data(self.lang))
        elif self.kind in ("csv", "xlsx") and table:
            from kijun.output.formats.sheets import to_csv, to_workbook, with_mark

            self.write(
                to_workbook([table()], self.lang)
                if self.kind == "xlsx"
                else with_mark(to_csv(table(), self.lang), bool(self.path))
            )
        elif self.kind == "parquet" and table:
            from kijun.output.formats.rows import table_frame

            self.write(table_frame(table()).to_parquet())
        elif self.kind == "html":
            from kijun.output.formats.html import to_html

            self.write(to_html(document(), self.lang))
        elif self.path:
            from kijun.output.formats.terminal import to_text

            self.write(to_text(document(), self.lang))
        else:
            self.show(document())
        self.draw(document)

    def json(self, data: Any) -> None:
        # Escapes keep JSON whole on a console that is not UTF-8.
        is_utf8 = self.path or (sys.stdout.encoding or "").lower().startswith("utf")
        self.write(
            json.dumps(data, ensure_ascii=not is_utf8, indent=1, allow_nan=False).encode(errors="backslashreplace")
            + b"\n"
        )

    def show(self, document: "Document", to_stderr: bool = False) -> None:
        from rich.console import Console

        from kijun.output.formats.terminal import show

        show(document, self.lang, Console(stderr=to_stderr))

    def draw(self, document: Callable[[], "Document"]) -> None:
        """The document's chart, if `--plot` asked for it."""
        if (path := self.plot) is None:
            return
        from kijun.output.document import Chart
        from kijun.output.formats.pictures import to_picture

        chart = next((block for block in document().blocks if isinstance(block, Chart)), None)
        if chart is None:
            tell(Text("There is nothing to plot.", "図にするデータがありません。")(self.lang))
        else:
            self.write(to_picture(chart, self.lang, path.suffix.lower()[1:]), path)

    def stream(self, stream: "Stream") -> None:
        """Write the rows if the format is one of rows. Otherwise just run through them."""
        with progress(stream.total) as advance:
            if self.kind not in ("csv", "parquet"):
                for _, done in stream.chunks:
                    advance(done)
                return
            from kijun.output.formats.rows import write_csv, write_parquet

            if self.path is None:
                write_csv(stream, sys.stdout.buffer, advance, to_file=False)
                sys.stdout.buffer.flush()
                return
            with files.atomic(self.path, self.force) as scratch:
                if self.kind == "parquet":
                    write_parquet(stream, scratch, advance)
                else:
                    with scratch.open("wb") as target:
                        write_csv(stream, target, advance, to_file=True)
        self.written(self.path)


@contextmanager
def progress(total: int) -> Iterator[Callable[[int], None]]:
    """On standard error: a bar in a terminal, or else a line every few seconds."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import Progress

        with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
            task = bar.add_task("", total=total)
            yield lambda done: bar.advance(task, done)
        return
    count, said = 0, time.monotonic()

    def advance(done: int) -> None:
        nonlocal count, said
        count += done
        if time.monotonic() - said > 2:
            said = time.monotonic()
            tell(f"{count:,} / {total:,}")

    yield advance
