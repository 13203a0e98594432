// Reading a large statement takes seconds, so it has a thread of its own.
import { parentPort, workerData } from 'node:worker_threads';
import { prepareImport } from './imports/prepare.ts';

parentPort?.postMessage(await prepareImport(workerData));
