/**
 * The members that the standard derives write, spelled as a person would.
 *
 * @module
 */
import { ast, Kind } from "@ochre/syntax";
import { types } from "@ochre/hir/internal";
import { cfgAttributesOf } from "../../analysis/mod.ts";
import { type Code, code, type CodePart, cursor, joined } from "../../edit/code.ts";
import { unusedName } from "../../imports/members.ts";
import { refuse } from "../../refusal.ts";
import type { Field, TargetType } from "./target_type.ts";

/** A struct, or one variant. */
interface Shape {
  readonly name: string;
  readonly path: string;
  readonly list: ast.FieldList | undefined;
  readonly fields: readonly Field[];
  readonly node: ast.Variant | undefined;
  /** Its `cfg` attributes, each with a line end. */
  readonly conditions: string;
}

/** A field as a place of its own type, and as a reference to it. */
interface Access {
  readonly place: string;
  readonly reference: string;
  /** Its `cfg` attributes, each with a space. */
  readonly condition: string;
}

const MAX_LINE = 80;

export class DerivedMembers {
  private readonly shapes: readonly Shape[];
  private readonly isEnum: boolean;

  constructor(private readonly target: TargetType, private readonly trait: string, private readonly isCopy: boolean) {
    const { node } = target;
    const shapeOf = (holder: ast.Adt | ast.Variant): Shape => {
      const variant = ast.Variant.cast(holder);
      const list = holder.child(ast.FieldList);
      return {
        name: holder.name()!.identifier(),
        path: variant ? `Self::${variant.name()}` : "Self",
        list,
        fields: list?.fields() ?? [],
        node: variant,
        conditions: variant ? cfgAttributesOf(variant).map((attr) => `${attr}\n`).join("") : "",
      };
    };
    this.isEnum = node.kind === Kind.ENUM;
    this.shapes = node.kind === Kind.ENUM ? node.variantList()?.variants().map(shapeOf) ?? [] : [shapeOf(node)];
  }

  /** `undefined` for a trait without members to write. */
  of(name: string): CodePart {
    const { target } = this;
    if (name === "Copy" || name === "Eq") return undefined;
    const isTrivial = name === "Clone" &&
      (target.node.kind === Kind.UNION || (this.isCopy && !target.node.genericParamList()?.child(ast.TypeParam)));
    const isShifting = (field: Field) => field.kind === Kind.TUPLE_FIELD && conditionOf(field) !== "";
    if (!isTrivial && this.shapes.some(({ fields }) => fields.some(isShifting))) {
      refuse("the number of a field depends on `cfg`");
    }
    const method = (signature: string, body: CodePart) => code`${cursor()}fn ${signature} {\n    ${body}\n}`;
    const other = target.bindingName("other");
    switch (name) {
      case "Clone":
        return method("clone(&self) -> Self", isTrivial ? "*self" : this.clone());
      case "Default":
        return method("default() -> Self", this.default());
      case "Debug": {
        const [formatter, module] = [target.bindingName("f"), target.known("core::fmt")];
        return method(
          `fmt(&self, ${formatter}: &mut ${module}::Formatter<'_>) -> ${module}::Result`,
          this.debug(formatter),
        );
      }
      case "Hash": {
        const spelled = new Set(target.node.tokens().map((token) => token.text));
        const [state, hasher] = [
          target.bindingName("state"),
          unusedName("H", (each) => spelled.has(each) || each === this.trait),
        ];
        return method(
          `hash<${hasher}: ${target.known("core::hash::Hasher")}>(&self, ${state}: &mut ${hasher})`,
          this.hash(state),
        );
      }
      case "PartialEq":
        return method(`eq(&self, ${other}: &Self) -> bool`, this.equal(other));
      case "PartialOrd": {
        const result = `${target.known("core::option::Option")}<${target.known("core::cmp::Ordering")}>`;
        return method(`partial_cmp(&self, ${other}: &Self) -> ${result}`, this.order(other, "partial_cmp"));
      }
      case "Ord":
        return method(
          `cmp(&self, ${other}: &Self) -> ${target.known("core::cmp::Ordering")}`,
          this.order(other, "cmp"),
        );
      default:
        return refuse(`what \`${name}\` derives cannot be written by hand`);
    }
  }

  private label(field: Field, index: number): string {
    return field.child(ast.Name)?.text ?? String(index);
  }

  /** The fields of a struct are reached through `owner`, and those of a variant through the bindings of its pattern. */
  private accesses(shape: Shape, owner: string, prefix: string): Access[] {
    return shape.fields.map((field, index) => {
      const label = this.label(field, index);
      const condition = conditionOf(field);
      if (this.isEnum) {
        const name = this.target.bindingName(`${prefix}_${label.replace("r#", "")}`);
        return { place: `*${name}`, reference: name, condition };
      }
      const place = this.target.isPacked ? `({ ${owner}.${label} })` : `${owner}.${label}`;
      return { place, reference: `&${this.target.isPacked ? place.slice(1, -1) : place}`, condition };
    });
  }

