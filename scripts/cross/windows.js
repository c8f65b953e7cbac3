// Clang with MinGW's libraries. Only LLVM's linker reads the cspice.lib that Microsoft's tools made.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import headers from 'node-api-headers';
import { mustRun, needFromDebian } from './tools.js';

const GCC = 'x86_64-w64-mingw32-g++-posix';
// MinGW has its own of these, with other last digits.
const MATHEMATICS =
  'acos asin atan atan2 cos cosh erf erfc exp floor log pow sin sinh sqrt tan tanh';

function importLibrary(folder, name, dll, symbols) {
  const [list, library] = ['def', 'a'].map((suffix) => path.join(folder, `${name}.${suffix}`));
  fs.writeFileSync(list, [`LIBRARY ${dll}`, 'EXPORTS', ...symbols].join('\n'));
  mustRun('llvm-dlltool', ['-m', 'i386:x86-64', '-d', list, '-l', library]);
  return library;
}

/** What every Windows program over CSPICE is compiled and linked with. */
export function mingw(folder) {
  needFromDebian(
    [GCC, 'clang++', 'ld.lld', 'llvm-ar'],
    'g++-mingw-w64-x86-64-posix clang lld llvm',
  );
  const gcc = path.dirname(execFileSync(GCC, ['-print-libgcc-file-name']).toString());
  // cspice.lib names these, and native/platform/mingw.cpp has what it needs of them.
  for (const name of ['LIBCMT', 'OLDNAMES'])
    fs.writeFileSync(path.join(folder, `lib${name}.a`), '!<arch>\n');
  const math = importLibrary(
    folder,
    'math',
    'api-ms-win-crt-math-l1-1-0.dll',
    MATHEMATICS.split(' '),
  );
  const includes = ['', 'x86_64-w64-mingw32'].map((each) => `-isystem${gcc}/include/c++/${each}`);
  return {
    // GCC's C++ library keeps its thread-local variables this way.
    compiling: ['--target=x86_64-w64-mingw32', '-femulated-tls', ...includes],
    linking: ['-fuse-ld=lld', '-static', '-s', `-L${gcc}`, `-L${folder}`],
    libraries: [math, '-lpthread', '-lucrt'],
  };
}

export const windows = {
  platform: 'win32-x64',
  file: 'node-cspice.node',
  settings(folder) {
    const { compiling, linking, libraries } = mingw(folder);
    const symbols = Object.values(headers.symbols.v8).flat();
    const quoted = (flags) => flags.map((flag) => `"${flag}"`).join(' ');
    return {
      CMAKE_SYSTEM_NAME: 'Windows',
      CMAKE_CXX_COMPILER: 'clang++',
      CMAKE_TRY_COMPILE_TARGET_TYPE: 'STATIC_LIBRARY',
      CMAKE_CXX_FLAGS: quoted(compiling),
      CMAKE_SHARED_LINKER_FLAGS: quoted([...linking, '-Wl,--delayload=node.exe']),
      CMAKE_JS_LIB: [importLibrary(folder, 'node', 'node.exe', symbols), ...libraries].join(';'),
    };
  },
};
