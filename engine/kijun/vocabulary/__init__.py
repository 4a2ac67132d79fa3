"""The inputs that a formula may name, the words that they take, and the questions that standards answer."""
