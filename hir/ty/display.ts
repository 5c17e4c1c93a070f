/** Spells types: for people to read, or as source code. */
import { Flag, type Item } from "../def/mod.ts";
import { infer } from "./infer/infer.ts";
import { ASYNC_FN_TRAITS, FN_TRAITS, standardName } from "./known.ts";
import { elaborate, ownClauses, statedBounds, subjectOf, supertraits } from "./lower/clauses.ts";
import { generics } from "./lower/generics.ts";
import { constParamType, defaultArguments, signatureOf } from "./lower/items.ts";
import { normalize } from "./questions.ts";
import { BOOL, CHAR, type Clause, substitute, type TraitRef, type Ty, type TyOf, UNIT, UNKNOWN } from "./ty.ts";
import { equality, ERASED, Has, mapArgs } from "./ty.ts";

/** How a type is shown to a reader. */
export interface DisplayOptions {
  /** How to spell a struct, enum, union or trait. By default, it is by its name alone. */
  readonly pathOf?: (item: Item) => string | undefined;
  /** Once the text is this long, the types that are still to come are each shown as `…`. */
  readonly maxLength?: number;
}

/** How a type is written as source. */
export interface SourceOptions {
  /** Whether `impl Trait` may be written, as it may in a result. */
  readonly allowImpl?: boolean;
  /** Whether `_` may stand for a part that cannot be written, as it may in a body. */
  readonly placeholders?: boolean;
}

/** Types share their parts, so one can be far longer as text than any reader wants. */
const MAX_LENGTH = 10_000;

/** `ty` as hints and hovers show it. */
export function displayType(ty: Ty, options: DisplayOptions = {}): string {
  const printer = new Printer(options.pathOf, options.maxLength ?? MAX_LENGTH, undefined);
  printer.type(ty);
  return printer.text;
}

/** `ty` as it can be written inside `owner`, or `undefined` if it cannot. `pathOf` fails for what is out of reach. */
export function sourceType(
  ty: Ty,
  owner: Item,
  pathOf: (item: Item) => string | undefined,
  options: SourceOptions = {},
): string | undefined {
  const printer = new Printer(pathOf, MAX_LENGTH, { ...options, owner });
  printer.type(ty);
  return printer.isBroken || printer.text === "_" ? undefined : printer.text;
}

class Printer {
  text = "";
  /** Whether some part could not be written as source. */
  isBroken = false;
  /** The `impl Trait` types being printed, since a bound may mention its own type. */
  private readonly open: Ty[] = [];

  constructor(
    private readonly pathOf: ((item: Item) => string | undefined) | undefined,
    private readonly maxLength: number,
    private readonly source: (SourceOptions & { readonly owner: Item }) | undefined,
  ) {}

  type(ty: Ty): void {
    if (this.text.length >= this.maxLength) {
      this.isBroken = true;
      return this.write("…");
    }
    if (!this.source?.placeholders) return this.spell(ty);
    const { text, isBroken } = this;
    this.isBroken = false;
    this.spell(ty);
    if (this.isBroken) this.text = `${text}_`;
    this.isBroken = isBroken;
  }

  private write(text: string): void {
    this.text += text;
  }

  private list(types: readonly Ty[]): void {
    types.forEach((ty, index) => {
      if (index > 0) this.write(", ");
      this.type(ty);
    });
  }

  private path(item: Item): void {
    const path = this.pathOf?.(item);
    if (path === undefined) this.isBroken = true;
    this.write(path ?? item.name);
  }

