"""The keys of tables that programs read. CSV has them as they are, and a Japanese workbook has their labels."""

from kijun.base.notes import LABELS
from kijun.base.text import Keyed
from kijun.output.document import Column
from kijun.standard.standard import Standard

_JAPANESE = {
    "question": "求める値",
    "standard": "基準",
    "version": "版",
    "status": "状態",
    "ratio": "比",
    "baseline": "比較元",
    "draft": "試案",
    "notes": "注記",
    "digest": "ダイジェスト",
    "verdict": "判定",
    "checks": "照査",
    "case": "決定ケース",
    "not_checked": "照査していない項目",
    "name": "名称",
    "kind": "種別",
    "action": "変更の種類",
    "old": "旧",
    "new": "新",
    "source": "出典",
    "value": "値",
    "basis": "根拠",
    "document": "文献",
    "at": "箇所",
    "printed": "原典の記載",
    "doubtful": "要確認",
    "reason": "理由",
    "survey": "地盤調査法",
    "limit": "耐力",
    "sense": "曲げの向き",
    "beta": "β",
    "target": "βT",
    "psi": "Ψ",
    "phi": "Φ",
    "psi1": "Ψ1",
    "psi2": "Ψ2",
    "failures": "超過回数",
    "counted": "試行回数",
    "test": "試験",
    "method": "施工法",
    "soil": "土質",
    "N": "N",
    "displacement": "y/D",
    "count": "件数",
    "bias": "バイアス",
    "sd": "標準偏差",
    "cov": "変動係数",
    "with_caution": "注意付きの件数",
    "left_out": "除外",
    "diameter": "杭径",
    "tip_depth": "先端深度",
    "length": "杭長",
    "fails_again": "支持力が不足する深度",
    "clear_tip": "注意なし先端",
    "clear_tip_depth": "注意なし先端深度",
    "clear_tip_notes": "注意なし先端の注記",
    "cell": "表の値",
    "number": "式中の数値",
    "constant": "定数",
    "rule": "算定式",
    "table": "表",
    "use": "参照する基準",
    "analysis": "解析",
    "input": "入力",
    "check": "照査",
    "header": "基準全体",
    "note": "注記",
    "added": "追加",
    "removed": "削除",
    "changed": "変更",
    "found": "あり",
    "none": "なし",
    "nominal": "特性値",
    "mean": "平均",
    "all": "全体",
}
_LONG = ("notes", "checks", "not_checked", "old", "new", "value", "reason", "left_out")


def key(name: str, **otherwise: str) -> Keyed:
    """`otherwise` has the label of a key that means something else in this table."""
    return Keyed(name, (_JAPANESE | otherwise)[name])


def keyed(*names: str) -> list[Column]:
    return [Column(key(name), wraps=name in _LONG) for name in names]


def kind_key(kind: str) -> Keyed:
    """Of an entry."""
    return key(kind, limit="適用条件", case="場合分け")


def status_key(status: str) -> Keyed:
    return Keyed(status, LABELS[status])


def truth_key(truth: bool) -> Keyed:
    return Keyed("true", "はい") if truth else Keyed("false", "いいえ")


def id_of(standard: Standard) -> Keyed:
    return Keyed(standard.id, standard.short_title)


def spaced(name: Keyed) -> Keyed:
    """A cell's name, which can then be wrapped."""
    return Keyed(name.replace(",", ", "), name.ja)
