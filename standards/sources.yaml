# The papers that the shipped standards cite. All figures in them are model-transcribed from text copies of these
# papers, in which figures and many equations are lost. None comes from the code books themselves.
# What other programs do is known at second hand: they were not run here.
format: 1
documents:
  road-axial:
    short: 横幕ほか
    ja: 横幕・白戸・中谷「杭の鉛直支持力推定式の作成方法の標準化とそれに基づく推定式の見直し」
    en: 横幕・白戸・中谷「杭の鉛直支持力推定式の作成方法の標準化とそれに基づく推定式の見直し」 (road bridges, axial capacity)
  railway-axial:
    short: 鉄道の報文
    ja: 鉄道構造物の杭の支持力算定式の見直しに関する報文（参照した写しには題名と著者がない）
    en: A paper on revising the pile capacity formulas for railway structures (our copy has lost its title and authors)
  aij-bayes:
    short: 建築の論文
    ja: 「複数本のボーリングデータと載荷試験結果から設計用限界杭支持力を算定する方法について（その2 例題）」
    en: 「複数本のボーリングデータと載荷試験結果から設計用限界杭支持力を算定する方法について（その2 例題）」 (buildings, limit capacity, part 2)
  road-kh:
    short: 水平抵抗の研究
    ja: 「ひずみレベルに着目した地盤水平抵抗の評価に関する研究」
    en: 「ひずみレベルに着目した地盤水平抵抗の評価に関する研究」 (road bridges, horizontal subgrade reaction)
  road-partial-factors:
    short: 西田ほか
    ja: 西田・七澤・河野・北浦・鈴木「地盤調査法や施工法の違いを考慮した道路橋杭基礎の部材照査に用いる部分係数の検討」
    en: 西田・七澤・河野・北浦・鈴木「地盤調査法や施工法の違いを考慮した道路橋杭基礎の部材照査に用いる部分係数の検討」 (road bridges, partial factors)
  # Other programs, which are the only witnesses of the later editions and of the stability check.
  uc-1:
    short: UC-1 計算例
    ja: FORUM8 UC-1 の計算例（平成24年道示による。qua2psy10-web/claude-work-piles に引用されたもの）
    en: Sample reports of FORUM8 UC-1 under the 2012 road code, as quoted in qua2psy10-web/claude-work-piles
  soil-jr:
    short: SOIL-JR 出力
    ja: 鉄道総研 SOIL-JR 5.2.3 の出力と設計者の計算書（sasaco/WebPier に収録）
    en: Output of the railway institute's SOIL-JR 5.2.3, and a designer's calculation sheet, in sasaco/WebPier
  pile-design:
    short: 杭設計プログラム
    ja: 杭の設計プログラム ns03909/PileDesign_0
    en: The pile design program ns03909/PileDesign_0
  w-geo:
    short: 地盤計算ライブラリ
    ja: 地盤計算ライブラリ yuda-lyu/w-geo
    en: The geotechnical library yuda-lyu/w-geo
