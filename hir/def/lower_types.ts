/** Turns written types, paths, bounds and constants into `TypeRef`s and their like. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { detach } from "../expand/mod.ts";
import { ExpansionBudget } from "./budget.ts";
import { expansionOfCall } from "./calls.ts";
import { type Place, placeInFile, siteOfCall } from "./place.ts";
import { probePath, resolvePath } from "./resolve.ts";
import type { Namespace } from "./scope.ts";
import { contextAt, readSimplePath } from "./simple_path.ts";
import type {
  AssociatedConstraint,
  Bound,
  ConstRef,
  GenericArg,
  Path,
  PathTarget,
  Segment,
  TypeRef,
} from "./type_ref.ts";

/** Types that nest deeper are taken as broken. */
const MAX_TYPE_DEPTH = 128;

const NONE: readonly never[] = [];
export const ERROR_TYPE: TypeRef = { kind: "error" };
export const UNIT_TYPE: TypeRef = { kind: "tuple", elements: NONE };
const INFER = { kind: "infer" } as const;
const UNKNOWN: ConstRef = { kind: "unknown" };
const BROKEN_PATH: Path = { anchor: undefined, segments: [plainSegment("")], target: undefined, resolved: 0 };

function plainSegment(name: string): Segment {
  return { name, args: undefined, constraints: NONE };
}

/** A path of one name that is already resolved. */
export function pathTo(name: string, target: PathTarget | undefined): Path {
  return { anchor: undefined, segments: [plainSegment(name)], target, resolved: target ? 1 : 0 };
}

/** Lowers the types of one signature or body. */
export class TypeLowering {
  /** Says what an `impl Trait` stands for, where one may stand. */
  implTrait: ((node: ast.ImplTraitType, bounds: readonly Bound[]) => TypeRef) | undefined = undefined;
  /** Set once a macro has failed to expand. */
  isPartial = false;
  private readonly budget = new ExpansionBudget();
  private callDepth = 0;
  private depth = 0;

  /** `place` must follow the walk into blocks. */
  constructor(public place: Place) {}

  /** Gives `lower` the root of a call's expansion, with `place` inside it. */
  inExpansion<T>(call: ast.MacroCall | undefined, lower: (root: SyntaxNode) => T): T | undefined {
    const outer = this.place;
    const site = call && siteOfCall(outer, call);
    const file = site && expansionOfCall(site);
    if (!file || !this.budget.admits(file, this.callDepth === 0)) return void (this.isPartial = true);
    this.place = placeInFile(file);
    const { tree, expansion } = this.place.source;
    if (expansion?.error || tree.parseErrors.length > 0) this.isPartial = true;
    this.callDepth++;
    const isLost = expansion?.error && expansion.tokens.length === 0;
    const result = isLost
      ? undefined
      : lower(tree.root.kind === Kind.ERROR ? tree.root.firstChild() ?? tree.root : tree.root);
    this.callDepth--;
    this.place = outer;
    return result;
  }

  type(node: ast.Type | undefined): TypeRef {
    if (!node || this.depth >= MAX_TYPE_DEPTH) return ERROR_TYPE;
    this.depth++;
    const type = this.typeWithin(node);
    this.depth--;
    return type;
  }

  optionalType(node: ast.Type | undefined): TypeRef | undefined {
    return node && this.type(node);
  }

  /** What follows `->`, or else `()`. */
  result(node: ast.RetType | undefined): TypeRef {
    return node ? this.type(node.type()) : UNIT_TYPE;
  }

