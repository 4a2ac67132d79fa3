"""Help and usage errors in Japanese. Typer words them itself, in English, and has no way to be given a translation."""

import re

from kijun.base.text import Lang

_PLACEHOLDERS = {
    "ID[@VERSION]|FILE": "基準",
    "ID|FILE": "基準",
    "FOLDER|ZIP|TABLE": "入力",
    "NAME=VALUES": "名前=値の範囲",
    "NAME=VALUE": "名前=値",
    "OPTIONS": "オプション",
    "COMMAND": "コマンド",
    "ARGS": "引数",
    "DESIGN": "設計ファイル",
    "FILE": "ファイル",
    "FOLDER": "フォルダー",
    "PATH": "パス",
    "TABLE": "表",
    "NAME": "名前",
    "LENGTH": "長さ",
    "DEPTH": "深度",
    "FORCE": "力",
    "METHOD": "施工法",
    "BASIS": "根拠",
    "DATE": "日付",
    "TEXT": "文字列",
    "INTEGER RANGE": "整数",
    "INTEGER": "整数",
    "FLOAT RANGE": "数値",
    "FLOAT": "数値",
}
_PHRASES = {
    r"Usage: ": "使い方: ",
    r"(?m)^Arguments:": "引数:",
    r"(?m)^Options:": "オプション:",
    r"(?m)^Commands:": "コマンド:",
    r"Show\s+this\s+message\s+and\s+exit\.": "この説明を表示します。",
    r"\[required\]": "[必須]",
    r";\s+required\]": "、必須]",
    r"\[default:\s+lengths\]|\[default:\s+laboratory\]": "[既定で有効]",
    r"\[default:\s+": "[省略時: ",
    r"<int(?: range)?>": "整数",
    r"<float(?: range)?>": "数値",
    r"Try '(.*)' for help\.": r"使い方は `\1` で確認できます。",
    r"Error: ": "エラー: ",
    r"Missing argument '(.*)'\.": r"引数「\1」がありません。",
    r"Missing option '(.*)'\.": r"オプション '\1' が必要です。",
    r"Missing command\.": "コマンドを指定してください。",
    r"No such command '(.*?)'\.": r"`\1` というコマンドはありません。",
    r"No such option:? '?(-[^\s'.]+)'?\.?": r"\1 というオプションはありません。",
    r"\(?(?:Did you mean (?:one of: )?|Possible options: )([^?)]*)\??\)?": r"`\1` ではありませんか。",
    r"Got unexpected extra argument(?:s|\(s\))? \((.*)\)": r"余分な引数があります: `\1`",
    r"Option '(.*)' requires an argument\.": r"オプション \1 には値が必要です。",
    r"Option '(.*)' does not take a value\.": r"オプション \1 に値は付けられません。",
    r"Invalid value for (.*?): ": r"\1 の値が正しくありません: ",
    r"'(.*)' is not one of (.*)\.": r"`\1` は使えません。`\2` から選んでください。",
    r"'(.*)' is not a valid (?:int|integer)(?: range)?\.": r"`\1` は整数ではありません。",
    r"'(.*)' is not a valid float(?: range)?\.": r"`\1` は数値ではありません。",
    r"(\S+) is not in the range (.*)\.": r"\1 は範囲（\2）の外です。",
    r"(?:Path|File) '(.*)' is not readable\.": r"`\1` を読めません。",
    r"Aborted\.?!?": "中止しました。",
}
_PLACEHOLDER = re.compile(rf"(?<![\w`])({'|'.join(map(re.escape, _PLACEHOLDERS))})(?![\w`])")


def translated(words: str, lang: Lang) -> str:
    if lang != "ja":
        return words
    for phrase, japanese in _PHRASES.items():
        words = re.sub(phrase, japanese, words)
    return _PLACEHOLDER.sub(lambda match: _PLACEHOLDERS[match[1]], words)
