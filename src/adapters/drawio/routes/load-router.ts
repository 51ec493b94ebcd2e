import { EdgeLabelError } from '../../../errors';
import { INSTALL_ROUTER, type Router } from './compute';
import { routerOf } from './router';

let loading: Promise<Router> | undefined;

export function loadRouter(): Promise<Router> {
  loading ??= importRouter();
  return loading;
}

/** The library reads `navigator` as it loads, and Node 20 has none. So there is one for that long. */
async function importRouter(): Promise<Router> {
  const isLent = !('navigator' in globalThis);
  if (isLent) Object.assign(globalThis, { navigator: { userAgent: '', appVersion: '' } });
  try {
    return routerOf(await import('@maxgraph/core'));
  } catch (cause) {
    throw new EdgeLabelError(`the optional dependency @maxgraph/core could not be loaded; ${INSTALL_ROUTER}`, {
      cause,
    });
  } finally {
    if (isLent) Reflect.deleteProperty(globalThis, 'navigator');
  }
}
