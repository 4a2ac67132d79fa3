"""How large an input may be. Each bound is well above real use; `docs/files.md` lists them."""

from kijun.base.errors import Place, error
from kijun.base.text import Text

YAML_BYTES = 2 * 2**20
YAML_DEPTH = 20
YAML_VALUES = 50_000
XML_BYTES = 20 * 2**20
ZIP_FILES = 500_000
ZIP_XML_BYTES = 20 * 2**30
TABLE_BYTES = 50 * 2**20
UNZIPPED_BYTES = 100 * 2**20
TABLE_ROWS = 200_000
TABLE_COLUMNS = 200
TABLE_CELLS = 4_000_000
REQUEST_BYTES = 16 * 2**20
LOAD_CASES = 100
LAYERS = 2_000
SPT_TESTS = 5_000
SAMPLES = 5_000

FORMULA_LENGTH = 1_000
FORMULA_DEPTH = 40
CHAIN_DEPTH = 120
EXPONENT = 50
ENTRIES = 500
STANDARD_CELLS = 10_000
STANDARD_DEPTH = 8
USES = 4
NESTED_OVER_DEPTH = 6
PIECES = 1_024
EXAMPLES = 100

BATCH_ROWS = 200_000_000
FRAME_ROWS = 20_000_000
VARIANTS = 1_000
GROUND_VARIANTS = 20_000


def at_most(count: int, bound: int, things: Text, place: Place | None = None) -> None:
    if count > bound:
        raise error(
            Text(f"too many {things.en}: the limit is {bound:,}", f"{things.ja}が多すぎます。上限は {bound:,} です"),
            Text("Make it smaller, or split it into parts.", "小さくするか、分割してください。"),
            place,
        )
