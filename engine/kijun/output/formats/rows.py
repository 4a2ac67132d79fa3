"""A stream of rows as CSV, Parquet or a data frame, through Arrow."""

import csv
import io
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any

import pyarrow as pa

from kijun.base import bounds
from kijun.base.text import Text
from kijun.output.document import Table
from kijun.output.formats.plain import heading
from kijun.output.formats.sheets import as_literal, cell_value, with_mark
from kijun.studies.parallel import in_parallel
from kijun.studies.stream import Chunk, Coded, Stream

if TYPE_CHECKING:
    import pandas as pd

Progress = Callable[[int], None]

_TYPES = {float: pa.float64(), int: pa.int64(), str: pa.dictionary(pa.int32(), pa.string())}


def _schema(stream: Stream) -> Any:
    return pa.schema([(name, _TYPES[kind]) for name, kind in stream.columns.items()])


def _table(schema: Any, chunk: Chunk, as_text: Callable[[str], str] = str) -> Any:
    size, arrays = len(chunk["design"]), []
    for field in schema:
        column = chunk.get(field.name)
        if isinstance(column, Coded):
            distinct = pa.array([as_text(text) for text in column.texts], pa.string()).dictionary_encode()
            arrays.append(
                pa.DictionaryArray.from_arrays(
                    distinct.indices.take(pa.array(column.index, mask=column.index < 0)), distinct.dictionary
                )
            )
        else:
            arrays.append(
                pa.nulls(size, field.type) if column is None else pa.array(column, field.type, from_pandas=True)
            )
    return pa.Table.from_arrays(arrays, schema=schema)


def _filled(stream: Stream, progress: Progress) -> Iterator[Chunk]:
    for chunk, done in stream.chunks:
        if chunk:
            yield chunk
        progress(done)


def write_csv(stream: Stream, target: IO[bytes], progress: Progress, to_file: bool) -> None:
    import pyarrow.csv

    schema, header = _schema(stream), io.StringIO()
    csv.writer(header, lineterminator="\n").writerow(map(as_literal, stream.columns))
    target.write(with_mark(header.getvalue().encode(), to_file or not stream.is_ascii))

    def encoded(chunk: Chunk) -> Any:
        sink = pa.BufferOutputStream()
        pyarrow.csv.write_csv(_table(schema, chunk, as_literal), sink, pyarrow.csv.WriteOptions(include_header=False))
        return sink.getvalue()

    for content in in_parallel(encoded, _filled(stream, progress)):
        target.write(content)


def write_parquet(stream: Stream, path: Path, progress: Progress) -> None:
    import pyarrow.parquet

    schema = _schema(stream)
    texts = [name for name, kind in stream.columns.items() if kind is str]
    with pyarrow.parquet.ParquetWriter(path, schema, use_dictionary=texts) as writer:
        for chunk in _filled(stream, progress):
            writer.write_table(_table(schema, chunk))


def to_frame(stream: Stream, rows: int) -> "pd.DataFrame":
    bounds.at_most(
        rows,
        bounds.FRAME_ROWS,
        Text("rows for a data frame (write Parquet instead)", "データフレームの行数（Parquet に書き出してください）"),
    )
    schema = _schema(stream)
    tables = [_table(schema, chunk) for chunk in _filled(stream, lambda _: None)]
    frame: pd.DataFrame = pa.concat_tables(tables or [schema.empty_table()]).to_pandas()
    return frame


def table_frame(table: Table) -> "pd.DataFrame":
    import pandas as pd

    rows = [[cell_value(cell, "en") for cell in row] for row in table.rows]
    frame = pd.DataFrame(rows, columns=[heading(column, "en") for column in table.columns])
    return frame.astype({name: float for index, name in enumerate(frame.columns) if table.is_numeric(index)})