  private typeWithin(node: ast.Type): TypeRef {
    switch (node.kind) {
      case Kind.PATH_TYPE: {
        const path = this.path(node.path(), "type");
        const isBareTrait = path.target?.kind === "trait" && path.resolved === path.segments.length;
        return isBareTrait
          ? { kind: "dyn", bounds: [{ kind: "trait", path, modifier: undefined }] }
          : { kind: "path", path };
      }
      case Kind.REF_TYPE: {
        const lifetime = node.lifetime();
        const inner = this.type(node.type());
        return { kind: "ref", inner, mutable: !!node.mutToken(), lifetime: lifetime && detach(lifetime.identifier()) };
      }
      case Kind.PAREN_TYPE:
      case Kind.FOR_TYPE:
        return this.type(node.type());
      case Kind.TUPLE_TYPE:
        return { kind: "tuple", elements: node.types().map((element) => this.type(element)) };
      case Kind.PTR_TYPE:
        return { kind: "pointer", inner: this.type(node.type()), mutable: !!node.mutToken() };
      case Kind.SLICE_TYPE:
        return { kind: "slice", element: this.type(node.type()) };
      case Kind.ARRAY_TYPE:
        return { kind: "array", element: this.type(node.type()), length: this.constant(node.constArg()?.expr()) };
      case Kind.FN_PTR_TYPE:
        return this.functionPointer(node);
      case Kind.DYN_TRAIT_TYPE:
        return { kind: "dyn", bounds: this.bounds(node.typeBoundList()) };
      case Kind.IMPL_TRAIT_TYPE:
        return this.implTrait?.(node, this.bounds(node.typeBoundList())) ?? ERROR_TYPE;
      case Kind.NEVER_TYPE:
        return { kind: "never" };
      case Kind.INFER_TYPE:
        return INFER;
      case Kind.MACRO_TYPE:
        return this.inExpansion(node.macroCall(), (root) => this.type(ast.Type.cast(root))) ?? ERROR_TYPE;
    }
  }

