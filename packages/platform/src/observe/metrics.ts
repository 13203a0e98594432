import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

interface Sample {
  labels?: Record<string, string>;
  value: number;
}

/** A gauge that is measured when it is scraped. */
export interface Measure {
  name: string;
  help: string;
  labelNames?: string[];
  measure(): Promise<Sample[]>;
}

export interface Metrics {
  observeRequest(operation: string, status: number, seconds: number): void;
  /** Several services may each add samples to one gauge. */
  add(measure: Measure): void;
  scrape(): Promise<{ type: string; text: string }>;
}

const patienceMs = 3000;

/** A part that is down leaves its own samples out, and must not take the others with it. */
function samplesOf({ measure }: Measure): Promise<Sample[]> {
  const tooLate = new Promise<Sample[]>((resolve) => setTimeout(resolve, patienceMs, []).unref());
  return Promise.race([measure().catch(() => []), tooLate]);
}

export function createMetrics(): Metrics {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 100 });
  const requests = new Histogram({
    name: 'portal_request_seconds',
    help: 'API requests, by operation and status.',
    labelNames: ['operation', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.25, 1, 5, 30],
    registers: [registry],
  });
  const gauges = new Map<string, Measure[]>();

  function define({ name, help, labelNames = [] }: Measure, measures: Measure[]): void {
    gauges.set(name, measures);
    const gauge = new Gauge({
      name,
      help,
      labelNames,
      registers: [registry],
      async collect() {
        const samples = (await Promise.all(measures.map(samplesOf))).flat();
        gauge.reset();
        for (const { labels = {}, value } of samples) gauge.set(labels, value);
      },
    });
  }

  return {
    observeRequest: (operation, status, seconds) => requests.observe({ operation, status }, seconds),
    add(measure) {
      const known = gauges.get(measure.name);
      if (known) known.push(measure);
      else define(measure, [measure]);
    },
    scrape: async () => ({ type: registry.contentType, text: await registry.metrics() }),
  };
}
