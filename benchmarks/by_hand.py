"""`road-revised`, `kh-old` and `beta-method` written directly in NumPy, as the yardstick for the evaluator.

They take the same care that the evaluator does: sums accumulated down each log once, depths found without branches,
and rows in chunks that fit the cache. They give values and statuses, but no notes and no trace.
"""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.generic]
TOL, CHUNK, X = 1e-9, 32_768, np.nan
CLAY, SAND, GRAVEL, ROCK = range(4)
OPEN, CLOSED, VIBRO, CAST, INNER, CEMENT = range(6)

# By method, then by soil.
PER_R = np.array([[20, 30, 35, 35], [0, 0, 0, 0], [X, 20, 25, X], [0, 0, 0, X], [0, 0, 0, X], [0, 0, 0, X]])
PER_BLOW = np.array(
    [[35, 35, 35, 35], [200, 300, 300, 300], [X, 35, 35, X], [115, 125, 135, X], [150, 200, 250, X], [150, 200, 250, X]]
)
N_MAX = np.array(
    [[30, 50, 50, 50], [30, 50, 50, 50], [X, 50, 50, X], [30, 30, 50, X], [40, 50, 50, X], [40, 50, 50, X]]
)
F_PER_BLOW = np.array([[8, 10, 10, 0], [8, 10, 10, 0], [8, 2, 2, 0], [8, 5, 5, 0], [5, 4, 4, 0], [10, 10, 10, 0.0]])
F_CAP = np.array(
    [[75, 100, 100, 0], [75, 100, 100, 0], [50, 50, 50, 0], [80, 80, 80, 0], [50, 75, 75, 0], [200, 350, 350, 0.0]]
)
# By band of N: clay, and then sand or gravel.
BETA, BETA_CAP = np.array([0.25, 0.29, 0.37, 0.46]), np.array([60.0, 67, 50, 96])
CHART = np.radians([25, 30, 35, 40]), [12, 20, 40, 50]
WIDEST = np.array([1.5, np.inf, 0.8, np.inf, np.inf, np.inf])


class Logs:
    def __init__(self, bottoms: Array, soil: Array, N: Array) -> None:
        self.soil, self.N, self.bottoms, self.count, self.width = soil, N, bottoms, *bottoms.shape
        self.tops = np.zeros_like(bottoms)
        self.tops[:, 1:] = bottoms[:, :-1]
        self.thickness, self.edges = bottoms - self.tops, self.tops.ravel() - TOL

    def summed(self, rate: Array) -> tuple[Array, Array]:
        total = np.zeros(rate.shape)
        np.cumsum(rate[..., :-1] * self.thickness[:, :-1], axis=-1, out=total[..., 1:])
        return rate.astype(float).ravel(), total.ravel()

    def next_top(self, mask: Array) -> Array:
        return np.minimum.accumulate(np.where(mask, self.tops, np.inf)[:, ::-1], axis=1)[:, ::-1].ravel()

    def find(self, start: Array, z: Array) -> tuple[Array, Array]:
        if self.count == 1:
            count = np.zeros(len(z), np.uint8)
            for edge in self.edges[1:]:
                count += (z >= edge).view(np.uint8)
            index = count.astype(np.intp)
        else:
            index, width = start.copy(), self.width
            while width > 1:
                half = width // 2
                index += (self.edges[half:].take(index) <= z) * half
                width -= half
        return index, z - self.tops.take(index)

    def thickest(self, classes: Array, sums: list, upper: tuple, lower: tuple) -> tuple[Array, Array]:
        """Only windows that cross a boundary need their classes measured."""
        winner, best = classes.take(upper[0]), np.full(len(upper[0]), np.inf)
        rows = np.flatnonzero(upper[0] != lower[0])
        a, b = (upper[0][rows], upper[1][rows]), (lower[0][rows], lower[1][rows])
        chosen, most = winner[rows], np.zeros(len(rows))
        for code, (pair, first) in enumerate(sums):
            # The upper class wins a tie.
            thickness = between(pair, a, b) - 1e-12 * first.take(a[0])
            chosen, most = np.where(thickness > most, code, chosen), np.maximum(thickness, most)
        winner[rows], best[rows] = chosen, most
        return winner, best

    def by_class(self, classes: Array, count: int) -> list:
        return [(self.summed(classes == code), self.next_top(classes == code)) for code in range(count)]


def between(pair: tuple[Array, Array], upper: tuple, lower: tuple) -> Array:
    rate, total = pair
    return total.take(lower[0]) + rate.take(lower[0]) * lower[1] - total.take(upper[0]) - rate.take(upper[0]) * upper[1]


