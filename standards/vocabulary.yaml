# What a formula may name. `path` is where a design file states an input, `also` lists other ways to write it in a
# table's header or as a value, and `usual` (in `unit`) is the range outside which Kijun suspects a wrong unit.
# The ranges are Kijun's own guard against slips. They come from no standard and change no number.
# `form` is how a design may write it: a depth as GL-3 m, a diameter as φ800 mm, blows as 50/12. A `required` key must
# be in any design that has its section.
# `tie` names an entry of `ties`, for an input whose value holds only for the pile as it was written.
format: 1

words:
  method:
    driven_open: {ja: 打込み杭（先端開放）, en: "driven, open end", also: [打撃工法(先端開放), 打撃工法(先端解放), 先端開放打込み杭, 打込み杭(開端), 打ち込み杭(先端開放), 開端杭]}
    driven_closed: {ja: 打込み杭（先端閉鎖）, en: "driven, closed end", also: [打撃工法(先端閉鎖), 打撃工法(先端閉塞), 打込み杭(先端閉塞), 先端閉鎖打込み杭, 打込み杭(閉端), 打ち込み杭(先端閉鎖), 閉端杭]}
    vibro: {ja: バイブロハンマ工法, en: vibro-hammer, also: [バイブロハンマ, バイブロハンマー, バイブロ, 打込み杭(バイブロハンマ工法)]}
    cast_in_place: {ja: 場所打ち杭, en: cast-in-place, also: [場所打杭, 場所打ちコンクリート杭]}
    inner_excavation: {ja: 中掘り杭, en: inner excavation, also: [中掘杭, 中堀り杭, 中堀杭, 中掘り先端根固め杭]}
    soil_cement: {ja: 鋼管ソイルセメント杭, en: steel pipe soil-cement, also: [ソイルセメント杭]}
    rotary: {ja: 回転杭, en: rotary, also: [回転圧入杭, 回転貫入杭]}
    prebored: {ja: プレボーリング杭, en: prebored}
  soil:
    clay: {ja: 粘性土, en: clay}
    sand: {ja: 砂質土, en: sand}
    gravel: {ja: 砂礫, en: gravel}
    rock: {ja: 岩盤, en: rock}
    other: {ja: その他, en: other}
  condition:
    normal: {ja: 常時, en: normal}
    seismic: {ja: 地震時, en: seismic}
  material:
    steel_pipe: {ja: 鋼管, en: steel pipe, also: [鋼管杭]}
    reinforced_concrete: {ja: 鉄筋コンクリート, en: reinforced concrete, also: [RC]}
    precast_concrete: {ja: 既製コンクリート, en: precast concrete, also: [既製コンクリート杭, PHC]}
  tip_support:
    hinged: {ja: ヒンジ, en: hinged}
    free: {ja: 自由, en: free}
    fixed: {ja: 固定, en: fixed}
  survey:
    pile_load_test: {ja: 水平載荷試験, en: lateral load test}
    modulus_test: {ja: 孔内水平載荷試験又は室内試験, en: borehole or laboratory test, also: [孔内水平載荷試験, 室内試験]}
    spt_sand: {ja: 標準貫入試験（砂質土主体）, en: "SPT, mainly sand"}
    spt_clay: {ja: 標準貫入試験（粘性土主体）, en: "SPT, mainly clay"}
    spt_soft: {ja: 標準貫入試験（N < 5）, en: "SPT, N < 5"}

