"""The one evaluator: formulas to array code, depth operators, results and the trace."""
