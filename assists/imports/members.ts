/**
 * Writes the members of a trait for an impl of it.
 *
 * @module
 */
import { ast, Kind, rangeContains, type SyntaxNode, type TextEdit } from "@ochre/syntax";
import {
  type GenericParam,
  genericParams,
  isActive,
  type Item,
  paramNodes,
  type Semantics,
  traitOfImpl,
  types,
} from "@ochre/hir/internal";
import { type Destination, escapeName, isConstantName } from "./destination.ts";
import { editedText, respell, respellEdits, type Substitution } from "./respell.ts";

/** The members of its trait that an impl lacks. */
export interface MissingMembers {
  /** Those without a default. */
  readonly required: Item[];
  /** Those with one. */
  readonly provided: Item[];
}

/** A member for an impl, at the margin. */
export interface MemberSource {
  /** Such as `fn f<T>(&self, x: T) -> u8`, `type A<'a>` or `const N: usize`. A where-clause has lines of its own. */
  readonly header: string;
  /** What follows the value of a type: its where-clause. */
  readonly suffix: string;
  /** The trait's default, if it has one that can be written here: a block, a value or a type. */
  readonly body: string | undefined;
}

/** `undefined` when the trait or the impl is not fully known. */
export function missingMembers(semantics: Semantics, impl: ast.Impl): MissingMembers | undefined {
  const item = semantics.itemOf(impl);
  return item && types.missingTraitItems(item);
}

/** A member of the trait as this impl must declare it, or `undefined` if it mentions what cannot be named here. */
export function memberSource(semantics: Semantics, impl: ast.Impl, member: Item): MemberSource | undefined {
  const site = semantics.itemOf(impl);
  const substitution = site && traitArguments(semantics, impl);
  const writer = substitution && MemberWriter.of(semantics, member, { site }, substitution, namesIn(impl));
  const header = writer?.header({ keepsPatterns: false });
  return header && {
    ...header,
    get body() {
      return writer!.body();
    },
  };
}

/** The names in an impl's header, which the parameters of a member must neither repeat nor hide. */
export function namesIn(impl: ast.Impl): Set<string> {
  const end = impl.assocItemList()?.start ?? impl.end;
  const tokens = impl.tokens().filter((token) => token.kind === Kind.IDENT || token.kind === Kind.LIFETIME_IDENT);
  return new Set(tokens.filter((token) => token.start < end).map((token) => token.text));
}

/** What the parameters of an impl's trait stand for, as the impl spells them once `edits` are made. */
export function traitArguments(
  semantics: Semantics,
  impl: ast.Impl,
  edits: readonly TextEdit[] = [],
): Substitution | undefined {
  const site = semantics.itemOf(impl);
  const trait = site && traitOfImpl(site);
  const written = ast.PathType.cast(impl.traitType());
  const textOf = (node: SyntaxNode) => editedText(node, edits.filter((edit) => rangeContains(node, edit)));
  const args = written?.path()?.segment()?.genericArgList()?.genericArgs().map(textOf) ?? [];
  const base = { selfType: "Self", selfTrait: written && textOf(written) };
  return trait && argumentsFor(semantics, trait, args, { site }, base);
}

/**
 * Pairs the generic parameters of an item with arguments, given as source for the destination. Defaults fill in for
 * those left out, and `'_` for lifetimes.
 */
export function argumentsFor(
  semantics: Semantics,
  item: Item,
  args: readonly string[],
  to: Destination,
  base: Substitution = {},
): Substitution | undefined {
  const params = new Map<GenericParam, string>();
  const lifetimes = new Map<string, string>();
  const substitution = { ...base, params, lifetimes, areArguments: true };
  const isLifetime = (arg: string) => /^'[^']+$/.test(arg);
  const [lifetimeArgs, otherArgs] = [args.filter(isLifetime), args.filter((arg) => !isLifetime(arg))];
  for (const [param, node] of declaredParams(semantics, item)) {
    if (node.kind === Kind.LIFETIME_PARAM) {
      lifetimes.set(param.name, lifetimeArgs.shift() ?? "'_");
      continue;
    }
    const fallback = node.kind === Kind.TYPE_PARAM ? node.defaultType() : node.defaultValue();
    const text = otherArgs.shift() ?? (fallback && respell(semantics, fallback, to, substitution));
    if (text === undefined) return undefined;
    params.set(param, text);
  }
  return substitution;
}

