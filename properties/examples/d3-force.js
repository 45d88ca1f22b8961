#!/usr/bin/env node
// The usual beeswarm of d3-force, which parts discs. Run `npm install d3-force` beside this file,
// and then:
//
//     distrep audit --separates --norm l2 --solver 'node d3-force.js'
const { serve } = require("./separate.js");

import("d3-force").then((d3) =>
  serve(({ norm, anchors, sizes, along }) => {
    if (norm !== "l2") return { unsupported: "only discs" };
    const nodes = anchors.map(([x, y]) => ({ x, y, fy: along === "x" ? y : null }));
    d3.forceSimulation(nodes)
      .force("x", d3.forceX((node, i) => anchors[i][0]))
      .force("y", d3.forceY((node, i) => anchors[i][1]))
      .force("collide", d3.forceCollide((node, i) => sizes[i][0] / 2))
      .stop()
      .tick(300);
    return { points: nodes.map(({ x, y }) => [x, y]) };
  }),
);
