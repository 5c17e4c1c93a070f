/** The packages that are loaded when a request first needs them, so that `initialize` is answered without them. */
import { lazy } from "./scheduler.ts";

export const ide = lazy(() => import("@ochre/ide"));
export const navigationOnly = lazy(() => import("@ochre/ide/navigation"));
export const assists = lazy(() => import("@ochre/assists"));