def road_revised(
    bottoms: Array, soil: Array, N: Array, ground: Array, method: Array, D: Array, head: Array, tip: Array
) -> dict[str, Array]:
    size, shared = len(D), len(bottoms) < len(D)
    out = {name: np.empty(size) for name in ("tip", "shaft", "capacity", "allowable", "allowable_seismic")}
    out["status"] = np.empty(size, np.uint8)

    def prepare(rows: slice) -> tuple:
        logs = Logs(bottoms[rows], soil[rows], N[rows])
        kind = (slice(None), logs.soil) if shared else (method[rows][:, None], logs.soil)
        bears = (logs.soil == ROCK) | (np.where(logs.soil == CLAY, 20, 30) <= logs.N)
        level = np.where(bears, np.maximum.accumulate(np.where(bears, 0, logs.bottoms), axis=1), np.inf)
        doubtful = logs.next_top((logs.soil == CLAY) & (logs.N <= 4))
        limits = (doubtful, logs.next_top(~bears), logs.summed(logs.soil == ROCK))
        friction = logs.summed(np.minimum(F_PER_BLOW[kind] * logs.N, F_CAP[kind]))
        return logs, friction, logs.summed(logs.N), logs.by_class(logs.soil, 4), level, limits

    prepared = prepare(slice(None)) if shared else None
    for first in range(0, size, CHUNK):
        rows = slice(first, first + CHUNK)
        logs, friction, blows, classes, level, (doubtful, stratum_end, uncounted) = prepared or prepare(rows)
        m, d, h, z = method[rows].astype(np.intp), D[rows], head[rows], tip[rows]
        g = ground[rows] if shared else np.arange(len(d))
        start, below = g * logs.width, z + 3 * d
        at_head, at_tip, at_below = (logs.find(start, depth) for depth in (h, z, below))
        top = level.take(at_tip[0])
        floats = top > z + TOL
        Lb = np.maximum(z - np.maximum(top, h), 0)
        tip_soil, most = logs.thickest(logs.soil, classes, at_tip, at_below)
        cell = m * 4 + tip_soil
        qd = (PER_R.take(cell) * np.minimum(Lb / d, 5) + PER_BLOW.take(cell)) * np.minimum(
            between(blows, at_tip, at_below) / (3 * d), N_MAX.take(cell)
        )
        end = np.maximum(np.where(floats | (m == CEMENT), z - d, top), h)
        at_end, table = logs.find(start, end), m * logs.tops.size if shared else 0
        shaft = np.pi * d * between(friction, (at_head[0] + table, at_head[1]), (at_end[0] + table, at_end[1]))
        bottom = logs.bottoms[:, -1].take(g)
        caution = (
            (most < 2.25 * d - TOL)
            | (d > WIDEST.take(m) + TOL)
            | ((m != CEMENT) & (Lb > 5 * d + TOL))
            | (below > bottom + TOL)
        )
        caution |= (doubtful.take(at_head[0]) < end - TOL) & (end > h + TOL)
        caution |= between(uncounted, at_head, at_end) > 0.05 * (end - h) + TOL
        caution |= ~floats & ((Lb < d - TOL) | (stratum_end.take(at_tip[0]) < below - TOL))
        caution |= floats & (qd > TOL)
        out["tip"][rows], out["shaft"][rows] = qd * (np.pi / 4) * d * d, shaft
        out["capacity"][rows] = capacity = out["tip"][rows] + shaft
        out["allowable"][rows], out["allowable_seismic"][rows] = capacity / (3.0 + floats), capacity / (2.0 + floats)
        out["status"][rows] = np.where(z > bottom + TOL, 2, np.maximum(caution, np.isnan(qd) * np.uint8(3)))
    return out


def kh_old(bottoms: Array, soil: Array, N: Array, ground: Array, D: Array, EI: Array, head: Array) -> dict[str, Array]:
    """β by a secant method in logarithms, to the evaluator's tolerance. Plain iteration takes about twice as many
    steps. Rows that have converged are dropped once they are a quarter of those left.
    """
    out = {name: np.empty(len(D)) for name in ("kH", "BH", "beta", "cov", "status")}
    logs = Logs(bottoms, soil, N)
    blows, is_sand = logs.summed(N), (soil != CLAY).astype(np.intp)
    classes, doubtful = logs.by_class(is_sand, 2), logs.next_top((soil == CLAY) | (soil == ROCK) | (N < 5))

    def springs(u: Array, start: Array, d: Array, stiffness: Array, h: Array, above: Array) -> tuple:
        beta = np.exp(u)
        at_end = logs.find(start, h + 1 / beta)
        mean = (blows[1].take(at_end[0]) + blows[0].take(at_end[0]) * at_end[1] - above) * beta
        BH = np.sqrt(d / beta)
        return beta, BH, 2800 / 0.3 * mean * (BH / 0.3) ** -0.75, mean, at_end

    def solve(start: Array, d: Array, stiffness: Array, h: Array) -> tuple:
        at_head = logs.find(start, h)
        above = blows[1].take(at_head[0]) + blows[0].take(at_head[0]) * at_head[1]
        a, b, u = (np.full(len(d), np.log(each)) for each in (1e-3, 100.0, 0.3))
        rows, root, given, last = np.arange(len(d)), np.empty(len(d)), (start, d, stiffness, h, above), None
        while True:
            miss = u - np.log(springs(u, *given)[2] * given[1] / (4 * given[2])) / 4
            active = np.abs(miss) > 1e-12
            if 4 * np.count_nonzero(active) <= 3 * len(active):
                root[rows], keep = u, np.flatnonzero(active)
                if not len(keep):
                    return *springs(root, start, d, stiffness, h, above), at_head
                rows, a, b, u, miss, active = (each.take(keep) for each in (rows, a, b, u, miss, active))
                given, last = [each.take(keep) for each in given], last and [each.take(keep) for each in last]
            a, b = np.where(miss > 0, a, u), np.where(miss > 0, u, b)
            guess = u - miss if last is None else u - miss * (u - last[0]) / (miss - last[1])
            last, u = (u, miss), np.where(active, np.where((guess > a) & (guess < b), guess, (a + b) / 2), u)

    for first in range(0, len(D), CHUNK):
        rows = slice(first, first + CHUNK)
        with np.errstate(all="ignore"):
            beta, BH, kH, mean, at_end, at_head = solve(ground[rows] * logs.width, D[rows], EI[rows], head[rows])
        reach = head[rows] + 1 / beta
        out["beta"][rows], out["BH"][rows], out["kH"][rows] = beta, BH, kH
        out["cov"][rows] = np.where(
            mean < 5 - 5 * TOL, 1.0, 0.7 - 0.1 * logs.thickest(is_sand, classes, at_head, at_end)[0]
        )
        out["status"][rows] = (doubtful.take(at_head[0]) < reach - TOL) | (
            reach > bottoms[:, -1].take(ground[rows]) + TOL
        )
    return out