inputs:
  method: {path: pile.method, words: method, required: true, label: {ja: 施工法, en: Method}, also: [工法, 杭工法, 杭種, 杭の種別]}
  diameter: {path: pile.diameter, unit: m, usual: [0.1, 8], sign: positive, form: diameter, required: true, symbol: Dp, label: {ja: 杭径, en: Diameter}, also: [D, 直径]}
  head_depth: {path: pile.head_depth, unit: m, usual: [0, 100], sign: not_negative, form: depth, symbol: z0, label: {ja: 杭頭深度, en: Head depth}}
  tip_depth: {path: pile.tip_depth, unit: m, usual: [1, 200], sign: not_negative, form: depth, required: true, symbol: zp, label: {ja: 杭先端深度, en: Tip depth}, also: [先端深度]}
  column_diameter: {path: pile.column_diameter, unit: m, usual: [0.1, 8], sign: positive, form: diameter, symbol: Dsc, label: {ja: ソイルセメント柱径, en: Column diameter}, also: [固化体径]}
  root_length: {path: pile.root_length, unit: m, usual: [0.05, 30], sign: not_negative, symbol: Lr, label: {ja: 根固め部の長さ, en: Root length}, also: [根固め長]}
  min_embedment: {path: pile.min_embedment, unit: m, usual: [0.05, 30], sign: not_negative, symbol: Df, label: {ja: 最低根入れ深さ, en: Minimum embedment}}
  wing_diameter: {path: pile.wing_diameter, unit: m, usual: [0.1, 8], sign: positive, form: diameter, symbol: Dw, label: {ja: 羽根径, en: Wing diameter}}
  wing_opening: {path: pile.wing_opening, unit: m, usual: [0.02, 8], sign: not_negative, form: diameter, symbol: Dwi, label: {ja: 羽根開口径, en: Wing opening}}
  bending_stiffness: {path: pile.bending_stiffness, unit: kN*m^2, usual: [500, 1e10], tie: stiffness_kept, sign: positive, symbol: EI, label: {ja: 曲げ剛性, en: Bending stiffness}, also: [EI]}
  axial_stiffness: {path: pile.axial_stiffness, unit: kN, usual: [5e4, 1e10], tie: stiffness_kept, sign: positive, symbol: EA, label: {ja: 軸剛性, en: Axial stiffness}, also: [EA]}
  bearing_top: {path: ground.bearing_top, unit: m, usual: [0, 200], sign: not_negative, form: depth, symbol: zb, label: {ja: 支持層上端深度, en: Top of the bearing stratum}, also: [支持層上端]}
  log_bottom: {unit: m, usual: [1, 1000], label: {ja: 柱状図の下端深度, en: Bottom of the log}}

  soil: {per: layer, path: ground.layers.soil, words: soil, form: soil, required: true, label: {ja: 土質, en: Soil}, also: [土質区分, 土質分類, 地盤種別, class, soil type]}
  N: {per: layer, path: ground.layers.N, usual: [0, 1500], form: blows, symbol: N, label: {ja: N値, en: N value}, also: [平均N値, 設計N値, SPT N]}
  c: {per: layer, path: ground.layers.c, unit: kPa, usual: [1, 2500], sign: not_negative, symbol: c, label: {ja: 粘着力, en: Cohesion}, also: [Cu]}
  qu: {per: layer, path: ground.layers.qu, unit: kPa, usual: [2, 5000], sign: not_negative, symbol: qu, label: {ja: 一軸圧縮強度, en: Unconfined strength}, also: [一軸圧縮強さ]}
  E_plate: {per: layer, path: ground.layers.E_plate, unit: kPa, usual: [100, 5e6], sign: positive, symbol: Ep, label: {ja: 変形係数（平板載荷試験）, en: Plate test modulus}, also: [平板載荷試験]}
  E_borehole: {per: layer, path: ground.layers.E_borehole, unit: kPa, usual: [100, 5e6], sign: positive, symbol: Eb, label: {ja: 変形係数（孔内水平載荷試験）, en: Borehole test modulus}, also: [孔内水平載荷試験]}
  E_lab: {per: layer, path: ground.layers.E_lab, unit: kPa, usual: [100, 5e6], sign: positive, symbol: Ec, label: {ja: 変形係数（室内試験）, en: Laboratory modulus}, also: [室内試験, E50]}
  N_spt: {per: slice, symbol: N, label: {ja: 深度ごとのN値, en: N at a depth}}

  load_normal: {path: loads.normal, unit: kN, usual: [10, 5e5], sign: positive, symbol: P, label: {ja: 常時の押込み荷重, en: Normal axial load}}
  load_seismic: {path: loads.seismic, unit: kN, usual: [10, 5e5], sign: positive, symbol: P′, label: {ja: 地震時の押込み荷重, en: Seismic axial load}}
  f_rf: {path: factors.f_rf, usual: [0.05, 1.5], sign: positive, required: true, symbol: frf, label: {ja: 周面の地盤抵抗係数, en: Shaft resistance factor}}
  f_rp: {path: factors.f_rp, usual: [0.05, 1.5], sign: positive, required: true, symbol: frp, label: {ja: 先端の地盤抵抗係数, en: Tip resistance factor}}

  condition: {path: lateral.condition, words: condition, label: {ja: 荷重状態, en: Condition}}
  displacement: {path: lateral.displacement, unit: m, usual: [0.0001, 1], sign: positive, symbol: y, label: {ja: 着目変位量, en: Displacement}}

  borings: {path: site.borings, form: count, symbol: n, label: {ja: ボーリング本数, en: Number of borings}}
  spatial_cov: {path: site.spatial_cov, usual: [0, 1.5], sign: not_negative, symbol: V1, label: {ja: 空間的な変動係数, en: Spatial COV}}
  load_factor: {path: site.load_factor, usual: [0.5, 5], sign: positive, symbol: γ, label: {ja: 荷重係数, en: Load factor}}
  load_test_count: {tie: load_test_dropped, symbol: m, label: {ja: 載荷試験の数, en: Number of load tests}}
  load_test_sum: {unit: kN, tie: load_test_dropped, symbol: ΣRt, label: {ja: 載荷試験結果の合計, en: Sum of the load tests}}

  V: {path: foundation.loads.V, unit: kN, required: true, symbol: V, label: {ja: フーチング底面の鉛直力, en: Vertical load on the footing}}
  H: {path: foundation.loads.H, unit: kN, required: true, symbol: H, label: {ja: フーチング底面の水平力, en: Horizontal load on the footing}}
  M: {path: foundation.loads.M, unit: kN*m, required: true, symbol: M, label: {ja: フーチング底面のモーメント, en: Moment on the footing}}
  # No formula can have this name. A standard that wants the value declares `condition` for itself, `per: case`.
  foundation.cases.condition: {per: case, path: foundation.cases.condition, words: condition, required: true, label: {ja: 荷重状態, en: Condition}}
  tip_support: {path: foundation.tip_support, words: tip_support, label: {ja: 杭先端の支持条件, en: Tip support}}
  material: {path: foundation.section.material, words: material, label: {ja: 杭体の材料, en: Pile material}}
  young_modulus: {path: foundation.section.young_modulus, unit: kPa, usual: [1e7, 3e8], sign: positive, symbol: E, label: {ja: 杭体のヤング係数, en: Young's modulus of the pile}}
  wall_thickness: {path: foundation.section.thickness, unit: m, usual: [0.004, 0.1], sign: positive, symbol: t, label: {ja: 板厚, en: Wall thickness}}
  corrosion: {path: foundation.section.corrosion, unit: m, usual: [0, 0.01], sign: not_negative, symbol: tc, label: {ja: 腐食しろ, en: Corrosion allowance}}
  yield_strength: {path: foundation.section.yield_strength, unit: kPa, usual: [1e5, 1.5e6], sign: positive, symbol: σy, label: {ja: 鋼管・鉄筋の降伏強度, en: Yield strength of the steel}}
  concrete_strength: {path: foundation.section.concrete_strength, unit: kPa, usual: [1e4, 2e5], sign: positive, symbol: σck, label: {ja: コンクリートの設計基準強度, en: Concrete strength}}
  given_survey: {path: foundation.survey, words: survey, label: {ja: 地盤調査法（入力値）, en: "Kind of survey, as given"}}
  given_Kv: {path: foundation.Kv, unit: kN/m, usual: [5e3, 1e8], tie: spring_kept, sign: positive, symbol: Kv, label: {ja: 軸方向ばね定数（入力値）, en: "Kv, as given"}}
  given_MQ_positive: {path: foundation.MQ_positive, unit: kN*m, tie: moment_kept, sign: not_negative, symbol: MQ+, label: {ja: 正の発生曲げモーメント（入力値）, en: "Positive MQ, as given"}}
  given_MQ_negative: {path: foundation.MQ_negative, unit: kN*m, tie: moment_kept, symbol: MQ−, label: {ja: 負の発生曲げモーメント（入力値）, en: "Negative MQ, as given"}}
  given_MY: {path: foundation.MY, unit: kN*m, usual: [5, 1e6], tie: strength_kept, sign: positive, symbol: MY, label: {ja: 降伏曲げモーメント（入力値）, en: "MY, as given"}}
  given_MU: {path: foundation.MU, unit: kN*m, usual: [5, 1e6], tie: strength_kept, sign: positive, symbol: MU, label: {ja: 終局曲げモーメント（入力値）, en: "MU, as given"}}

# Where a study changes one of the inputs in `to`, the tied input no longer speaks for that row. With `dropped_to` it
# takes that value, and the row gets an info note. Otherwise it is kept, and the study gives a caution. The key is the code.
ties:
  load_test_dropped:
    to: [method, diameter, column_diameter, wing_diameter, wing_opening, head_depth, tip_depth, root_length]
    dropped_to: 0
    message:
      ja: 載荷試験は試験をした杭にだけ当てはまります。施工法・径・深度のいずれかが設計ファイルと異なるため、試験結果は使っていません。
      en: A load test speaks only for the pile tested. The method, a diameter or a depth differs from the design's, so the tests are not used.
  stiffness_kept:
    to: [method, diameter, column_diameter, material, young_modulus, wall_thickness, corrosion]
    message:
      ja: 杭の断面を変えていますが、入力された剛性（EI、EA）は元の杭の値のままです。
      en: The pile's section is changed, but the given stiffness (EI, EA) is still that of the pile as written.
  strength_kept:
    to: [method, diameter, column_diameter, material, wall_thickness, corrosion, yield_strength, concrete_strength, V, H, M]
    message:
      ja: 杭の断面か、軸力を決める荷重を変えていますが、入力された MY・MU は元の杭の値のままです。
      en: The pile's section or the loads that set its axial force are changed, but the given MY or MU is still that of the pile as written.
  spring_kept:
    to: [method, diameter, column_diameter, wing_diameter, head_depth, tip_depth, axial_stiffness, material, young_modulus, wall_thickness, corrosion]
    message:
      ja: 杭の断面か長さを変えていますが、入力された Kv は元の杭の値のままです。
      en: The pile's section or length is changed, but the given Kv is still that of the pile as written.
  moment_kept:
    to: [method, diameter, column_diameter, head_depth, tip_depth, bending_stiffness, axial_stiffness, material, young_modulus, wall_thickness, corrosion, tip_support, given_Kv, V, H, M]
    message:
      ja: 杭か荷重を変えていますが、入力された MQ は元の設計の値のままです。
      en: The pile or its loads are changed, but the given MQ is still that of the design as written.

# `compare` gives each question a table of its own, with these columns. Ratios to a baseline are of `main`.
questions:
  axial:
    label: {ja: 杭の鉛直支持力, en: Axial capacity}
    section: pile
    main: capacity
    # The codes of the cautions on the tip, for `size`. Only a standard with all of `tip_checks` vouches for a tip.
    tip_checks: [shallow_embedment, thin_stratum, tip_outside_stratum]
    tip_cautions: [no_embedment]
    columns:
      tip: {unit: kN, label: {ja: 先端, en: Tip}}
      shaft: {unit: kN, label: {ja: 周面, en: Shaft}}
      capacity: {unit: kN, label: {ja: 極限支持力, en: Capacity}}
      allowable: {unit: kN, label: {ja: 許容（常時）, en: Allowable}}
  subgrade:
    label: {ja: 水平方向地盤反力係数, en: Horizontal subgrade reaction}
    section: lateral
    main: kH
    columns:
      kH: {unit: kN/m^3, label: {ja: kH, en: kH}}
      BH: {unit: m, label: {ja: BH, en: BH}}
      beta: {unit: 1/m, label: {ja: β, en: β}}
      cov: {label: {ja: 変動係数, en: COV}}
  bending:
    label: {ja: 杭体の曲げ照査（レベル1地震時）, en: Bending check (level 1 earthquake)}
    section: foundation
    main: utilisation
    columns:
      MD_positive: {unit: kN*m, label: {ja: MD 正, en: MD +}}
      MD_negative: {unit: kN*m, label: {ja: MD 負, en: MD -}}
      MY: {unit: kN*m, label: {ja: MY, en: MY}}
      utilisation: {label: {ja: MD/MY, en: MD/MY}}
  limit_capacity:
    label: {ja: 設計用限界支持力, en: Limit capacity}
    section: site
    main: limit_capacity
    columns:
      eta: {label: {ja: η, en: η}}
      characteristic: {unit: kN, label: {ja: 特性値, en: Characteristic}}
      phi: {label: {ja: φ, en: φ}}
      limit_capacity: {unit: kN, label: {ja: 限界支持力, en: Limit}}

# The parts that studies, calibration and the reading of surveys take their own rules, numbers and inputs from.
procedures:
  ground: pile-and-ground@1.0.0
  load_tests: load-tests@1.1.0
  survey: overburden@1.0.0
