# The words of the grammar that classes a logged soil name (see soil.py). The list is model-written.
format: 1

# From the weakest to the strongest: an alternation takes the first class that it names.
nouns:
  clay: [粘土, 粘性土, 粘質土, シルト, ローム, 有機質土, 有機土, 腐植土, 腐食土, 泥炭, ピート, 黒泥, 黒ボク, 黒ぼく, ヘドロ, 泥土, 泥, 細粒土]
  sand: [砂, 砂質土, マサ, まさ, 真砂, シラス, しらす]
  gravel: [礫, れき, レキ, 砂礫, 砂れき, 砂レキ, 礫質土, 玉石, 転石, 砂利, 砕石, 栗石, 岩塊, 岩砕, 岩屑, 岩片, ズリ, ずり]
  rock: [岩, 砂岩, 礫岩, れき岩, レキ岩, 泥岩, シルト岩, 粘土岩, 礫凝灰岩, 岩盤, チャート, ペグマタイト, ホルンフェルス, デイサイト, アプライト, 土丹]

# A noun followed by one of these only describes the noun that comes after it.
mixed: [混じり, 混り, まじり, 交じり, 交り, 混入, 混]
describing: [質, 含有, 含み, を含む, を挟む, を伴う, 挟在]

alternation: [互層]
joiners: [・, ·, 、, ",", "~", 〜, /, と, 及び, および]

# Made ground. With no material named it is `other`, whatever its symbol.
fill: [盛土, 盛り土, 埋土, 埋め土, 埋戻, 埋め戻, 埋立, 表土, 客土, 耕作土, 耕土, 舗装, アスファルト, アスコン, コンクリート, 路盤, 人工材料, 改良土, 廃棄物]

# A cavity is `other`. Its symbol also stands for volcanic clay, so it counts only where the name says nothing.
cavity: {words: [空洞, cavity], absent: [なし, 無し, はない], symbol: CV}

# JGS symbols, by their first letter. One with a small letter (Gr, Ss, Sh) is a rock or a formation, not a JGS soil.
symbols: {G: gravel, S: sand, M: clay, C: clay}
