import { fileURLToPath } from 'node:url';
import { transformFileSync } from '@swc/core';

export function resolve(specifier, context, nextResolve) {
  return nextResolve(specifier, { ...context, conditions: ['@portal/source', ...context.conditions] });
}

export function load(url, context, nextLoad) {
  if (!url.endsWith('.ts')) return nextLoad(url, context);
  const { code } = transformFileSync(fileURLToPath(url), {
    jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
  });
  return { format: 'module', source: code, shortCircuit: true };
}
