# How a ground survey's records of groundwater and laboratory tests are read. `docs/files.md` gives the rules.

water:
  path: ground.water_depth
  # Numbers that stand for no level, whatever their sign.
  sentinels: [0, 99.99, 999, 999.99, 9999, 9999.99]
  # In m above the mouth. A level that is higher still is more likely a depth with the wrong sign.
  highest: 5
  # In m. Readings that are further apart get a caution.
  spread: 2
  # A code's first digit tells of the fluid, and its second of the water.
  not_groundwater: {code: "2.|.1", remark: "泥水|水位[無な]し|水位[はが]?[無な][いく]|水[無な]し|確認(でき|され)ず|未確認"}

# Each measure's tag in a sample, what 1 of its numbers stands for, and the numbers that can be right.
laboratory:
  qu: {path: ground.layers.qu, tag: 一軸圧縮強さ, is: 1 kPa, between: [0.1, 1e6], soils: [clay, rock]}
  unit_weight: {path: ground.layers.unit_weight, tag: 湿潤密度, is: 9.81 kN/m3, between: [0.8, 3.5]}
  fines: {path: ground.layers.fines, tag: 細粒分, is: 1 %, between: [0, 100.5]}
  D50: {path: ground.layers.D50, tag: D50, is: 1 mm, between: [0.00001, 300]}
  Ip: {path: ground.layers.Ip, tag: 塑性指数, is: 1, between: [0, 1000], zero: ["-1", NP, N.P, N.P.]}