/** The parameters between an item's angle brackets, with their syntax. */
export function declaredParams(semantics: Semantics, item: Item): [GenericParam, ast.GenericParam][] {
  const node = semantics.nodeOfItem(item);
  const source = node && semantics.placeOf(node)?.source;
  const nodes = source ? paramNodes(item, { source, node }) : [];
  const params = genericParams(item).filter((param) => param.origin === "declared");
  return nodes.map((each, index) => [params[index], each]);
}

/** `name`, or else the first of `name1`, `name2` and so on that is free. */
export function unusedName(name: string, isTaken: (name: string) => boolean): string {
  let candidate = name;
  for (let number = 1; isTaken(candidate); number++) candidate = `${name}${number}`;
  return candidate;
}

type MemberNode = ast.Fn | ast.Const | ast.TypeAlias;

/** A parameter of a function, as the new member declares it. */
export interface WrittenParam {
  readonly pattern: string;
  readonly type: string;
  readonly node: ast.Param;
}

interface HeaderOptions {
  /** Whether the member is to have the old body. By default it is, if that can be written. */
  readonly keepsPatterns?: boolean;
  /** Chooses among the old where-clause's predicates. */
  readonly keeps?: (predicate: ast.WherePred) => boolean;
  /** More predicates. */
  readonly predicates?: readonly string[];
}

/** Writes the parts of a function, constant or type for another impl. Each is `undefined` if it cannot be written. */
export class MemberWriter {
  /** The names that the member's own generic parameters get, in order. */
  readonly generics: readonly { readonly param: GenericParam; readonly name: string }[];
  private readonly substitution: Substitution;
  private readonly to: Destination;

  /** `taken` are the generic names that are in scope at the destination, or used in the substitution. */
  static of(
    semantics: Semantics,
    member: Item,
    to: Destination,
    substitution: Substitution,
    taken: ReadonlySet<string>,
  ): MemberWriter | undefined {
    const node = ast.union(ast.Fn, ast.Const, ast.TypeAlias).cast(semantics.nodeOfItem(member));
    return node && new MemberWriter(semantics, member, node, to, substitution, taken);
  }

  private constructor(
    private readonly semantics: Semantics,
    private readonly member: Item,
    readonly node: MemberNode,
    to: Destination,
    outer: Substitution,
    taken: ReadonlySet<string>,
  ) {
    const params = new Map(outer.params);
    const lifetimes = new Map(outer.lifetimes);
    const used = new Set(node.tokens().map((token) => token.text));
    const rename = (name: string) => {
      const fresh = taken.has(name) ? unusedName(name, (each) => taken.has(each) || used.has(each)) : name;
      used.add(fresh);
      return fresh;
    };
    this.generics = declaredParams(semantics, member).map(([param]) => ({ param, name: rename(param.name) }));
    for (const { param, name } of this.generics) {
      if (param.kind === "lifetimeParam") lifetimes.set(param.name, name);
      else if (name !== param.name) params.set(param, name);
    }
    // A `for<'a>` may not hide a lifetime of the impl either.
    for (const param of node.descendants(ast.LifetimeParam)) {
      const name = param.lifetime()?.text ?? "";
      if (!lifetimes.has(name)) lifetimes.set(name, rename(name));
    }
    this.to = { ...to, taken: new Set([...to.taken ?? [], ...this.generics.map(({ name }) => name)]) };
    this.substitution = {
      ...outer,
      params,
      lifetimes,
      keep: (param) => param.owner === member || !!outer.keep?.(param),
    };
  }

  text(part: SyntaxNode | undefined): string | undefined {
    const text = part ? respell(this.semantics, part, this.to, this.substitution) : "";
    // What a macro made has no layout worth keeping.
    return this.member.file?.kind === "macro" && part?.kind !== Kind.BLOCK_EXPR ? text && tidy(text) : text;
  }

