#!/usr/bin/env python3
"""A specialist with a decision step: the optimum for disjoint intervals on a horizontal line.

    distrep audit --solver 'python3 intervals.py' --family disjoint-intervals --factor 1 --decides

It declines any other input. Put your own code in place() and solve().
"""
import json
import sys
from fractions import Fraction
from math import isqrt


def place(intervals, delta):
    """Takes the intervals from the left, each at its first free spot. Returns None if one has none."""
    spots, earliest = {}, None
    for left, right in sorted(intervals):
        spot = left if earliest is None else max(left, earliest)
        if spot > right:
            return None
        spots[left], earliest = spot, spot + delta
    return [spots[left] for left, _ in intervals]


def solve(intervals):
    """The optimum is the room that the tightest run of neighbours has for each of its gaps."""
    ordered = sorted(intervals)
    room = ((ordered[j][1] - ordered[i][0]) / (j - i) for j in range(len(ordered)) for i in range(j))
    return place(intervals, min(room, default=0))


def root_from_above(square):
    """L2 sends the square of δ. Its root is exact if it is rational, and else a hair too long."""
    scale = square.denominator * 10**40
    root = isqrt(square.numerator * square.denominator * 10**80)
    return Fraction(root + (Fraction(root, scale) ** 2 < square), scale)


def answer(request):
    rectangles = [[Fraction(value) for value in rectangle] for rectangle in request["rectangles"]]
    intervals = [(x1, x2) for x1, _, x2, _ in rectangles]
    ordered = sorted(intervals)
    if len({y for rectangle in rectangles for y in rectangle[1::2]}) > 1:
        return {"unsupported": "only intervals on a line"}
    if any(a[1] >= b[0] for a, b in zip(ordered, ordered[1:])):
        return {"unsupported": "only disjoint intervals"}
    if request.get("op") != "decide":
        spots = solve(intervals)
    elif "deltaSquared" in request:
        spots = place(intervals, root_from_above(Fraction(request["deltaSquared"])))
    else:
        spots = place(intervals, Fraction(request["delta"]))
    if spots is None:
        return {"placed": False}
    return {"points": [[str(x), str(rectangle[1])] for x, rectangle in zip(spots, rectangles)]}


for line in sys.stdin:
    print(json.dumps(answer(json.loads(line, parse_float=Fraction))), flush=True)
