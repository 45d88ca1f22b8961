// The line protocol of `distrep audit --separates`, for webcola.js, d3-force.js and your own adapter.
const readline = require("node:readline");

// A number that no decimal holds arrives as "p/q".
function toNumber(value) {
  const [numerator, denominator = 1] = String(value).split("/");
  return numerator / denominator;
}

// Answers each request with what separate({ norm, anchors, sizes, along }) returns.
exports.serve = (separate) =>
  readline.createInterface({ input: process.stdin }).on("line", (line) => {
    const request = JSON.parse(line);
    const [anchors, sizes] = [request.anchors, request.sizes].map((pairs) =>
      pairs.map((pair) => pair.map(toNumber)),
    );
    console.log(JSON.stringify(separate({ ...request, anchors, sizes })));
  });
