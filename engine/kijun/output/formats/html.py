"""A document as one self-contained page, or as a fragment of one. Jinja escapes everything but MathML and charts."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from kijun.base.text import Lang, Text, join
from kijun.library.catalogue import cited_as
from kijun.output.document import Block, Chart, Document, Math, Sources
from kijun.output.formats.plain import plain, remark
from kijun.standard.entries import Source

TEMPLATES = Path(__file__).with_name("templates")


@cache
def environment() -> jinja2.Environment:
    found = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    found.filters["kind"] = lambda value: type(value).__name__
    return found


class _Page:
    """What a template needs. It numbers the sources as they are met, for the footnotes."""

    def __init__(self, document: Document, lang: Lang) -> None:
        self.document, self.lang = document, lang
        self.sources: dict[Source, int] = {}
        self.charts = 0
        self.has_sources = any(isinstance(block, Sources) for block in document.blocks)

    def words(self, cell: Any) -> str:
        return plain(cell, self.lang)

    def say(self, en: str, ja: str) -> str:
        return Text(en, ja)(self.lang)

    def footnote(self, source: Source) -> int:
        return self.sources.setdefault(source, len(self.sources) + 1)

    def uncited(self, further: Sequence[tuple[Text, Source]]) -> dict[Source, Text]:
        """Those that get a number only now, with what rests on each."""
        new = dict.fromkeys(source for _, source in further if source not in self.sources)
        for source in new:
            self.footnote(source)
        return {source: join(dict.fromkeys(title for title, its in further if its == source)) for source in new}

    def remark(self, source: Source) -> str:
        return self.words(remark(source))

    def cited(self) -> dict[str, Text]:
        return {
            cited_as(name)(self.lang): title
            for name, title in self.document.documents.items()
            if any(s.document == name for s in self.sources)
        }

    def math(self, math: Math) -> Markup:
        from kijun.output.formats.mathml import to_mathml

        return Markup(to_mathml(math, self.lang))

    def chart(self, chart: Chart) -> Markup:
        from kijun.output.formats.pictures import to_inline_svg

        self.charts += 1
        return Markup(to_inline_svg(chart, self.lang, f"c{self.charts}"))


def to_html(document: Document, lang: Lang) -> str:
    return environment().get_template("document.html").render(page=_Page(document, lang))


def to_fragment(blocks: Sequence[Block], lang: Lang, documents: dict[str, Text] | None = None) -> str:
    return environment().get_template("blocks.html").render(page=_Page(Document("", blocks, documents or {}), lang))