  private functionPointer(node: ast.FnPtrType): TypeRef {
    const written = node.paramList()?.params() ?? [];
    const params = written.filter((param) => !param.dot3Token()).map((param) => this.type(param.type()));
    const abi = node.abi();
    return {
      kind: "fn",
      params,
      result: this.result(node.retType()),
      isUnsafe: !!node.unsafeToken(),
      isVariadic: params.length < written.length,
      abi: abi && detach(abi.stringToken()?.text.replace(/^r?#*"|"#*$/g, "") ?? "C"),
    };
  }

  path(node: ast.Path | undefined, namespace: Namespace): Path {
    const written = node?.segments() ?? [];
    if (written.length === 0) return BROKEN_PATH;
    const anchor = written[0].typeAnchor();
    const segments = written.slice(anchor ? 1 : 0).map((segment) => this.segment(segment));
    if (anchor) {
      const trait = anchor.traitType();
      const type = this.type(anchor.type());
      return {
        anchor: { type, trait: trait && this.path(trait.path(), "type") },
        segments,
        target: undefined,
        resolved: 0,
      };
    }
    const { site, source } = this.place;
    const start = written[0].nameRef()?.start ?? written[0].start;
    const found = resolvePath(site, {
      segments: segments.map((segment) => segment.name),
      isGlobal: start !== written[0].start,
      context: contextAt(source, start),
    }, namespace);
    return { anchor: undefined, segments, target: found?.target, resolved: found?.resolved ?? 0 };
  }

  private segment(node: ast.PathSegment | ast.AssocTypeArg): Segment {
    const name = detach(node.nameRef()?.identifier() ?? "");
    const list = node.genericArgList();
    if (list) return { name, args: this.genericArgs(list), constraints: this.constraints(list) };
    const inputs = node.parenthesizedArgList();
    if (!inputs) return plainSegment(name);
    const elements = inputs.typeArgs().map((arg) => this.type(arg.type()));
    const output = { name: "Output", args: undefined, type: this.result(node.retType()), bounds: NONE };
    return { name, args: [{ kind: "type", type: { kind: "tuple", elements } }], constraints: [output] };
  }

  genericArgs(list: ast.GenericArgList): GenericArg[] {
    const args: GenericArg[] = [];
    for (const arg of list.genericArgs()) {
      if (arg.kind === Kind.TYPE_ARG) args.push(this.typeOrConstant(arg.type()));
      else if (arg.kind === Kind.CONST_ARG) args.push({ kind: "const", value: this.constant(arg.expr()) });
      else if (arg.kind === Kind.LIFETIME_ARG) {
        args.push({ kind: "lifetime", name: detach(arg.lifetime()?.identifier() ?? "") });
      }
    }
    return args;
  }

  private typeOrConstant(node: ast.Type | undefined): GenericArg {
    const type = this.type(node);
    if (type.kind === "path" && !type.path.target && !type.path.anchor && node?.kind === Kind.PATH_TYPE) {
      const simple = readSimplePath(this.place.source, node.path());
      const target = simple && probePath(this.place.site, simple, "value")?.target;
      if (target?.kind === "const" || target?.kind === "constParam") {
        return { kind: "const", value: { kind: "path", path: this.path(node.path(), "value") } };
      }
    }
    return { kind: "type", type };
  }

  private constraints(list: ast.GenericArgList): readonly AssociatedConstraint[] {
    const written = list.children(ast.AssocTypeArg).filter((arg) => !arg.returnTypeSyntax());
    return written.length === 0 ? NONE : written.map((arg) => {
      const { name, args } = this.segment(arg);
      return { name, args, type: this.optionalType(arg.type()), bounds: this.bounds(arg.typeBoundList()) };
    });
  }

  bounds(list: ast.TypeBoundList | undefined): readonly Bound[] {
    if (!list || this.depth >= MAX_TYPE_DEPTH) return NONE;
    this.depth++;
    const bounds = list.bounds().flatMap((bound) => this.bound(bound));
    this.depth--;
    return bounds;
  }

  private bound(node: ast.TypeBound): Bound | readonly Bound[] {
    const lifetime = node.lifetime();
    if (lifetime) return { kind: "lifetime", name: detach(lifetime.identifier()) };
    let type = node.type();
    if (!type) return NONE;
    while (type?.kind === Kind.FOR_TYPE || type?.kind === Kind.PAREN_TYPE) type = type.type();
    if (type?.kind === Kind.DYN_TRAIT_TYPE) return this.bounds(type.typeBoundList());
    const modifier = node.questionToken()
      ? "maybe"
      : node.bangToken()
      ? "negative"
      : node.asyncToken()
      ? "async"
      : undefined;
    return { kind: "trait", path: this.trait(type), modifier };
  }

  /** The path of a trait, which the grammar reads as a type. */
  trait(node: ast.Type | undefined): Path {
    while (node?.kind === Kind.FOR_TYPE || node?.kind === Kind.PAREN_TYPE) node = node.type();
    return this.path(ast.PathType.cast(node)?.path(), "type");
  }

  constant(node: ast.Expr | undefined): ConstRef {
    if (!node || this.depth >= MAX_TYPE_DEPTH) return UNKNOWN;
    this.depth++;
    const value = this.constantWithin(node);
    this.depth--;
    return value;
  }

  private constantWithin(node: ast.Expr): ConstRef {
    switch (node.kind) {
      case Kind.LITERAL: {
        const literal = node.value();
        const text = detach(node.token().text);
        if (literal?.kind === "char") {
          return { kind: "literal", value: BigInt(literal.value.codePointAt(0) ?? 0), text };
        }
        const isWhole = literal?.kind === "int" || literal?.kind === "bool" || literal?.kind === "byte";
        return isWhole ? { kind: "literal", value: BigInt(literal.value), text } : UNKNOWN;
      }
      case Kind.PREFIX_EXPR: {
        const operand = node.operator() === "-" ? this.constant(node.expr()) : UNKNOWN;
        return operand.kind === "literal"
          ? { kind: "literal", value: -operand.value, text: `-${operand.text}` }
          : UNKNOWN;
      }
      case Kind.PAREN_EXPR:
      case Kind.CAST_EXPR:
        return this.constant(node.expr());
      case Kind.BLOCK_EXPR: {
        const list = node.stmtList();
        const tail = list?.statements().length === 0 ? list.tailExpr() : undefined;
        return tail?.kind === Kind.MACRO_EXPR ? UNKNOWN : this.constant(tail);
      }
      case Kind.PATH_EXPR:
        return { kind: "path", path: this.path(node.path(), "value") };
      case Kind.BIN_EXPR: {
        const operator = node.operator() ?? "";
        return { kind: "binary", operator, left: this.constant(node.lhs()), right: this.constant(node.rhs()) };
      }
      case Kind.UNDERSCORE_EXPR:
        return INFER;
      case Kind.MACRO_EXPR:
        return this.inExpansion(node.macroCall(), (root) => this.constant(ast.Expr.cast(root))) ?? UNKNOWN;
      default:
        return UNKNOWN;
    }
  }
}
