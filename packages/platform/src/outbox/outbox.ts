import { randomUUID } from 'node:crypto';
import { create, type MessageInitShape } from '@bufbuild/protobuf';
import { timestampFromDate } from '@bufbuild/protobuf/wkt';
import { EventSchema } from '@portal/proto';
import type { Clock } from '../clock.ts';
import { type EventRecord, encodeEvent } from '../events/bus.ts';
import { currentTrace } from '../observe/tracing.ts';
import { derivedId } from '../secrets.ts';
import type { WorkflowCommand, WorkflowStart } from '../temporal/workflows.ts';

type EventBody = Exclude<NonNullable<MessageInitShape<typeof EventSchema>['body']>, { case: undefined }>;
export type EventName = EventBody['case'];

export interface Job {
  name: string;
  input: string;
  trace?: string;
}

/** Lanes are relayed apart, so that an outage of Kafka does not hold up workflows, nor the reverse. */
export interface Lanes {
  events: EventRecord;
  workflows: WorkflowCommand;
  jobs: Job;
}

type Message = { [Lane in keyof Lanes]: { lane: Lane; payload: Lanes[Lane] } }[keyof Lanes];

interface About {
  accountId: string;
  actorId?: string | null;
  /** For an activity that changes no row: each retry then gives the same event id, and consumers drop the repeat. */
  onceFor?: string;
  /** Now, unless it is published a moment after it happened. */
  at?: Date;
}

/** What a transaction may set off. Each happens at least once, and only if the transaction commits. */
export interface Outbox {
  publish<Name extends EventName>(name: Name, about: About, value: Extract<EventBody, { case: Name }>['value']): void;
  start(workflow: WorkflowStart): void;
  /** Tells a waiting workflow to look at the facts again. */
  nudge(workflowId: string): void;
  /** Runs one of this service's jobs, retrying until it succeeds. */
  schedule(job: string, input: string): void;
}

export function collectMessages(clock: Clock): { outbox: Outbox; messages: Message[] } {
  const messages: Message[] = [];
  const outbox: Outbox = {
    publish(name, { accountId, actorId, onceFor, at }, value) {
      const event = create(EventSchema, {
        id: onceFor ? derivedId(name, onceFor) : randomUUID(),
        occurredAt: timestampFromDate(at ?? clock.now()),
        accountId,
        actorId: actorId ?? '',
        body: { case: name, value } as EventBody,
      });
      messages.push({ lane: 'events', payload: { ...encodeEvent(event), trace: currentTrace() } });
    },
    start: (start) =>
      messages.push({ lane: 'workflows', payload: { workflowId: start.workflowId, start, trace: currentTrace() } }),
    nudge: (workflowId) => messages.push({ lane: 'workflows', payload: { workflowId } }),
    schedule: (name, input) => messages.push({ lane: 'jobs', payload: { name, input, trace: currentTrace() } }),
  };
  return { outbox, messages };
}
