/**
 * Rewrites a piece of syntax so that its paths mean in a new scope what they mean where it stands.
 *
 * @module
 */
import {
  applyEdits,
  ast,
  indentationAt,
  Kind,
  make,
  reindent,
  type SyntaxNode,
  type SyntaxToken,
  type TextEdit,
} from "@ochre/syntax";
import {
  capturesIn,
  contextAt,
  type Definition,
  EXPANDED,
  Flag,
  type GenericParam,
  Item,
  itemRange,
  lexical,
  member,
  mentionsOf,
  type Namespace,
  namespaceIn,
  type PathTarget,
  probePath,
  readSimplePath,
  resolveSegments,
  segmentMeanings,
  type SelfType,
  selfTypeOf,
  type Semantics,
  type SimplePath,
  traitsInScope,
  types,
  walkExpansions,
} from "@ochre/hir/internal";
import { type Destination, leadsTo, simplePath } from "./destination.ts";
import { ownerAt, pathTo } from "./paths.ts";
import { asQualifier, inPlaceOf, isOpenObject } from "./type_text.ts";
import { writtenBounds } from "./bounds.ts";

/** Source, valid at the destination, that takes the place of generic parameters and of `Self`. */
export interface Substitution {
  /** Types and constants. A parameter that the syntax itself declares is renamed. */
  readonly params?: ReadonlyMap<GenericParam, string>;
  /** By name, with the `'`. */
  readonly lifetimes?: ReadonlyMap<string, string>;
  /** What replaces `Self`. */
  readonly selfType?: string;
  /** The trait, with its arguments, that `Self::Item` is to be taken from. */
  readonly selfTrait?: string;
  /** Says that a parameter will be declared under the same name at the destination. */
  readonly keep?: (param: GenericParam) => boolean;
  /** Says that the new parameters lack the bounds of the old, so that `T::Item` must name its trait. */
  readonly dropsBounds?: boolean;
  /** Says that the replacements were written as generic arguments of an item, where a bare `dyn` is `'static`. */
  readonly areArguments?: boolean;
  /** Parameters that stand for a default which has no name, and so are left out of lists of arguments. */
  readonly defaulted?: ReadonlySet<GenericParam>;
}

/** The edits of `node`'s own text that fit it for a destination, or `undefined` if something cannot be named there. */
export function respellEdits(
  semantics: Semantics,
  node: SyntaxNode,
  to: Destination,
  substitution: Substitution = {},
): TextEdit[] | undefined {
  return new Respelling(semantics, node, to, substitution).edits();
}

/** The text of `node` for a destination, at the margin. */
export function respell(
  semantics: Semantics,
  node: SyntaxNode,
  to: Destination,
  substitution: Substitution = {},
): string | undefined {
  const edits = respellEdits(semantics, node, to, substitution);
  return edits && editedText(node, edits);
}

/** The text of a node with edits that lie within it, at the margin. */
export function editedText(node: SyntaxNode, edits: readonly TextEdit[]): string {
  const local = edits.map((edit) => ({ ...edit, start: edit.start - node.start, end: edit.end - node.start }));
  return reindent(applyEdits(node.text, local), indentationAt(node.tree.text, node.start), "");
}

/** The traits whose members `node` uses without naming them, and that are not in scope at the destination. */
export function missingTraits(semantics: Semantics, node: SyntaxNode, to: Destination): Item[] {
  const inScope = new Set(traitsInScope(to.site));
  const missing = new Set<Item>();
  const outside = new Set(traitsInScope(semantics.siteOf(node.parent ?? node) ?? to.site));
  const visit = (root: SyntaxNode) => {
    for (const user of root.descendants(ast.union(ast.MethodCallExpr, ast.PathExpr))) {
      const qualifier = user.kind === Kind.PATH_EXPR ? user.path()?.qualifier()?.segment() : undefined;
      if (user.kind === Kind.PATH_EXPR && (!qualifier || qualifier.typeAnchor()?.asToken())) continue;
      const expr = semantics.exprOf(user);
      const resolution = expr && semantics.inferenceAt(user)?.resolution(expr);
      const trait = resolution?.declaration.parent;
      if (trait?.kind !== "trait" || inScope.has(trait) || resolution?.args[0]?.kind === "dyn") continue;
      if (qualifier && segmentMeanings(semantics, qualifier)[0] === trait) continue;
      const self = resolution?.args[0];
      // A bound brings its own methods, until its parameter is replaced. An import within the node goes with it.
      if (self?.kind === "param" ? !isWithin(semantics, self.item, node) : outside.has(trait)) missing.add(trait);
    }
  };
  visit(node);
  walkExpansions(semantics, node, visit);
  return [...missing];
}

