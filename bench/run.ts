// `npm run bench` prints every figure. With `-- --write` it also puts them, and the chart, in the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { measureAlone } from './alone.ts';
import { drawChart } from './chart.ts';
import { median } from './fields.ts';
import { compareWithPeers } from './peers.ts';
import { describeResults, type Results } from './report.ts';

const PAGE = 'docs/performance.md';

console.error('Measuring. This takes a few minutes, and wants an idle machine.');
const results: Results = {
  machine: `${cpus()[0].model}, ${availableParallelism()} cores; Node ${process.versions.node}`,
  swarms: {
    tutorial: measureAlone('swarms', 'tutorial'),
    midpoint: measureAlone('swarms', 'midpoint'),
    swept: measureAlone('swarms', 'swept'),
  },
  loneBall: { midpoint: measureAlone('loneBall', 'midpoint'), swept: measureAlone('loneBall', 'swept') },
  loading: median([1, 2, 3].map(() => measureAlone('loading'))),
  campaign: measureAlone('campaign'),
  ...(await compareWithPeers()),
};

const figures = describeResults(results);
console.log(figures);
if (process.argv.includes('--write')) {
  const marks = /(?<=<!-- figures -->\n).*(?=<!-- end -->)/s;
  writeFileSync(
    PAGE,
    readFileSync(PAGE, 'utf8').replace(marks, () => `\n${figures}\n\n`),
  );
  const groups = {
    'Ball-steps a second: 10,000 balls in the tutorial field': results.times.tutorial,
    'The same, in a maze that is a fifth solid': results.times.maze,
  };
  writeFileSync('docs/images/benchmark.svg', drawChart(groups));
}