  /** A pattern or expression of this shape. */
  private build({ path, list, fields }: Shape, values: readonly string[], mayWrap = false): CodePart {
    if (!list) return path;
    const isTuple = list.kind === Kind.TUPLE_FIELD_LIST;
    const parts = values.map((value, index) =>
      isTuple ? value : `${conditionOf(fields[index])}${this.label(fields[index], index)}: ${value}`
    );
    const [open, close] = isTuple ? ["(", ")"] : parts.length === 0 ? [" {", "}"] : [" { ", " }"];
    const flat = `${path}${open}${parts.join(", ")}${close}`;
    return mayWrap && flat.length > MAX_LINE
      ? code`${path}${open.trimEnd()}\n    ${joined(parts, ",\n")},\n${close.trim()}`
      : flat;
  }

  private pattern(shape: Shape, prefix: string): CodePart {
    return this.build(shape, this.accesses(shape, "", prefix).map(({ reference }) => reference));
  }

  private eachShape(bodyOf: (shape: Shape, fields: Access[]) => CodePart): CodePart {
    if (!this.isEnum) return bodyOf(this.shapes[0], this.accesses(this.shapes[0], "self", ""));
    if (this.shapes.length === 0) return "match *self {}";
    const arms = this.shapes.map((shape) =>
      code`${shape.conditions}${this.pattern(shape, "this")} => ${bodyOf(shape, this.accesses(shape, "", "this"))},`
    );
    return code`match self {\n    ${joined(arms, "\n")}\n}`;
  }

  /** `rest` is for two different variants, and for those without fields. */
  private eachPair(other: string, bodyOf: (pairs: [Access, Access][]) => CodePart, rest: () => CodePart): CodePart {
    const pairsOf = (shape: Shape) => {
      const theirs = this.accesses(shape, other, "other");
      return this.accesses(shape, "self", "this").map((mine, index): [Access, Access] => [mine, theirs[index]]);
    };
    if (!this.isEnum) return bodyOf(pairsOf(this.shapes[0]));
    if (this.shapes.length === 0) return "match *self {}";
    const arms = this.shapes.filter(({ fields }) => fields.length > 0).map((shape) =>
      code`${shape.conditions}(${this.pattern(shape, "this")}, ${this.pattern(shape, "other")}) => ${
        bodyOf(pairsOf(shape))
      },`
    );
    if (arms.length === 0) return rest();
    if (this.shapes.length > 1) arms.push(code`_ => ${rest()},`);
    return code`match (self, ${other}) {\n    ${joined(arms, "\n")}\n}`;
  }

  private clone(): CodePart {
    // A method call could find an inherent `clone`, or that of what a reference points to.
    return this.eachShape((shape, fields) =>
      this.build(shape, fields.map((it) => `${this.trait}::clone(${it.reference})`), true)
    );
  }

  private default(): CodePart {
    const shape = this.isEnum
      ? this.shapes.find(({ node }) => node?.attrs().some((attr) => attr.simpleName() === "default"))
      : this.shapes[0];
    if (!shape) refuse("no variant is marked `#[default]`");
    const values = shape.fields.map((field) => field.child(ast.ConstArg)?.text ?? `${this.trait}::default()`);
    return this.build(shape, values, true);
  }

  private debug(formatter: string): CodePart {
    const isSized = types.isSized(this.target.type, this.target.item) === "yes";
    return this.eachShape(({ name, list, fields }, accesses) => {
      if (fields.length === 0) return `${formatter}.write_str("${name}")`;
      const isTuple = list?.kind === Kind.TUPLE_FIELD_LIST;
      const calls = accesses.map(({ reference }, index) => {
        const label = isTuple ? "" : `"${this.label(fields[index], index).replace("r#", "")}", `;
        // Only what has a size can become a `dyn Debug`.
        return `.field(${label}${!isSized && index === fields.length - 1 ? "&" : ""}${reference})`;
      });
      const start = `${formatter}.debug_${isTuple ? "tuple" : "struct"}("${name}")`;
      if (accesses.some(({ condition }) => condition)) {
        const builder = this.target.bindingName("builder");
        const steps = calls.map((call, index) => `${accesses[index].condition}${builder}${call};`);
        const lines = joined([`let mut ${builder} = ${start};`, ...steps, `${builder}.finish()`], "\n");
        return this.isEnum ? code`{\n    ${lines}\n}` : lines;
      }
      const flat = `${start}${calls.join("")}.finish()`;
      return flat.length <= MAX_LINE ? flat : code`${start}\n    ${joined(calls, "\n")}\n    .finish()`;
    });
  }

  private discriminant(value: string): string {
    return `${this.target.known("core::mem::discriminant")}(${value})`;
  }

