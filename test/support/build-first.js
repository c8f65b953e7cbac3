// Two test files start the checkout's build, by `npm start` and `npm pack`. If it had work to do, it
// would empty dist/ under the files that run beside them. So that work is done before any starts.
import { run } from '../../scripts/support.js';

const BUILDERS = /\/test\/install\/(snippets|toolchains)\.test\.js$/;

export default function setup({ vitest }) {
  if (!vitest.state.getPaths().some((file) => BUILDERS.test(file))) return;
  if (!run(process.execPath, ['scripts/build.js'])) throw new Error('The build failed.');
}
