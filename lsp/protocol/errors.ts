/** Failures that a client is told of by an error response, and the checks on parameters that raise them. */

/** The error codes of JSON-RPC and of LSP. */
export const ErrorCode = {
  ParseError: -32700,
  InvalidRequest: -32600,
  MethodNotFound: -32601,
  InvalidParams: -32602,
  InternalError: -32603,
  ServerNotInitialized: -32002,
  RequestCancelled: -32800,
  ContentModified: -32801,
  RequestFailed: -32803,
} as const;

/** An expected failure, such as a refused rename. Any other exception from a handler is reported as a bug. */
export class RequestError extends Error {
  constructor(message: string, readonly code: number = ErrorCode.RequestFailed) {
    super(message);
  }
}

export function invalidParameter(name: string, expected: string): RequestError {
  return new RequestError(`the parameter \`${name}\` must be ${expected}`, ErrorCode.InvalidParams);
}

export function requireString(value: unknown, name: string): string {
  if (typeof value !== "string") throw invalidParameter(name, "a string");
  return value;
}

export function requireList<Element>(value: readonly Element[] | undefined, name: string): readonly Element[] {
  if (!Array.isArray(value)) throw invalidParameter(name, "an array");
  return value;
}
