export interface Pair {
  readonly oursMs: number;
  readonly floorMs: number;
}

type Round = readonly [oursMs: number, floorMs: number];

function elapsedMs(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[Math.floor(values.length / 2)]!;
}

/** Runs two jobs in turn, once to warm up and then `rounds` times, and gives each one's median. */
export function timePair(ours: () => unknown, floor: () => unknown, rounds: number): Pair {
  return medians(Array.from({ length: rounds + 1 }, () => [elapsedMs(ours), elapsedMs(floor)]));
}

/** The same, where our job ends with a promise. */
export async function timeAsyncPair(ours: () => Promise<unknown>, floor: () => unknown, rounds: number): Promise<Pair> {
  const times: Round[] = [];
  while (times.length <= rounds) {
    const start = performance.now();
    await ours();
    times.push([performance.now() - start, elapsedMs(floor)]);
  }
  return medians(times);
}

/** The first round only warms up. */
function medians([, ...times]: readonly Round[]): Pair {
  return { oursMs: median(times.map(([time]) => time)), floorMs: median(times.map(([, time]) => time)) };
}

/** What Excel must do with any value that it hands over or takes back. */
export function roundTrip<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}