function isWithin(semantics: Semantics, item: Item, node: SyntaxNode): boolean {
  const file = semantics.fileOf(node);
  let written: Item | undefined = item;
  while (written && written.file !== file) written = written.file?.kind === "macro" ? written.file.site : undefined;
  const range = written && itemRange(written);
  return range !== undefined && node.start <= range.start && range.end <= node.end;
}

/** New text for the first `count` segments of a path. */
interface Replacement {
  readonly count: number;
  readonly text: string;
}

const SAME: Replacement = { count: 0, text: "" };
const FIRST_SEGMENTS: readonly Kind[] = [Kind.IDENT, Kind.SELF_TYPE_KW, Kind.SELF_KW, Kind.SUPER_KW, Kind.CRATE_KW];

class Respelling {
  /** The destination, where the names that the node itself declares hide others. */
  private readonly inner: Destination;

  constructor(
    private readonly semantics: Semantics,
    private readonly node: SyntaxNode,
    private readonly to: Destination,
    private readonly substitution: Substitution,
  ) {
    const taken = new Set(to.taken);
    for (const name of node.descendants(ast.Name)) {
      const { parent } = name;
      if (ast.GenericParam.is(parent) || (ast.Item.is(parent) && parent.parent?.kind === Kind.STMT_LIST)) {
        taken.add(name.identifier());
      }
    }
    this.inner = { ...to, taken };
  }

  edits(): TextEdit[] | undefined {
    const edits: TextEdit[] = [];
    for (const token of this.node.tokens()) {
      if (token.kind === Kind.LIFETIME_IDENT) edits.push(...this.lifetime(token));
      if (token.kind === Kind.STRING && !this.capturesHold(token)) return undefined;
      if (!FIRST_SEGMENTS.includes(token.kind)) continue;
      const omitted = this.omission(token);
      if (omitted) {
        edits.push(omitted);
        continue;
      }
      const replacements = this.semantics.descend(token).map((copy) => this.name(copy));
      const [first] = replacements;
      if (!first || replacements.some((other) => other?.text !== first.text)) return undefined;
      const range = first.count > 0 ? writtenSegments(token, first.count) : undefined;
      if (first.count > 0 && !range) return undefined;
      if (range && first.text !== this.node.tree.text.slice(range.start, range.end)) {
        edits.push({ ...range, text: first.text });
      }
    }
    return this.expansionsHold() ? edits : undefined;
  }

  private omission(token: SyntaxToken): TextEdit | undefined {
    const { defaulted } = this.substitution;
    if (!defaulted?.values().some(({ name }) => name === token.text)) return undefined;
    const comma = token.previousSignificantToken();
    const isLast = comma?.kind === Kind.COMMA && comma.parent.kind === Kind.GENERIC_ARG_LIST &&
      token.nextSignificantToken()?.kind === Kind.R_ANGLE;
    return isLast ? { start: comma.start, end: token.end, text: "" } : undefined;
  }

  private lifetime(token: SyntaxToken): TextEdit[] {
    const text = this.substitution.lifetimes?.get(token.text);
    const user = token.parent.parent?.kind;
    const isLabel = user === Kind.LABEL || user === Kind.BREAK_EXPR || user === Kind.CONTINUE_EXPR;
    return text === undefined || isLabel ? [] : [{ ...token.range, text }];
  }

  /** A format string can capture only a lone name. */
  private capturesHold(string: SyntaxToken): boolean {
    return capturesIn(this.semantics, string).every(({ definition }) =>
      definition.kind === "local" || this.isInside(definition) ||
      (isPathTarget(definition) && leadsTo(simplePath([definition.name]), definition, "value", this.to))
    );
  }

