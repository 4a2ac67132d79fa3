"""Small boring logs and designs on them, for the tests of the ground."""

from dataclasses import replace

from kijun.design.boring import read_boring
from support import FILES, cli, pile_in

GROUND = FILES / "ground"


def record(tag, **children):
    return f"<{tag}>" + "".join(f"<{tag}_{key}>{value}</{tag}_{key}>" for key, value in children.items()) + f"</{tag}>"


def layer(bottom, name, symbol=""):
    return record("岩石土区分", 下端深度=bottom, 岩石土名=name, 岩石土記号=symbol)


def spt(depth, blows, penetration=30):
    return record("標準貫入試験", 開始深度=depth, 合計打撃回数=blows, 合計貫入量=penetration)


def modulus(depth, value):
    return record("孔内水平載荷試験", 試験深度=depth, 変形係数=value)


def xml(*records, version="3.00"):
    return f'<ボーリング情報 DTD_version="{version}">{"".join(records)}</ボーリング情報>'.encode()


def log(*records, version="3.00", **options):
    return read_boring(xml(*records, version=version), "log", **options)


def pile_on(ground, **pile):
    return replace(pile_in([(100, "sand", 10)], **pile), ground=ground)


def levels(ground):
    return [(note.level, note.code) for note in ground.notes]


def compared(name, standard="road-current"):
    (found,) = cli("compare", GROUND / f"{name}.yaml", "-s", standard, "--format", "json").json()["results"]
    values = {key: entry["value"] for key, entry in found["values"].items()}
    return values, {note["code"]: note for note in found["notes"]}