  private hash(state: string): CodePart {
    const feed = (reference: string) => `${this.trait}::hash(${reference}, ${state});`;
    const statements = (fields: Access[]) =>
      joined(fields.map(({ reference, condition }) => condition + feed(reference)), "\n");
    if (!this.isEnum) {
      return this.shapes[0].fields.length === 0
        ? `let _ = ${state};`
        : this.eachShape((_, fields) => statements(fields));
    }
    if (this.shapes.filter((shape) => !shape.conditions).length < 2 && this.shapes.some((shape) => shape.conditions)) {
      refuse("whether the variant is hashed depends on `cfg`");
    }
    const parts: CodePart[] = this.shapes.length > 1 ? [feed(`&${this.discriminant("self")}`)] : [];
    if (this.shapes.some(({ fields }) => fields.length > 0)) {
      parts.push(this.eachShape((_, fields) => fields.length === 0 ? "{}" : code`{\n    ${statements(fields)}\n}`));
    }
    return parts.length === 0 ? `let _ = ${state};` : joined(parts, "\n");
  }

  private equal(other: string): CodePart {
    return this.eachPair(other, (pairs) => {
      const tests = pairs.map(([a, b]) =>
        this.isEnum ? `${a.reference} == ${b.reference}` : `${a.place} == ${b.place}`
      );
      if (pairs.some(([{ condition }]) => condition)) {
        const steps = tests.map((test, index) =>
          code`${pairs[index][0].condition}if !(${test}) {\n    return false;\n}`
        );
        const lines = joined([...steps, "true"], "\n");
        return this.isEnum ? code`{\n    ${lines}\n}` : lines;
      }
      if (tests.length === 0) return `let _ = ${other};\ntrue`;
      return tests.join(" && ").length <= MAX_LINE
        ? tests.join(" && ")
        : code`${tests[0]}\n    ${joined(tests.slice(1).map((it) => `&& ${it}`), "\n")}`;
    }, () => `${this.discriminant("self")} == ${this.discriminant(other)}`);
  }

  private order(other: string, method: "cmp" | "partial_cmp"): CodePart {
    const { target } = this;
    const bare = target.known("core::cmp::Ordering::Equal", "value");
    const equal = method === "cmp" ? bare : `${target.known("core::option::Option::Some", "value")}(${bare})`;
    const [unequal, rank] = [target.bindingName("unequal"), target.bindingName("rank")];
    const compare = (left: string, right: string) => `${this.trait}::${method}(${left}, ${right})`;
    const body = this.eachPair(other, (pairs) => {
      const calls = pairs.map(([a, b]) => compare(a.reference, b.reference));
      if (pairs.at(-1)?.[0].condition) calls.push(equal);
      const steps = calls.slice(0, -1).map((call, index) =>
        code`${pairs[index][0].condition}match ${call} {\n    ${equal} => {}\n    ${unequal} => return ${unequal},\n}`
      );
      const lines = joined([...steps, calls.at(-1) ?? `let _ = ${other};\n${equal}`], "\n");
      return this.isEnum && steps.length > 0 ? code`{\n    ${lines}\n}` : lines;
    }, () => compare(`&${rank}(self)`, `&${rank}(${other})`));
    const needsRank = this.isEnum && (this.shapes.length > 1 || this.shapes[0]?.fields.length === 0);
    return needsRank ? code`let ${rank} = ${this.ranking()};\n${body}` : body;
  }

  /** Variants are ordered by their discriminants, which need not follow the order of declaration. */
  private ranking(): Code {
    const { node } = this.target;
    const isExplicit = this.shapes.some((shape) => shape.node?.constArg());
    if (isExplicit && this.shapes.some((shape) => shape.conditions)) refuse("the discriminants depend on `cfg`");
    const type = /\brepr\s*\([^\]]*?\b([iu](?:\d+|size))\b/.exec(node.attrs().join())?.[1] ?? "isize";
    let [base, offset] = ["", 0];
    const arms = this.shapes.map((shape) => {
      const given = shape.node?.constArg();
      if (given) [base, offset] = [given.text, 0];
      const operand = /^-?[\w:]+$/.test(base) ? base : `(${base})`;
      const value = base === "" ? String(offset) : offset === 0 ? base : `${operand} + ${offset}`;
      offset++;
      const rest = !shape.list ? "" : shape.list.kind === Kind.TUPLE_FIELD_LIST ? "(..)" : " { .. }";
      return code`${shape.conditions}${shape.path}${rest} => ${value},`;
    });
    const value = this.target.bindingName("value");
    return code`|${value}: &Self| -> ${type} {\n    match ${value} {\n        ${joined(arms, "\n")}\n    }\n}`;
  }
}

function conditionOf(field: Field): string {
  return cfgAttributesOf(field).map((attr) => `${attr} `).join("");
}
