# The digest of each released standard's meaning, in the order in which standards are shown. An entry here never
# changes: a change of meaning is a new version, with a new file and a new entry (`kijun show ID` prints its digest).
format: 1

# Shipped from the start. Any other id or version may have been a user's first, and the user's file then keeps it.
reserved: [road-current@1.0.0, road-revised@1.0.0, rail-current@1.0.0, rail-proposal-1@1.0.0, rail-proposal-2@1.0.0,
           aij-mean@1.0.0, aij-2001@1.0.0, kh-old@1.0.0, kh-new@1.0.0, road-bending@1.0.0, road-bending-kh-new@1.0.0,
           aij-bayes@1.0.0, pile-and-ground@1.0.0, load-tests@1.0.0]

# Faults of released standards, each written as a limit. They are outside the digest and change no number. A draft keeps
# one for as long as it leaves the part named by `of` as it is.
errata:
  road-bending@1.0.0: &softened_springs
    springs_at_given_displacement:
      of: uses.springs.with
      when: given(displacement) and not (given(given_MQ_positive) and given(given_MQ_negative))
      level: caution
      message:
        ja: "正誤表: この版は地盤ばねを着目変位量 {displacement} で求めますが、部分係数は基準変位量のばねに対するものです。1.1.0 以降を使ってください。"
        en: "Erratum: this version takes the springs at the given displacement, {displacement}, but the partial factors hold for the reference displacement. Use 1.1.0 or later."
      source:
        basis: assumed
        reason: {ja: 部分係数は基準変位量での kH に対して求められている。, en: The partial factors were calibrated on kH at the reference displacement.}
  road-bending-kh-new@1.0.0: *softened_springs

