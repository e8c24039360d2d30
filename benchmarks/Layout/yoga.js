// Times Yoga on the boxes of Program.cs. After `npm ci`:
//     node benchmarks/Layout/yoga.js
import Yoga, { Align, Edge, FlexDirection, Gutter } from 'yoga-layout';

const Rows = 111;

// LayoutNode does not round either.
const config = Yoga.Config.create();
config.setPointScaleFactor(0);

/** @type {(parent: import('yoga-layout').Node) => import('yoga-layout').Node} */
function addTo(parent) {
  const node = Yoga.Node.create(config);
  parent.insertChild(node, parent.getChildCount());
  return node;
}

/** @param {boolean} isMeasured */
function build(isMeasured) {
  const root = Yoga.Node.create(config);
  root.setPadding(Edge.All, 8);
  root.setGap(Gutter.All, 4);
  const leaves = [];
  for (let index = 0; index < Rows; index++) {
    const row = addTo(root);
    row.setFlexDirection(FlexDirection.Row);
    row.setAlignItems(Align.Center);
    row.setPadding(Edge.All, 4);
    row.setGap(Gutter.All, 4);
    for (const grow of [1, 2]) {
      const cell = addTo(row);
      cell.setFlexDirection(FlexDirection.Row);
      cell.setFlexGrow(grow);
      cell.setGap(Gutter.All, 2);
      leaves.push(addTo(cell), addTo(cell), addTo(cell));
    }
  }

  for (const [index, leaf] of leaves.entries()) {
    const size = { width: 20 + index % 7 * 10, height: 16 + index % 5 * 2 };
    leaf.setFlexGrow(1);
    if (isMeasured) {
      leaf.setMeasureFunc(() => size);
    } else {
      leaf.setWidth(size.width);
      leaf.setHeight(size.height);
    }
  }
  return { root, leaves };
}

for (const isMeasured of [false, true]) {
  const { root, leaves } = build(isMeasured);
  let round = 0;
  const once = () => {
    round++;
    root.setWidth(800 + round % 2 * 100);
    leaves.forEach(leaf => leaf.setMargin(Edge.All, 1 + round % 2));
    const start = performance.now();
    root.calculateLayout(undefined, undefined);
    return performance.now() - start;
  };

  for (const end = performance.now() + 2000; performance.now() < end || round % 2;) {
    once();
  }
  const times = Array.from({ length: 1000 }, once).sort((a, b) => a - b);
  console.log(`boxes, ${isMeasured ? 'measured' : 'sized'} leaves: ${times[times.length / 2].toFixed(3)} ms`);
  console.log(`    the last leaf is at ${leaves.at(-1)?.getComputedLeft().toFixed(1)} in a root ${root.getComputedHeight()} high`);
}
