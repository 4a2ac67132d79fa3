# The stability check on the revised capacity and the proposed kH. Remove either entry to swap only the other.
#   kijun compare examples/liquefied-pier.yaml -s road-stability -s examples/what-if/stability-revised.yaml
format: 2
id: road-stability-revised
version: 0.1.0
extends: road-stability@1.0.0
title: {ja: 安定照査（支持力 改定案・kH 提案式）, en: Stability on the revised capacity and the proposed kH}
uses:
  pile: {standard: road-revised@1.1.0}
  springs: {standard: kh-new@1.0.0}
