"""The evaluator over several standards and many designs: compare, sweep, size and impact."""
