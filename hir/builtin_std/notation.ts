/**
 * The stand-in is written one item a line, in Rust with two abbreviations:
 *
 * - `ITEM ~ Text.` is the item under the doc comment `Text.`
 * - a function that ends in neither `;` nor a block gets the body `{ loop {} }`, which has every type.
 *
 * Impls of traits give their associated types and leave out their methods, whose signatures the trait already states.
 *
 * @module
 */

/** The modules of a crate, by name. Each is a file beside `lib.rs`. */
export type Modules = Readonly<Record<string, string>>;

const BODYLESS_FUNCTION = /^ *(pub )?(const )?(unsafe )?fn .*[^;{}]$/;

/** Turns the notation into Rust as it is usually laid out. */
export function toRust(notation: string): string {
  return notation.trimStart().split("\n").map((line) => {
    const [item, doc] = line.split(" ~ ");
    const indentation = " ".repeat(2 * item.search(/[^ ]|$/));
    const code = indentation + item.trimStart() + (BODYLESS_FUNCTION.test(item) ? " { loop {} }" : "");
    return doc === undefined ? code : `${indentation}/// ${doc}\n${code}`;
  }).join("\n");
}

/**
 * Declares a struct that iterates from either end. `type` is its name with plain parameters, as in `Iter<'a, T>`, and
 * `holds` is a type that mentions them all.
 */
export function iterator(type: string, item: string, doc: string, holds = item): string {
  const parameters = type.replace(/^\w+/, "");
  return `pub struct ${type}(Option<${holds}>); ~ ${doc}
impl${parameters} Iterator for ${type} { type Item = ${item}; }
impl${parameters} DoubleEndedIterator for ${type} {}`;
}

/** As `iterator`, for one that knows its length. */
export function sizedIterator(type: string, item: string, doc: string, holds = item): string {
  return `${iterator(type, item, doc, holds)}\nimpl${type.replace(/^\w+/, "")} ExactSizeIterator for ${type} {}`;
}

/** Declares an error type: one that can be shown, and converted into a boxed error. */
export function errorType(name: string, doc: string): string {
  return `#[derive(Clone, Debug, PartialEq, Eq)] pub struct ${name}(()); ~ ${doc}
impl crate::fmt::Display for ${name} {}
impl crate::error::Error for ${name} {}`;
}
