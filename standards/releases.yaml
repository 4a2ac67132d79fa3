# The digest of each released standard's meaning, in the order in which standards are shown. An entry here never
# changes: a change of meaning is a new version, with a new file and a new entry (`kijun show ID` prints its digest).
format: 1
releases:
  road-current@1.0.0:
    question: axial
    digest: sha256:7c7b0172056e050c03ab8be278a27b48210ad60a9cbbf3afdbf738bde26051ef
  road-revised@1.0.0:
    question: axial
    digest: sha256:25e4dddc33c76d1abedf98cb02ef0969a73908cacfe654c23e215ec83160b996
  rail-current@1.0.0:
    question: axial
    digest: sha256:67197fb346125e4acbc1a1b54f9b6a7907ed63b43ab2e62708c67dd447dbe0e7
  rail-proposal-1@1.0.0:
    question: axial
    digest: sha256:c7149cc994752577e6fcd74ff60b60445844a7ddb8d05c59a29189df6666d373
  rail-proposal-2@1.0.0:
    question: axial
    digest: sha256:a4e899ee65daff0c300489431984d600f4e34f39c41350ef5ea0adf37dbe32ae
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
    digest: sha256:9cc674260eced6171e2d1d4a75c9f6266f14316f2cb5f39f0c5ec1445dadbd81
  road-bending-kh-new@1.0.0:
    question: bending
    digest: sha256:bd8cab248dd3cf329eb4a6083206e4f0126b9d8737037fb9553b674986f54f43
  aij-bayes@1.0.0:
    question: limit_capacity
    digest: sha256:6d1ac217c3f1c2c0f0ff38cc9e1aa8934cc29ef1ced03ba3e334d13f253f2652
  pile-and-ground@1.0.0:
    digest: sha256:fe25dfd0ccb4bb7598f1a586f3194faadea979c9677b0055f1c7dd239c7b1477
  load-tests@1.0.0:
    digest: sha256:35bd14f9c2d9a955b2d6be8ddd634604194bad2fbf617423d564b823235c0cd4
