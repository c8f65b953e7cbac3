// The short path by which the tests and benchmarks import a coordinate case's arguments.
export * from './coordinates/case.js';
