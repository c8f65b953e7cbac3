import { digest } from '../../kernels/source.js';
import { nodeHost } from '../files/host.js';

/** A short name for a text, which is safe in a file's name. */
export const digestOfText = (text: string): string => digest(nodeHost, Buffer.from(text));