  /** The paths in a macro's body are looked up where it is called, and no edit can reach them. */
  private expansionsHold(): boolean {
    const { semantics } = this;
    let holds = true;
    walkExpansions(semantics, this.node, (root, call) => {
      if (!holds || call.macro.crate.data.origin === "sysroot") return;
      for (const segment of root.descendants(ast.PathSegment)) {
        const token = segment.nameRef()?.firstToken();
        const source = token && semantics.placeOf(token)?.source;
        if (!source || token.text === "$crate" || contextAt(source, token.start)?.mark !== call) continue;
        if (this.name(token)?.count !== 0) holds = false;
      }
    });
    return holds;
  }

  private isInside(definition: Definition): boolean {
    const item = definition instanceof Item ? definition : "owner" in definition ? definition.owner : undefined;
    if (item && isWithin(this.semantics, item, this.node)) return true;
    if (definition.kind !== "typeParam" && definition.kind !== "constParam") return false;
    const declaration = definition.origin === "declared" ? this.semantics.sourceOf(definition)?.node : undefined;
    return declaration?.tree === this.node.tree && this.node.contains(declaration);
  }

  private name(token: SyntaxToken): Replacement | undefined {
    const holder = token.parent.parent;
    if (ast.Name.is(token.parent)) return this.declaration(token);
    const path = ast.PathSegment.is(holder) ? ast.Path.cast(holder.parent) : undefined;
    return !path || path.qualifier() || token.parent.kind !== Kind.NAME_REF ? SAME : this.path(path.topPath());
  }

  private declaration(token: SyntaxToken): Replacement | undefined {
    const holder = token.parent.parent;
    if (!ast.GenericParam.is(holder) && !ast.IdentPat.is(holder)) return SAME;
    const definition = mentionsOf(this.semantics, token)[0]?.definition;
    if (definition?.kind === "typeParam" || definition?.kind === "constParam") {
      const text = this.substitution.params?.get(definition);
      return text === undefined ? SAME : { count: 1, text };
    }
    if (!ast.IdentPat.is(holder)) return SAME;
    const name = simplePath([token.text.replace("r#", "")]);
    if (definition instanceof Item && definition.kind !== "field") {
      return this.item(definition, name, "value", token, false);
    }
    // A binding must not turn into a constant.
    const other = probePath(this.to.site, name, "value")?.target;
    return other instanceof Item && other.kind !== "function" && !other.has(Flag.Record) ? undefined : SAME;
  }

  private path(top: ast.Path): Replacement | undefined {
    const { semantics } = this;
    const user = top.parent;
    const place = semantics.placeOf(top);
    const whole = place && readSimplePath(place.source, top);
    if (!place || !whole || user?.kind === Kind.META || user?.kind === Kind.VISIBILITY) return SAME;
    if (ast.UseTree.is(user) && user.parentUseTree()?.path()) return SAME;
    const isImport = ast.UseTree.is(user);
    const segments = top.segments();
    const meanings = segments.length === 1 ? segmentMeanings(semantics, segments[0]) : undefined;
    if (meanings?.[0]?.kind === "local" || (user?.kind === Kind.PATH_EXPR && top.text === "self")) return SAME;
    let namespace = namespaceIn(user);
    const trail = meanings?.filter(isPathTarget).slice(0, 1) ?? resolveSegments(place.site, whole, namespace, isImport);
    // The path is cut where generic arguments or a variant begin, so that those stay as written.
    const cut = trail.findIndex((target, index) => target.kind === "enum" || segments[index].genericArgList());
    const count = cut >= 0 ? cut + 1 : trail.length;
    const target = trail[count - 1];
    const token = segments[0].nameRef()!.firstToken()!;
    // What is unknown here can only be left alone, which is right so long as the scope is the same.
    if (!target) return place.site.module === this.to.site.module ? SAME : undefined;
    if (count < segments.length) namespace = "type";
    else if (target.kind === "const" || target.kind === "constParam" || target.kind === "function") {
      if (namespace === "type") namespace = "value";
    }
    if (target.kind === "builtinType") return this.builtin(target.name);
    if (!(target instanceof Item)) return this.parameter(target, top);
    const via = whole.isGlobal
      ? undefined
      : lexical(place.site, whole.segments[0], count > 1 ? "type" : namespace, EXPANDED);
    if (via?.via && isWithin(semantics, via.via.item, this.node)) return SAME;
    const prefix = { ...whole, segments: whole.segments.slice(0, count), context: undefined };
    return this.item(target, prefix, namespace, token, isImport);
  }