def beta_method(
    bottoms: Array,
    soil: Array,
    N: Array,
    ground: Array,
    weight: Array,
    phi: Array,
    water: Array,
    D: Array,
    head: Array,
    tip: Array,
) -> dict[str, Array]:
    """Exact. Each log is cut at the water and where a cap starts, and f is linear between. `water` is one level for
    each log, or for each design.
    """
    size, shared = len(D), len(water) < len(D)
    out = {name: np.empty(size) for name in ("tip", "shaft", "capacity")} | {"status": np.empty(size, np.uint8)}

    def prepare(rows: slice) -> tuple:
        own = rows if len(bottoms) > 1 else slice(None)
        logs, level = Logs(bottoms[own], soil[own], N[own]), water[rows, None]
        band = np.where(logs.soil == CLAY, 0, 1 + (logs.N >= 10) + (logs.N >= 30))
        Nq = np.interp(phi[own], *CHART, left=X, right=X)
        rate, total = (each.reshape(band.shape) for each in logs.summed(weight[own]))
        # The water cuts one layer in two, so there is one more piece than there are layers.
        tops = np.sort(np.append(np.broadcast_to(logs.tops, (len(level), logs.width)), level, axis=1), axis=1)
        layer = np.arange(logs.width + 1) - (tops >= level) + (np.arange(len(band)) * logs.width)[:, None]
        gamma, beta, cap = rate.take(layer), BETA.take(band).take(layer), BETA_CAP.take(band).take(layer)
        stress = total.take(layer) + gamma * (tops - logs.tops.take(layer)) - 9.81 * np.maximum(tops - level, 0)
        gamma -= 9.81 * (tops >= level)
        ends = np.append(tops[:, 1:], np.broadcast_to(logs.bottoms[:, -1:], level.shape), axis=1)
        pieces, start, slope = Logs(ends, soil, N), beta * stress, beta * gamma
        free = np.maximum((cap - start) / slope, 0)

        def within(index: Array | slice, length: Array) -> Array:
            f, k, x, most = (
                each if isinstance(index, slice) else each.take(index) for each in (start, slope, free, cap)
            )
            x = np.minimum(x, length)
            return (f + k / 2 * x) * x + most * (length - x)

        above = np.zeros(tops.shape)
        np.cumsum(within(slice(None), pieces.thickness)[:, :-1], axis=1, out=above[:, 1:])
        return pieces, lambda index, length: above.take(index) + within(index, length), Nq.take(layer), stress, gamma

    prepared, step = (prepare(slice(None)), CHUNK) if shared else (None, CHUNK // 8)
    for first in range(0, size, step):
        rows = slice(first, first + step)
        pieces, friction, Nq, stress, gamma = prepared or prepare(rows)
        d, z = D[rows], tip[rows]
        g = ground[rows] if shared else np.arange(len(d))
        at_head, (index, offset) = (pieces.find(g * pieces.width, depth) for depth in (head[rows], z))
        qd = Nq.take(index) * (stress.take(index) + gamma.take(index) * offset)
        out["tip"][rows] = qd * (np.pi / 4) * d * d
        out["shaft"][rows] = np.pi * d * (friction(index, offset) - friction(*at_head))
        out["capacity"][rows] = out["tip"][rows] + out["shaft"][rows]
        out["status"][rows] = np.where(z > pieces.bottoms[:, -1].take(g) + TOL, 2, np.isnan(qd) * np.uint8(3))
    return out
