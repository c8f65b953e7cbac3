import { BuildError, run } from './support.js';

const howToInstall = {
  linux: 'Install it, e.g. with "sudo apt-get install build-essential cmake".',
  darwin: 'Run "xcode-select --install" and "brew install cmake".',
  win32: 'Install Visual Studio with "Desktop development with C++", and use its developer prompt.',
};

// Some of these variables hold a launcher or flags too: "ccache g++".
export const answers = (command) => run(command.split(' ')[0], ['--version'], { stdio: 'ignore' });

const PROGRAMS = {
  cmake: ['CMake 3.16 or later', ['cmake']],
  compiler: ['a C++17 compiler', process.env.CXX ? [process.env.CXX] : ['c++', 'g++', 'clang++']],
  make: ['make or ninja', ['make', 'ninja']],
};

/** Names a missing build tool, which CMake would bury in a page of output. */
export function needProgram(name) {
  const [what, commands] = PROGRAMS[name];
  if (commands.some(answers)) return;
  throw new BuildError(
    `Building the addon needs ${what}, and ${commands.join(' or ')} did not run. ` +
      (howToInstall[process.platform] ?? 'Install it and put it on PATH.'),
  );
}

export function checkPrerequisites() {
  // On Windows, cmake-js finds Visual Studio by itself, and says so when it cannot.
  for (const name of process.platform === 'win32' ? ['cmake'] : Object.keys(PROGRAMS))
    needProgram(name);
}