  private builtin(name: string): Replacement {
    const meaning = probePath(this.to.site, simplePath([name]), "type")?.target;
    return meaning?.kind === "builtinType" ? SAME : { count: 1, text: `::core::primitive::${name}` };
  }

  private item(
    target: Item,
    path: SimplePath,
    namespace: Namespace,
    token: SyntaxToken,
    forImport: boolean,
  ): Replacement | undefined {
    if (this.isInside(target)) return SAME;
    const isWritable = path.segments[0] !== "$crate";
    if (isWritable && leadsTo(path, target, namespace, this.to, forImport) && !this.isCrooked(path, target)) {
      return SAME;
    }
    const text = pathTo(target, this.inner, { namespace, forImport });
    if (text === undefined) return undefined;
    const user = token.closest(ast.union(ast.PathExpr, ast.IdentPat))?.parent;
    const isShorthand = (ast.RecordExprField.is(user) || ast.RecordPatField.is(user)) && !user.nameRef();
    return { count: path.segments.length, text: isShorthand ? `${token.text}: ${text}` : text };
  }

  /** A library's `crate::..` can lead to the same item from here only by chance, and `core::` is not our spelling. */
  private isCrooked(path: SimplePath, target: Item): boolean {
    return path.segments[0] === "core" && target.crate.data.origin === "sysroot" &&
      this.semantics.siteOf(this.node)?.crate.data.origin === "sysroot";
  }

  private parameter(target: GenericParam | SelfType, top: ast.Path): Replacement | undefined {
    const { params, selfType, keep } = this.substitution;
    const isSelf = target.name === "Self";
    if (isSelf && this.isInside(target)) return SAME;
    const text = (target.kind === "selfType" ? undefined : params?.get(target)) ?? (isSelf ? selfType : undefined);
    if (text === undefined) {
      if (target.kind === "selfType") return selfTypeOf(this.to.site) === target ? SAME : undefined;
      const namespace = target.kind === "constParam" ? "value" : "type";
      const isKept = this.isInside(target) || keep?.(target) ||
        leadsTo(simplePath([target.name]), target, namespace, this.to);
      return isKept ? SAME : undefined;
    }
    const [, second, third] = top.segments();
    if (this.isInside(target)) return { count: 1, text };
    if (!second) {
      const isStatic = this.substitution.areArguments && top.parent?.parent?.kind === Kind.REF_TYPE &&
        isOpenObject(make.type`${text}`);
      return { count: 1, text: inPlaceOf(top, isStatic ? `${text} + 'static` : text, this.constantType(target)) };
    }
    const start = this.qualifier(target, top, second, text);
    // Once `T::Item` is a known type, `T::Item::make` could find an inherent function.
    const [last] = third && top.parent?.kind !== Kind.PATH_TYPE ? segmentMeanings(this.semantics, third) : [];
    if (!start || !(last instanceof Item) || last.parent?.kind !== "trait") return start;
    const trait = pathTo(last.parent, this.inner);
    return trait && !second.genericArgList() ? { count: 2, text: `<${start.text}::${second} as ${trait}>` } : undefined;
  }

  /** What replaces a parameter that `second` follows. */
  private qualifier(
    target: GenericParam | SelfType,
    top: ast.Path,
    second: ast.PathSegment,
    text: string,
  ): Replacement | undefined {
    const [found] = segmentMeanings(this.semantics, second);
    const declaration = found instanceof Item ? types.traitItemOf(found) ?? found : undefined;
    const trait = declaration?.parent?.kind === "trait" ? declaration.parent : undefined;
    const isType = top.parent?.kind === Kind.PATH_TYPE || declaration?.kind === "typeAlias";
    if (!trait) return !declaration && isType && text !== "Self" ? undefined : { count: 1, text: asQualifier(text) };
    if (isType && this.hasBound(text, declaration!, target)) return { count: 1, text };
    const bound = this.traitSource(target, trait, isType);
    return bound === undefined ? undefined : { count: 1, text: `<${text} as ${bound}>` };
  }

  private constantType(param: GenericParam | SelfType): string | undefined {
    const declaration = param.kind === "constParam" ? this.semantics.sourceOf(param)?.node : undefined;
    return ast.ConstParam.cast(declaration)?.type()?.text;
  }

