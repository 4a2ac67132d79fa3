"""A formula by itself: its grammar, its operators, and when two are the same."""
