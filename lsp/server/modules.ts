/** The packages that are loaded when a request first needs them, so that `initialize` is answered without them. */
import { lazy } from "./scheduler.ts";

export const ide = lazy(() => import("@ochre/ide"));
export const assists = lazy(() => import("@ochre/assists"));
