/** The `@std/assert` functions that the tests use, over `node:assert`, for machines that cannot reach JSR. */
import node from "node:assert/strict";

type ErrorClass = abstract new (...args: never[]) => Error;

export function assert(condition: unknown, message?: string): asserts condition {
  node.ok(condition, message ?? "expected a truthy value");
}

export function assertFalse(condition: unknown, message?: string): void {
  node.ok(!condition, message ?? "expected a falsy value");
}

export function assertExists<T>(actual: T, message?: string): asserts actual is NonNullable<T> {
  node.ok(actual !== undefined && actual !== null, message ?? "expected a value");
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  node.deepEqual(actual, expected, ...optional(message));
}

export function assertNotEquals<T>(actual: T, expected: T, message?: string): void {
  node.notDeepEqual(actual, expected, ...optional(message));
}

export function assertStrictEquals<T>(actual: unknown, expected: T, message?: string): void {
  node.equal(actual, expected, ...optional(message));
}

export function assertMatch(actual: string, expected: RegExp, message?: string): void {
  node.match(actual, expected, ...optional(message));
}

export function assertStringIncludes(actual: string, expected: string, message?: string): void {
  node.ok(actual.includes(expected), message ?? `expected ${JSON.stringify(expected)} in:\n${actual}`);
}

export function assertThrows(run: () => unknown, type?: ErrorClass, messageIncludes?: string): unknown {
  let thrown: unknown;
  node.throws(run, (error) => errorCheck(type, messageIncludes)(thrown = error));
  return thrown;
}

export function assertRejects(run: () => Promise<unknown>, type?: ErrorClass, messageIncludes?: string): Promise<void> {
  return node.rejects(run, errorCheck(type, messageIncludes));
}

function optional(message: string | undefined): [string] | [] {
  return message === undefined ? [] : [message];
}

function errorCheck(type: ErrorClass | undefined, messageIncludes = ""): (error: unknown) => boolean {
  return (error) => !type || (error instanceof type && error.message.includes(messageIncludes));
}