  /** `keepsPatterns` is for a member that is to have the old body. Else each parameter gets a plain name. */
  params(keepsPatterns: boolean): WrittenParam[] | undefined {
    const { semantics, node, member } = this;
    const source = semantics.placeOf(node)?.source;
    const nodes = ast.Fn.cast(node)?.paramList()?.params().filter((it) => source && isActive(source, it, member.crate));
    const names = new Set(nodes?.map((param) => ast.IdentPat.cast(param.pat())?.name()?.identifier()));
    const isConstant = (name: string) => isConstantName(name, this.to.site);
    const params: WrittenParam[] = [];
    for (const [index, param] of nodes?.entries() ?? []) {
      let name = ast.IdentPat.cast(param.pat())?.name()?.identifier();
      if (name === undefined || isConstant(name)) {
        name = unusedName(name ?? `arg${index}`, (each) => names.has(each) || isConstant(each));
      }
      names.add(name);
      const type = this.text(param.type());
      const pattern = keepsPatterns && param.pat()
        ? this.text(param.pat())
        : escapeName(name, this.to.site.crate.data.edition);
      if (type === undefined || pattern === undefined) return undefined;
      params.push({ pattern, type, node: param });
    }
    return params;
  }

  /** Everything before the body or the `=`, without visibility or attributes. */
  header(options: HeaderOptions = {}): Omit<MemberSource, "body"> | undefined {
    const { node } = this;
    const name = escapeName(this.member.name, this.to.site.crate.data.edition);
    const generics = this.text(node.genericParamList());
    const predicates =
      node.whereClause()?.predicates().filter(options.keeps ?? (() => true)).map((it) => this.text(it)) ?? [];
    const own = [...predicates];
    predicates.unshift(...options.predicates ?? []);
    const result = this.text(node.kind === Kind.FN ? node.retType()?.type() : ast.Const.cast(node)?.type());
    if (generics === undefined || result === undefined || predicates.includes(undefined)) return undefined;
    // Where the impl leaves a lifetime unnamed, only a parameter can do without it.
    const unnamed = (text = "") => text.match(/'_|&(?!')/g)?.length ?? 0;
    const before = [node.genericParamList(), node.child(ast.RetType), node.whereClause()].join(" ");
    if (node.kind === Kind.FN && unnamed([generics, result, ...own].join(" ")) > unnamed(before)) return undefined;
    if (node.kind === Kind.CONST) return { header: `const ${name}: ${result}`, suffix: "" };
    const clause = predicates.length === 0 ? "" : `\nwhere\n    ${predicates.join(",\n    ")}`;
    if (node.kind === Kind.TYPE_ALIAS) return { header: `type ${name}${generics}`, suffix: clause };

    const keepsPatterns = options.keepsPatterns ?? this.body() !== undefined;
    const params = this.params(keepsPatterns)?.map(({ pattern, type }) => `${pattern}: ${type}`);
    const self = this.text(node.paramList()?.selfParam());
    if (!params || self === undefined) return undefined;
    if (self !== "") params.unshift(keepsPatterns ? self : self.replace(/^mut\s+/, ""));
    const qualifiers = [node.asyncToken(), node.unsafeToken(), node.abi()].map((it) => it ? `${it.text} ` : "").join(
      "",
    );
    const around = (list: string) => `${qualifiers}fn ${name}${generics}(${list})${result && ` -> ${result}`}`;
    const flat = around(params.join(", "));
    const signature = flat.length > 94 && params.length > 0 ? around(`\n    ${params.join(",\n    ")},\n`) : flat;
    return { header: signature + (clause && `${clause},`), suffix: "" };
  }

  /** The syntax of the default, if there is one. In a library, this parses the file in full. */
  defaultNode(): SyntaxNode | undefined {
    const { node } = this;
    if (node.kind === Kind.TYPE_ALIAS) return node.type();
    return node.body() && ast.union(ast.Fn, ast.Const).cast(this.semantics.nodeOfItem(this.member, true))?.body();
  }

  /** `more` are edits of the default that are made as well. */
  body(more: readonly TextEdit[] = []): string | undefined {
    const node = this.defaultNode();
    const edits = node && respellEdits(this.semantics, node, this.to, this.substitution);
    return edits && editedText(node, [...more, ...edits]);
  }
}

function tidy(text: string): string {
  return text.replace(/\s+/g, " ").replace(/ ?:: ?/g, "::").replace(/([<&(\[]) /g, "$1").replace(/ ([>,)\]<])/g, "$1");
}
