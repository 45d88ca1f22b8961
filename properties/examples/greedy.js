#!/usr/bin/env node
// The line protocol in JavaScript, with doubles. Put your own solver in solve().
//
//     distrep audit --solver 'node greedy.js'
//
// This solve() takes whichever corner or centre is farthest from the last ten points. Its points
// are valid, but it meets no factor, as the audit shows.
const readline = require("node:readline");

const NORMS = { l1: (dx, dy) => dx + dy, l2: Math.hypot, linf: Math.max };

function solve(norm, rectangles) {
  const points = [];
  const clearance = ([px, py]) =>
    Math.min(...points.slice(-10).map(([x, y]) => NORMS[norm](Math.abs(px - x), Math.abs(py - y))));
  for (const [x1, y1, x2, y2] of rectangles) {
    const choices = [[x1, y1], [x2, y1], [x1, y2], [x2, y2], [(x1 + x2) / 2, (y1 + y2) / 2]];
    points.push(choices.reduce((best, next) => (clearance(next) > clearance(best) ? next : best)));
  }
  return points;
}

// A coordinate that no decimal holds arrives as "p/q".
function toNumber(value) {
  const [numerator, denominator = 1] = String(value).split("/");
  return numerator / denominator;
}

readline.createInterface({ input: process.stdin }).on("line", (line) => {
  const { norm, rectangles } = JSON.parse(line);
  const points = solve(norm, rectangles.map((rectangle) => rectangle.map(toNumber)));
  console.log(JSON.stringify({ points }));
});