  private spell(ty: Ty): void {
    switch (ty.kind) {
      case "never":
        if (this.text !== "" && !this.text.endsWith("-> ")) this.isBroken = true;
        return this.write("!");
      case "primitive":
        return this.write(ty.name);
      case "adt":
        this.path(ty.item);
        return this.arguments(ty.item, ty.args, 0, []);
      case "ref":
      case "pointer":
        this.write(ty.kind === "ref" ? (ty.mutable ? "&mut " : "&") : ty.mutable ? "*mut " : "*const ");
        return this.operand(ty.inner);
      case "slice":
      case "array":
        this.write("[");
        this.type(ty.inner);
        if (ty.kind === "array") this.write("; "), this.constant(ty.length, undefined);
        return this.write("]");
      case "tuple":
        this.write("(");
        this.list(ty.args);
        return this.write(ty.args.length === 1 ? ",)" : ")");
      case "fnItem":
        return this.fnItem(ty);
      case "fnPointer":
        this.write(`${ty.isUnsafe ? "unsafe " : ""}${ty.abi === "Rust" ? "" : `extern "${ty.abi}" `}fn`);
        return this.signature(ty.args.slice(0, -1), ty.args[ty.args.length - 1], ty.isVariadic);
      case "closure":
        return this.closure(ty);
      case "future":
        this.anonymous();
        this.write(`${this.source ? "std::future::" : ""}Future<Output = `);
        this.type(ty.inner);
        return this.write(">");
      case "dyn":
        this.write("dyn ");
        return this.bounds(this.source ? ty.bounds : withInheritedConstraints(ty.bounds), ERASED);
      case "opaque":
        return this.implTrait(ty, statedBounds(ty));
      case "projection":
        return this.source || this.open.includes(ty) || boundsShown(ty).length === 0
          ? this.projection(ty)
          : this.implTrait(ty, ownClauses(ty.args[0].head.item!).filter(isTraitOrCallResult));
      case "param":
        if (isImplParam(ty)) return this.implTrait(ty, ownClauses(ty.item), false);
        if (this.source && !generics(this.source.owner).args.includes(ty)) this.isBroken = true;
        return this.write(ty.name);
      case "const":
        return this.write(String(ty.value));
      default:
        this.isBroken = true;
        return this.write("{unknown}");
    }
  }

  /** A type after `&` or `->`, where `A + B` needs parentheses. */
  private operand(ty: Ty): void {
    const isSum = (boundsShown(ty).length > 1 && !(this.source && ty.kind === "projection")) || isRelaxed(ty);
    if (isSum) this.write("(");
    this.type(ty);
    if (isSum) this.write(")");
  }

  private constant(value: Ty, type: Ty | undefined): void {
    if (value === UNKNOWN) {
      this.isBroken = true;
      return this.write("_");
    }
    if (value.kind !== "const" || (type !== BOOL && type !== CHAR)) return this.spell(value);
    if (type === BOOL) return this.write(String(value.value !== 0n));
    const isPlain = value.value >= 32n && value.value < 127n && value.value !== 39n && value.value !== 92n;
    this.write(isPlain ? `'${String.fromCharCode(Number(value.value))}'` : `'\\u{${value.value.toString(16)}}'`);
  }

  /** `<..>` with the arguments from `start` on, but for trailing ones that equal their defaults. */
  private arguments(item: Item, args: readonly Ty[], start: number, constraints: readonly Clause[]): void {
    const { kinds, positions, lifetimes, explicit } = generics(item);
    const defaults = defaultArguments(item);
    let end = Math.min(args.length, explicit);
    while (end > start && defaults[end - 1] && substitute(defaults[end - 1]!, args) === args[end - 1]) end--;
    let separator = "<";
    const next = () => {
      this.write(separator);
      separator = ", ";
    };
    for (let count = item.kind === "function" ? 0 : lifetimes; count > 0; count--) next(), this.write("'_");
    for (let index = start; index < end; index++) {
      next();
      if (kinds[index] !== "const") this.type(args[index]);
      else this.constant(args[index], constParamType(item, positions.indexOf(index)));
    }
    for (const { args: [projection, value] } of constraints) {
      next();
      this.write(`${projection.head.item!.name} = `);
      this.type(value);
    }
    if (separator !== "<") this.write(">");
  }

  private signature(params: readonly Ty[], result: Ty | undefined, isVariadic = false): void {
    this.write("(");
    this.list(params);
    this.write(isVariadic ? `${params.length > 0 ? ", " : ""}...)` : ")");
    if (!result || result === UNIT) return;
    this.write(" -> ");
    this.operand(result);
  }

  private fnItem({ item, args }: TyOf<"fnItem">): void {
    const { params, result, isVariadic, isUnsafe } = signatureOf(item);
    const instantiate = (ty: Ty) => normalizeIfKnown(substitute(ty, args), item.module);
    // As source, it is the pointer that it coerces to, which only the outermost type can be.
    if (this.source && (this.text !== "" || item.has(Flag.Foreign))) this.isBroken = true;
    this.write(isUnsafe ? "unsafe fn" : "fn");
    if (!this.source) {
      this.write(` ${item.name}`);
      this.arguments(item.kind === "variant" ? item.parent! : item, args, 0, []);
    }
    if (this.source || result === UNIT) return this.signature(params.map(instantiate), instantiate(result), isVariadic);
    this.signature(params.map(instantiate), undefined, isVariadic);
    this.write(" -> ");
    this.type(instantiate(result));
  }

