# What if the 500 N in the first paragraph of 4.4 were meant, and not the 700 N of the paper's tables?
format: 1
id: clay-500N
version: 0.1.0
extends: kh-new@1.0.0
title: {ja: 粘性土を 500N とした試案, en: Clay at 500 N}

tables:
  from_N:
    set:
      - {soil: clay, per_blow: 500}
