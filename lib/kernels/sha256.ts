// SHA-256, as FIPS 180-4 defines it. A browser's own is asynchronous, and furnsh is not.
import { viewOf } from '../formats/bytes.js';

const BLOCK_BYTES = 64;

/** The first 32 bits of the fraction of a root of each of the first primes. */
function fractionsOfRoots(count: number, root: (prime: number) => number): Int32Array {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++)
    if (primes.every((prime) => n % prime)) primes.push(n);
  return Int32Array.from(primes, (prime) => (root(prime) % 1) * 2 ** 32);
}

const INITIAL_STATE = /* @__PURE__ */ fractionsOfRoots(8, Math.sqrt);
const ROUND_CONSTANTS = /* @__PURE__ */ fractionsOfRoots(64, Math.cbrt);

const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));

function addBlocks(state: Int32Array, bytes: Uint8Array): void {
  const view = viewOf(bytes);
  const words = new Int32Array(64);
  for (let at = 0; at < bytes.length; at += BLOCK_BYTES) {
    for (let i = 0; i < 16; i++) words[i] = view.getInt32(at + 4 * i);
    for (let i = 16; i < 64; i++) {
      const early = words[i - 15];
      const late = words[i - 2];
      const sigma0 = rotate(early, 7) ^ rotate(early, 18) ^ (early >>> 3);
      const sigma1 = rotate(late, 17) ^ rotate(late, 19) ^ (late >>> 10);
      words[i] = words[i - 16] + sigma0 + words[i - 7] + sigma1;
    }
    let [a, b, c, d, e, f, g, h] = state;
    for (let i = 0; i < 64; i++) {
      const sum0 = rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22);
      const sum1 = rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25);
      const choice = (e & f) ^ (~e & g);
      const majority = (a & b) ^ (a & c) ^ (b & c);
      const mixed = (h + sum1 + choice + ROUND_CONSTANTS[i] + words[i]) | 0;
      h = g;
      g = f;
      f = e;
      e = (d + mixed) | 0;
      d = c;
      c = b;
      b = a;
      a = (mixed + sum0 + majority) | 0;
    }
    [a, b, c, d, e, f, g, h].forEach((word, i) => (state[i] += word));
  }
}

/** In hexadecimal. */
export function sha256(bytes: Uint8Array): string {
  const left = bytes.length % BLOCK_BYTES;
  // The bytes that fill no block are followed by a set bit, zeros, and the length in bits.
  const end = new Uint8Array(left + 9 > BLOCK_BYTES ? 2 * BLOCK_BYTES : BLOCK_BYTES);
  end.set(bytes.subarray(bytes.length - left));
  end[left] = 0x80;
  viewOf(end).setBigUint64(end.length - 8, BigInt(8 * bytes.length));
  const state = INITIAL_STATE.slice();
  addBlocks(state, bytes.subarray(0, bytes.length - left));
  addBlocks(state, end);
  return Array.from(state, (word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}