  private anonymous(): void {
    if (!this.source?.allowImpl) this.isBroken = true;
    this.write("impl ");
  }

  private closure({ item, expr, name, args }: TyOf<"closure">): void {
    const inference = infer(item);
    const kind = name || (inference.closure(inference.body.exprs[expr.id] ?? expr)?.kind ?? "Fn");
    const result = args[args.length - 1];
    this.anonymous();
    this.write(expr.isAsync ? `Async${kind}` : kind);
    this.signature(args.slice(0, -1), expr.isAsync && result.kind === "future" ? result.inner : result);
  }

  private implTrait(ty: TyOf<"opaque" | "param" | "projection">, clauses: readonly Clause[], isWritable = true): void {
    if (!isWritable) this.isBroken = true;
    this.anonymous();
    if (this.open.includes(ty)) return this.write("…");
    this.open.push(ty);
    const owner = this.source?.owner;
    const tidy = (arg: Ty) => arg === ty ? arg : normalizeIfKnown(arg, owner ?? ty.item.module);
    this.bounds(
      clauses.map((clause) =>
        clause.kind === "trait" ? mapArgs(clause, tidy, undefined) : equality(clause.args[0], tidy(clause.args[1]))
      ),
      ty,
    );
    if (isRelaxed(ty)) this.write(" + ?Sized");
    this.open.pop();
  }

  private bounds(clauses: readonly Clause[], self: Ty): void {
    const own = clauses.filter((clause) => subjectOf(clause) === self);
    const traits = shownTraits(own);
    if (traits.length === 0) this.write("Sized");
    traits.forEach((trait, index) => {
      if (index > 0) this.write(" + ");
      const implied = supertraits(trait.item);
      const earlier = traits.slice(0, index).flatMap(({ item }) => supertraits(item));
      this.trait(
        trait,
        own.filter(({ kind, args: [projection] }) => {
          const holder = kind === "equals" ? projection.head.item!.parent! : undefined;
          return holder && implied.includes(holder) && !earlier.includes(holder);
        }),
      );
    });
  }

  private trait({ item, args }: TraitRef, constraints: readonly Clause[]): void {
    this.path(item);
    const name = standardName(item);
    if ((FN_TRAITS.has(name) || ASYNC_FN_TRAITS.has(name)) && args[1]?.kind === "tuple") {
      this.signature(args[1].args, constraints[0]?.args[1]);
    } else this.arguments(item, args, 1, constraints);
  }

  private projection({ item, args }: TyOf<"projection">): void {
    const trait = item.parent!, count = generics(trait).args.length;
    this.write("<");
    this.type(args[0]);
    this.write(" as ");
    this.path(trait);
    this.arguments(trait, args.slice(0, count), 1, []);
    this.write(`>::${item.name}`);
    this.arguments(item, args, count, []);
  }
}

/** Adds the associated types that the supertraits fix, which a reader cannot see in the trait's name. */
function withInheritedConstraints(bounds: readonly Clause[]): Clause[] {
  return elaborate(bounds).filter((clause) => clause.kind === "equals" || bounds.includes(clause));
}

function normalizeIfKnown(ty: Ty, owner: Item): Ty {
  const normal = normalize(ty, owner);
  return normal.flags & Has.Unknown ? ty : normal;
}

function isImplParam(param: TyOf<"param">): boolean {
  return param.index >= generics(param.item).explicit;
}

function isTraitOrCallResult(clause: Clause): boolean {
  return clause.kind === "trait" || FN_TRAITS.has(standardName(clause.args[0].head.item!.parent!));
}

function isRelaxed(ty: Ty): boolean {
  return ty.kind === "param" && isImplParam(ty) && generics(ty.item).kinds[ty.index] === "unsized";
}

function shownTraits(clauses: readonly Clause[]): TraitRef[] {
  return clauses.filter((clause): clause is TraitRef =>
    clause.kind === "trait" && standardName(clause.item) !== "Sized"
  );
}

/** The traits by which a type is shown. A parameter's associated type is, if a where-clause gives it any. */
function boundsShown(ty: Ty): TraitRef[] {
  const param = ty.kind === "projection" ? ty.args[0] : ty;
  const isBounded = param.kind === "param" && (param !== ty || isImplParam(param));
  const clauses = isBounded ? ownClauses(param.item) : ty.kind === "projection" ? [] : statedBounds(ty);
  return shownTraits(clauses.filter((clause) => subjectOf(clause) === ty));
}
