// Runs in a project that has installed the package. Places a scene in a worker thread and prints the layout.
import { readFileSync } from 'node:fs';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

if (isMainThread) {
  const worker = new Worker(new URL(import.meta.url), { workerData: JSON.parse(readFileSync('scene.json', 'utf8')) });
  worker.on('message', (layout) => console.log(JSON.stringify(layout)));
} else {
  const { placeLabels } = await import('edgelabel');
  parentPort.postMessage(placeLabels(workerData));
}
