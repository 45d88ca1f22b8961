#!/usr/bin/env python3
"""The line protocol in Python, with exact numbers. Put your own solver in solve().

    distrep audit --solver 'python3 greedy.py'

This solve() takes whichever corner or centre is farthest from the last ten points. Its points are
valid, but it meets no factor, as the audit shows.
"""
import json
import sys
from fractions import Fraction

NORMS = {"l1": lambda dx, dy: dx + dy, "l2": lambda dx, dy: dx * dx + dy * dy, "linf": max}


def solve(norm, rectangles):
    points = []

    def clearance(point):
        recent = points[-10:]
        return min((NORMS[norm](abs(point[0] - x), abs(point[1] - y)) for x, y in recent), default=0)

    for x1, y1, x2, y2 in rectangles:
        centre = ((x1 + x2) / 2, (y1 + y2) / 2)
        points.append(max([(x1, y1), (x2, y1), (x1, y2), (x2, y2), centre], key=clearance))
    return points


for line in sys.stdin:
    case = json.loads(line, parse_float=Fraction)
    rectangles = [[Fraction(value) for value in rectangle] for rectangle in case["rectangles"]]
    points = solve(case["norm"], rectangles)
    # Strings are judged exactly. Send floats as they are, and they get a tolerance.
    print(json.dumps({"points": [[str(x), str(y)] for x, y in points]}), flush=True)
