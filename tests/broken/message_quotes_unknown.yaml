# expect: message_quotes_unknown.yaml:8:
# expect: Did you mean `diameter`?
format: 1
id: broken
version: 1.0.0
extends: road-revised@1.0.0
limits:
  driven_too_wide:
    message: "D is {diametre}"
