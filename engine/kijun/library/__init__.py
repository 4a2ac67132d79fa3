"""Standards among each other: finding, extending, comparing, and where a number comes from."""
