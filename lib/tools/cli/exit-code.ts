// The exit code of the command that is running. It holds even if writing the report then fails.
export const PASSED = 0;
export const FAILED = 1;
export const BAD_USE = 2;

let current = PASSED;

export const exitCode = (): number => current;

export function setExitCode(code: number): void {
  current = code;
}
