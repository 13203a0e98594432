/** A file of this package. `src/` and the flat `dist/` are both one level down, so this holds from either. */
export function packageFile(path: string): URL {
  return new URL(`../${path}`, import.meta.url);
}

export const runsFromSource = import.meta.url.endsWith('.ts');
