import { defaultPayloadConverter, type WorkflowInterceptorsFactory, workflowInfo } from '@temporalio/workflow';

/** Hands the trace of the request that started a workflow on to each of its activities. */
export const interceptors: WorkflowInterceptorsFactory = () => ({
  outbound: [
    {
      scheduleActivity(input, next) {
        const trace = workflowInfo().memo?.trace;
        return next(
          trace
            ? { ...input, headers: { ...input.headers, traceparent: defaultPayloadConverter.toPayload(trace) } }
            : input,
        );
      },
    },
  ],
});
