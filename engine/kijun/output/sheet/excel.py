"""A term as an Excel formula."""

from collections.abc import Callable

from kijun.formulas.operator import Pointwise
from kijun.formulas.operators import find
from kijun.working.terms import CAP, NEGATE, Figure, Over, Quantity, Term

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "**": 3}
_ATOM = 4


def excel(term: Term, cell: Callable[[Quantity | Over], str]) -> str:
    """Without the leading equals sign."""
    return _formula(term, cell)[0]


def _formula(term: Term, cell: Callable[[Quantity | Over], str]) -> tuple[str, int]:
    if isinstance(term, Figure):
        return "PI()" if term.symbol else f"{term.value:.15G}", _ATOM if term.value >= 0 else 0
    if isinstance(term, Quantity | Over):
        return cell(term), _ATOM
    parts = [_formula(arg, cell) for arg in term.args]
    if term.op == NEGATE:
        # To Excel -a^2 is (-a)^2.
        return "-" + (parts[0][0] if parts[0][1] == _ATOM else f"({parts[0][0]})"), 0
    if term.op not in _BINDING:
        name = "min" if term.op == CAP else term.op
        function = find(name)
        assert isinstance(function, Pointwise)
        form = function.excel or name.upper() + "({})"
        return form.format(",".join(text for text, _ in parts)), 0 if form.startswith("-") else _ATOM
    own = _BINDING[term.op]
    texts = (
        f"({text})" if binding < own + (position > 0 or term.op == "**") else text
        for position, (text, binding) in enumerate(parts)
    )
    return term.op.replace("**", "^").join(texts), own
