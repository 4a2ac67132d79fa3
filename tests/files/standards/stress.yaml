format: 2
id: stress
version: 1.0.0
extends: overburden@1.0.0
title: Stress at the tip
question: {id: stress_at_tip, main: effective, label: Stress at the tip}
outputs: [effective, total]
rules:
  effective: {unit: kPa, formula: "at(sigma_v_eff, tip_depth)", source: {basis: assumed, reason: test}}
  total: {unit: kPa, formula: "at(sigma_v, tip_depth)", source: {basis: assumed, reason: test}}
