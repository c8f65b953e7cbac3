import { BuildError, run } from './support.js';

const howToInstall = {
  linux: 'Install it, e.g. with "sudo apt-get install build-essential cmake".',
  darwin: 'Run "xcode-select --install" and "brew install cmake".',
  win32: 'Install Visual Studio with "Desktop development with C++", which includes CMake.',
};

// Some of these variables hold a launcher or flags too: "ccache g++".
const answers = (command) => run(command.split(' ')[0], ['--version'], { stdio: 'ignore' });

/** Names the first missing build tool, which CMake would bury in a page of output. */
export function checkPrerequisites() {
  const needs = [['CMake 3.16 or later', ['cmake']]];
  // On Windows, cmake-js finds Visual Studio by itself, and says so when it cannot.
  if (process.platform !== 'win32') {
    needs.push(
      ['a C++17 compiler', process.env.CXX ? [process.env.CXX] : ['c++', 'g++', 'clang++']],
      ['make or ninja', ['make', 'ninja']],
    );
  }
  for (const [what, commands] of needs) {
    if (commands.some(answers)) continue;
    throw new BuildError(
      `Building the addon needs ${what}, and ${commands.join(' or ')} did not run. ` +
        (howToInstall[process.platform] ?? 'Install it and put it on PATH.'),
    );
  }
}
