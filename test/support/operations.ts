import { randomUUID } from 'node:crypto';

/** Every operation of the served OpenAPI that needs a caller, with a way to send it well-formed input. */
export async function guardedOperations(portal) {
  const api = await (await fetch(`${portal.url}/api/v1/openapi.json`)).json();
  const today = await portal.today();
  const resolved = (schema) => (schema.$ref ? api.components.schemas[schema.$ref.split('/').at(-1)] : schema);

  /** The least that a schema takes, with the `known` value for each field that has one. */
  function sample(given, known) {
    const schema = resolved(given);
    const [first] = schema.oneOf ?? schema.anyOf ?? [];
    if (first) return sample(first, known);
    if (schema.properties) {
      const fields = Object.entries(schema.properties).filter(([name]) =>
        isSent(name, schema.required?.includes(name)),
      );
      return Object.fromEntries(fields.map(([name, field]) => [name, known[name] ?? sample(field, known)]));
    }
    const byType = {
      array: () => Array.from({ length: schema.minItems ?? 0 }, () => sample(schema.items, known)),
      object: () => ({}),
      boolean: () => true,
      integer: () => Math.max(schema.minimum ?? 1, 1),
      number: () => Math.max(schema.minimum ?? 1, 1),
      string: () => ({ date: today, uuid: randomUUID() })[schema.format] ?? 'x'.repeat(schema.minLength || 1),
    };
    return schema.const ?? schema.enum?.[0] ?? schema.examples?.[0] ?? byType[schema.type]?.();
  }
  const isSent = (name, required) => required || name === 'accountId';

  function operationOf(path, method, { operationId: id, parameters = [], requestBody, 'x-audience': audience }) {
    const [mediaType, content] = Object.entries(requestBody?.content ?? {})[0] ?? [];
    const sent = parameters.filter(({ name, required }) => isSent(name, required));
    const fields = [...sent.map(({ name }) => name), ...Object.keys(resolved(content?.schema ?? {}).properties ?? {})];

    async function send(token, known) {
      const valuesIn = (place) =>
        Object.fromEntries(
          sent
            .filter((field) => field.in === place)
            .map(({ name, schema }) => [name, known[name] ?? sample(schema, known)]),
        );
      const filled = path.replace(/\{(\w+)\}/g, (_, name) => valuesIn('path')[name]);
      const response = await fetch(`${portal.url}/api/v1${filled}?${new URLSearchParams(valuesIn('query'))}`, {
        method: method.toUpperCase(),
        headers: {
          ...valuesIn('header'),
          ...(token && { Authorization: `Bearer ${token}` }),
          ...(mediaType && { 'Content-Type': mediaType }),
        },
        body: mediaType && (mediaType === 'application/json' ? JSON.stringify(sample(content.schema, known)) : '<a/>'),
      });
      const type = response.headers.get('Content-Type') ?? '';
      // A stream never ends, so only its status is read.
      const text = type.includes('event-stream') ? ((await response.body.cancel()) ?? '') : await response.text();
      const { code, basis, missing, detail } = type.includes('problem') ? JSON.parse(text) : {};
      return { status: response.status, code, basis, missing, detail, text };
    }

    return {
      id,
      method,
      send,
      forUsers: ['user', 'signed-in'].includes(audience),
      isPublic: audience === 'public',
      namesAccount: fields.includes('accountId'),
      namesRecord: /\{(id|caseId)\}/.test(path),
    };
  }

  return Object.entries(api.paths)
    .flatMap(([path, methods]) => Object.entries(methods).map(([method, spec]) => operationOf(path, method, spec)))
    .filter(({ isPublic }) => !isPublic);
}
