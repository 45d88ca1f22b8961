#!/usr/bin/env node
// WebCola's removeOverlaps, which parts boxes. Run `npm install webcola` beside this file, and then:
//
//     distrep audit --separates --norm linf --solver 'node webcola.js'
const { Rectangle, removeOverlaps } = require("webcola");
const { serve } = require("./separate.js");

serve(({ norm, anchors, sizes, along }) => {
  if (norm !== "linf" || along) return { unsupported: "only boxes that move both ways" };
  const boxes = anchors.map(([x, y], i) => {
    const [width, height] = sizes[i];
    return new Rectangle(x - width / 2, x + width / 2, y - height / 2, y + height / 2);
  });
  removeOverlaps(boxes);
  return { points: boxes.map((box) => [box.cx(), box.cy()]) };
});
