import { defineConfig } from 'tsdown';
import shared from '../../tsdown.config.ts';

export default defineConfig({ ...shared, entry: { index: 'src/index.ts', throwaway: 'src/portal/throwaway.ts' } });
