#!/usr/bin/env python3
"""The paper's decision step and search in L∞, as a program with exact numbers.

    distrep audit --solver 'python3 placement.py' --decides=paper --norm linf --max-size 6

The grid's pitch is δ, and an L-shaped blocker has its corner at each grid point (i, j) where 3
divides i - j. A nudge of -1 or 1 stands for δ - ε or δ + ε.
"""
import json
import sys
from fractions import Fraction
from itertools import combinations, product
from math import floor

MOST_RECTANGLES = 12


def position(value, delta, nudge):
    """Counts half pitches: 2i is on grid line i, and 2i + 1 is between it and the next."""
    lines = value / delta
    if lines.denominator > 1:
        return 2 * floor(lines) + 1
    return 2 * int(lines) - nudge * ((lines > 0) - (lines < 0))


def shapes(rectangle, delta, nudge, enough, margin=0):
    """Maps the shapes that meet a rectangle to a point of each. A margin of 1 adds those closer than δ."""
    x1, y1, x2, y2 = (position(value, delta, nudge) for value in rectangle)
    x1, y1, x2, y2 = x1 - margin, y1 - margin, x2 + margin, y2 + margin
    found = {}
    for i, j in product(range(x1 // 2 - 1, x2 // 2 + 1)[:enough], range(y1 // 2 - 1, y2 // 2 + 1)[:enough]):
        for right, top in ((i + 1, j), (i, j + 1)) if (i - j) % 3 == 0 else ():
            if x1 <= 2 * right and y1 <= 2 * top and 2 * i <= x2 and 2 * j <= y2:
                found[i, j] = (max(rectangle[0], i * delta), max(rectangle[1], j * delta))
    return found


def place(rectangles, delta, nudge=0):
    """Returns points at least δ apart, or None, which shows that the optimum is below 6δ."""
    enough = 15 * len(rectangles)
    points, choices = {}, {}
    for index, (x1, y1, x2, y2) in enumerate(rectangles):
        met = shapes(rectangles[index], delta, nudge, enough)
        if met and (nudge or shapes(rectangles[index], delta, -1, 6)):
            choices[index] = met
        else:
            points[index] = ((x1 + x2) / 2, (y1 + y2) / 2)
    for (ax, ay), (bx, by) in combinations(points.values(), 2):
        if (max(abs(ax - bx), abs(ay - by)), 0) < (delta, nudge):
            return None
    owned = {shape for centre in points.values() for shape in shapes(centre * 2, delta, nudge, 6, margin=1)}
    holder = {}

    def augment(index, seen):
        for shape in choices[index]:
            if shape not in seen:
                seen.add(shape)
                if shape not in holder or augment(holder[shape], seen):
                    holder[shape] = index
                    return True
        return False

    if not all(augment(index, set(owned)) for index in choices):
        return None
    points.update((index, choices[index][shape]) for shape, index in holder.items())
    return [points[index] for index in range(len(rectangles))]


def solve(rectangles):
    """The optimum is some (t - b)/k, so a success at a sixth of one, and not of the next, is enough."""
    spans = {a[axis + 2] - b[axis] for a in rectangles for b in rectangles for axis in (0, 1)}
    tries = sorted({span / (6 * k) for span in spans if span > 0 for k in range(1, len(rectangles) + 1)})
    points, low, high = [rectangle[:2] for rectangle in rectangles], 0, len(tries)
    while low < high:
        middle = (low + high) // 2
        placed = place(rectangles, tries[middle])
        points, low, high = (points, low, middle) if placed is None else (placed, middle + 1, high)
    return points


def answer(request):
    rectangles = [[Fraction(value) for value in rectangle] for rectangle in request["rectangles"]]
    if request["norm"] != "linf" or len(rectangles) > MOST_RECTANGLES:
        return {"unsupported": f"only linf, and up to {MOST_RECTANGLES} rectangles"}
    if request.get("op") != "decide":
        return {"points": [[str(x), str(y)] for x, y in solve(rectangles)]}
    delta = Fraction(request["delta"])
    points = place(rectangles, delta)
    if points is None:
        return {"placed": False}
    return {"points": [[str(x), str(y)] for x, y in points], "critical": place(rectangles, delta, 1) is None}


for line in sys.stdin:
    print(json.dumps(answer(json.loads(line, parse_float=Fraction))), flush=True)
