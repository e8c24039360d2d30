// Reads a map and routes from Program.cs, and prints the milliseconds that each library takes for a search, and its paths' length.
import { readFileSync } from 'node:fs';
import EasyStar from 'easystarjs';
import PF from 'pathfinding';

const { rows, diagonals, routes } = JSON.parse(readFileSync(0, 'utf8'));
const matrix = rows.map(row => [...row].map(cell => cell === '#' ? 1 : 0));

// A search spoils its grid. Making a fresh one is not timed.
function timePathfinding([from, to]) {
  const grid = new PF.Grid(matrix);
  const finder = new PF.AStarFinder({ diagonalMovement: diagonals ? PF.DiagonalMovement.OnlyWhenNoObstacles : PF.DiagonalMovement.Never });
  const start = performance.now();
  const path = finder.findPath(...from, ...to, grid);
  return [performance.now() - start, PF.Util.pathLength(path)];
}

function timeEasyStar([from, to]) {
  const finder = new EasyStar.js();
  finder.setGrid(matrix);
  finder.setAcceptableTiles([0]);
  finder.enableSync();
  finder.disableCornerCutting();
  if (diagonals) {
    finder.enableDiagonals();
  }

  const start = performance.now();
  let found = [];
  finder.findPath(...from, ...to, path => found = path);
  finder.calculate();
  return [performance.now() - start, PF.Util.pathLength(found.map(({ x, y }) => [x, y]))];
}

const meanOf = time => routes.map(time).reduce((sums, run) => sums.map((sum, i) => sum + run[i] / routes.length), [0, 0]);
const bestOfTwo = time => [meanOf(time), meanOf(time)].sort((a, b) => a[0] - b[0])[0];
console.log(JSON.stringify([timePathfinding, timeEasyStar].map(bestOfTwo)));
