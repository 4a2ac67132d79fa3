# expect: `question` must say what the standard answers
# expect: {id: …, label: …, main: …}
format: 2
id: broken
version: 1.0.0
question: uplift
outputs: [capacity]
rules:
  capacity: {unit: kN, formula: "1 kN", source: {basis: assumed, reason: r}}
