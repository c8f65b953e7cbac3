import { defineConfig } from 'vitest/config';
import usual, { INSTALL_TESTS } from './vitest.config.js';

export default defineConfig({ test: { ...usual.test, include: INSTALL_TESTS, exclude: [] } });
