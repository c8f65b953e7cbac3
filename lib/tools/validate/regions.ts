// The short path by which the tests and benchmarks import the seeded coordinate cases.
export * from './coordinates/regions.js';
