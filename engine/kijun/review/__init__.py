"""Looking at standards themselves: fork, check, diff and audit."""