releases:
  road-current@1.0.0:
    question: axial
    digest: sha256:da3162b5606a93d9c853c3fb88f0ca7b25b5e6281cf3e08edd5ded49bcda0781
  road-revised@1.0.0:
    question: axial
    digest: sha256:5a676e5b7da11be6b31a1adf7e78b9cad8569e136685a0509e0f6a442ca9bada
  rail-current@1.0.0:
    question: axial
    digest: sha256:72db617bc41011f6043d54c55fd841cea0f43ab0cb937b1e750171bbf03a5458
  rail-proposal-1@1.0.0:
    question: axial
    digest: sha256:b5d4107e56ae214ba19da1ddcfa96c7f8c1e28a8d15a51f4200c8f67c68f8ba2
  rail-proposal-2@1.0.0:
    question: axial
    digest: sha256:301329ff8b6ea939451f5681a83fa4cee244b659c6fa3f3de21ece2f5dac6965
  aij-mean@1.0.0:
    question: axial
    digest: sha256:269ac15eecfa63a5e4a5c2e61412996b949f58b2c549d1f6c33840d5ffb77bdd
  aij-2001@1.0.0:
    question: axial
    digest: sha256:ca9a249d8e48ebfae16e1592a06bee9adf0a63bfc261139fffd9c2e3fda598a1
  kh-old@1.0.0:
    question: subgrade
    digest: sha256:5bcac074bdd116b6196693624c8cac47d07690f9c0fa3ab1a1b6e8f771985c4b
  kh-new@1.0.0:
    question: subgrade
    digest: sha256:930d4c9b6d3813f41a7173a2e672b297c1283343dd23f8fe6283d9a8747f8d17
  road-bending@1.0.0:
    question: bending
    digest: sha256:9f1a64f511d5e9cbc48c2ede8efddb7fc4d58f166438011d2c6d9dbd844682b7
  road-bending-kh-new@1.0.0:
    question: bending
    digest: sha256:d848ffd6f354f1c008ba892a3f541b815fb706b6caaa2cf56771c2739b1abb0b
  aij-bayes@1.0.0:
    question: limit_capacity
    digest: sha256:8173e6f49aed4f35f06650a12da1bc0c91805d32ee6e5c6162d7a9bc40566b91
  road-current@1.1.0:
    question: axial
    digest: sha256:17475fab7f1e79e64af7b4c9436abac01f53e1a91ade31d6ccbf1aa32bd59af7
  road-revised@1.1.0:
    question: axial
    digest: sha256:ad098afb7c5620defc7f3830a078e15ce5cddba8c88ff715b08dcd0845e62471
  rail-current@1.1.0:
    question: axial
    digest: sha256:f03e63ab2967d6e99a3864c0f126111094b2cccdcf40bfb43bc76398a81e0aca
  rail-proposal-1@1.1.0:
    question: axial
    digest: sha256:f22659690c063b415ebcde9aa301d32fa7455cccdc880ff0e17bada5da1f8738
  rail-proposal-2@1.1.0:
    question: axial
    digest: sha256:dc37b07bae86a745a74e4f713d9619d7fe74e01c9e5d7c34d1025c77656f98ad
  aij-mean@1.1.0:
    question: axial
    digest: sha256:c1e74593c4e5fd77bcf64eb86fc33f629bf276a9af26be7a8bc239dd765d27be
  aij-2001@1.1.0:
    question: axial
    digest: sha256:bfb946cc0093a676020e812e0987241758988c3034c47f9e59ab5eb5829afb9d
  road-bending@1.1.0:
    question: bending
    digest: sha256:603c29e4651958218686a685da654f8783aa5cbfe968a26d5b3b03c3c7237cca
  road-bending-kh-new@1.1.0:
    question: bending
    digest: sha256:fd511f5c3703c15f194830aefcd1504df14b664a0945efdc1d4b2a32bb60e256
  aij-bayes@1.1.0:
    question: limit_capacity
    digest: sha256:533ba3c27de68259beb3719522a4fa29dc2a65854b13dbc252fe5d4d2ac18454
  road-stability@1.0.0:
    question: stability
    section: foundation
    digest: sha256:ce7db86196debd313377d89033789e95e42ae03c6878e9e1ac1f958df2afcd9c
  rail-2012@1.0.0:
    question: axial
    digest: sha256:2643a582aaa51afce45d84de7fa534fc4383298eab6c9366c80a71fad73829f3
  aij-2019@1.0.0:
    question: axial
    digest: sha256:a49e5fef217ee49ee2904fc30c7bce579cf529d94acdb3d206942c55f49149e7
  building-approved@1.0.0:
    question: axial
    section: approval
    digest: sha256:c519fb94d44e76f2ecc81584840334d83ae74e37346f452584f486a256e35c47
  road-liquefaction-2012@1.0.0:
    question: liquefaction
    section: liquefaction
    digest: sha256:a0a76c15c4da9abdc4d211d266fa156662e4fedd7addf3a66094966362d6a3ce
  road-liquefaction-2017@1.0.0:
    question: liquefaction
    section: liquefaction
    digest: sha256:75c7f4682bfa31b22f2ca1df12bdfe94a5cd1a930d45719762057fbab61ba76c
  pile-and-ground@1.0.0:
    digest: sha256:7bd1edc9a80b77e94d7ff17d4ed50e7fd4faa7d593320ce490f6fb38239d14ce
  load-tests@1.0.0:
    digest: sha256:f24d0af466a8c211748aae4214273109769aca9b563ed6b10dfb8303a58b8a39
  load-tests@1.1.0:
    digest: sha256:5ea2d59c5099f84ade43d4d9a0a4557a9202bb455ecf890aef9b642acc672b6f
  pile-cautions@1.0.0:
    digest: sha256:eed6b80ba4f9762c0d9fc6d4a68090e1c7f2ff330df84680a4dea07edd3955e4
  overburden@1.0.0:
    digest: sha256:a06cc0aca81a5c4d69a3c0259d8d7fda5c49898d11121f2b90827feb9b085336
  load-cases@1.0.0:
    digest: sha256:7bd59d9dabbb357d36c5a39c90ec18355e61a01e1f34bc6d0f7da65bb1cd0935
