"""One standard: its entries, read and proved."""