  /** Whether `text::Item` finds an item of the trait without being told. */
  private hasBound(text: string, alias: Item, replaced: GenericParam | SelfType): boolean {
    const trait = alias.parent!;
    if (this.substitution.dropsBounds || !/^\p{XID_Continue}+$/u.test(text)) return false;
    const { site } = this.to;
    const meaning = probePath(site, simplePath([text]), "type")?.target;
    // A name that means nothing yet is a parameter of the new code, which takes over the bounds of the old one.
    if (!meaning || this.to.taken?.has(text)) return text !== "Self" || replaced.name === "Self";
    if (meaning.kind === "selfType") {
      const self = types.typeOfItem(meaning.owner);
      if (self.kind === "adt" && self.item.kind === "enum" && member(self.item, alias.name).length > 0) return false;
      if (replaced.kind === "typeParam" && replaced.origin === "self") return true;
      const implemented = meaning.owner.kind === "impl" ? types.implTrait(meaning.owner)?.item : undefined;
      return implemented !== undefined && types.supertraits(implemented).includes(trait);
    }
    return meaning.kind === "typeParam" &&
      types.boundsOf(types.typeOfParam(meaning), ownerAt(site))
        .some((clause) => clause.kind === "trait" && clause.item === trait);
  }

  /** The trait as a bound of `param` spells it. In an expression, its arguments can be left to inference. */
  private traitSource(param: GenericParam | SelfType, trait: Item, needsArguments: boolean): string | undefined {
    const { semantics, substitution } = this;
    const own = param.owner.kind === "impl" ? types.implTrait(param.owner)?.item : param.owner;
    if (param.name === "Self" && own === trait && substitution.selfTrait) return substitution.selfTrait;
    const path = pathTo(trait, this.inner);
    const declaration = semantics.nodeOfItem(trait);
    if (!path || !declaration?.child(ast.GenericParamList)) return path;
    const written = this.boundsNaming(param, trait);
    if (written.length !== 1) return needsArguments ? undefined : path;
    const args = written[0].genericArgList()?.genericArgs().filter((arg) => arg.kind !== Kind.ASSOC_TYPE_ARG) ?? [];
    const texts = args.map((arg) => respell(semantics, arg, this.to, substitution));
    if (texts.includes(undefined) || written[0].parenthesizedArgList()) return undefined;
    return texts.length === 0 ? path : `${path}<${texts.join(", ")}>`;
  }

  private boundsNaming(param: GenericParam | SelfType, trait: Item): ast.PathSegment[] {
    const { semantics } = this;
    const owners = [...this.node.ancestors(), this.node].filter((node) => ast.HasGenericParams.is(node));
    return owners.flatMap((owner) => {
      const isSelf = param.name === "Self";
      const bounds = writtenBounds(owner).filter(({ subject }) =>
        (subject.child(ast.Name) ?? subject).text === param.name
      )
        .map(({ bound }) => bound.type());
      if (isSelf && ast.Trait.is(owner)) {
        bounds.push(...owner.typeBoundList()?.bounds().map((bound) => bound.type()) ?? []);
      }
      if (isSelf && ast.Impl.is(owner)) bounds.push(owner.traitType());
      return bounds.flatMap((type) => ast.PathType.cast(type)?.path()?.segment() ?? [])
        .filter((segment) => segmentMeanings(semantics, segment)[0] === trait);
    });
  }
}

function isPathTarget(definition: Definition): definition is PathTarget {
  return !["local", "label", "builtinAttribute", "deriveHelper"].includes(definition.kind);
}

/** The first segments of the path that starts at `first`. In a macro's arguments, `::` may be two tokens. */
function writtenSegments(first: SyntaxToken, count: number): { start: number; end: number } | undefined {
  let last: SyntaxToken | undefined = first;
  for (let index = 1; index < count; index++) {
    let separator: SyntaxToken | undefined = last?.nextSignificantToken();
    if (separator?.kind === Kind.COLON) separator = separator.nextSignificantToken();
    last = separator?.text.startsWith(":") ? separator.nextSignificantToken() : undefined;
  }
  const isGlobal = first.tree.text.startsWith("::", first.start - 2);
  return last && { start: first.start - (isGlobal ? 2 : 0), end: last.end };
}
