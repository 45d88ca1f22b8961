#!/usr/bin/env python3
"""A heuristic in floating point: each point in turn jumps to the emptiest of some random spots.

    distrep audit --solver 'python3 repel.py' --factor none --max-size 30

An argument sets the number of rounds, so that two runs can be set side by side with `compare`.
"""
import json
import math
import random
import sys
from fractions import Fraction

NORMS = {"l1": lambda dx, dy: dx + dy, "l2": math.hypot, "linf": max}
ROUNDS = int(sys.argv[1]) if len(sys.argv) > 1 else 10


def solve(norm, rectangles):
    chance = random.Random(1)
    points = [(x1, y1) for x1, y1, _, _ in rectangles]

    def between(low, high):
        return min(high, max(low, low + chance.uniform(-0.5, 1.5) * (high - low)))

    for _ in range(ROUNDS):
        for index, (x1, y1, x2, y2) in enumerate(rectangles):
            others = points[:index] + points[index + 1 :]
            spots = [points[index]] + [(between(x1, x2), between(y1, y2)) for _ in range(8)]
            points[index] = max(
                spots, key=lambda p: min((NORMS[norm](abs(p[0] - x), abs(p[1] - y)) for x, y in others), default=0)
            )
    return points


for line in sys.stdin:
    case = json.loads(line)
    if len(case["rectangles"]) > 100:
        reply = {"unsupported": "too slow past 100 rectangles"}
    else:
        reply = {"points": solve(case["norm"], [[float(Fraction(v)) for v in r] for r in case["rectangles"]])}
    print(json.dumps(reply), flush=True)
