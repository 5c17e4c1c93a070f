/**
 * Whether a new member of a type would take over, or make ambiguous, a call that now goes elsewhere.
 *
 * @module
 */
import { ast, Kind, type SyntaxToken } from "@ochre/syntax";
import {
  allDerivedImpls,
  blockImpls,
  crateFiles,
  enclosingFile,
  implsForHead,
  innerExports,
  type Item,
  member,
  type ModuleFile,
  searchRegions,
  segmentMeanings,
  type Semantics,
  traitOfImpl,
  traitsInScope,
  type Ty,
  types,
} from "@ochre/hir/internal";
import { ownerAt, traitMembers } from "../../imports/mod.ts";
import { qualifierOf, separatorBefore, tokensSpelling } from "../../imports/reach.ts";
import { refuse } from "../../refusal.ts";

/** With more places to look at than this, the search waits until the action is chosen. */
const MAX_QUICK_PLACES = 100;

export interface NewMember {
  readonly name: string;
  readonly hasSelf: boolean;
  /** The trait that it comes by, unless it is inherent. */
  readonly trait?: Item;
}

/** Every impl for a type in its own crate. */
export function implsOf(adt: Item): Item[] {
  const isFor = (impl: Item) => {
    const self = types.implSelfType(impl);
    return self.kind === "adt" && self.item === adt;
  };
  return [...new Set([...implsForHead(adt.crate, adt), ...blockImpls(adt).filter(isFor), ...allDerivedImpls(adt)])];
}

export class Takeovers {
  private readonly type: Ty;
  private traits: readonly Item[] | undefined = undefined;

  constructor(private readonly semantics: Semantics, private readonly adt: Item) {
    this.type = types.substitute(types.typeOfItem(adt), []);
  }

  /** Refuses if it finds one. Other files are read only when the type is seen to have such a member already. */
  check(added: NewMember): void {
    const { adt } = this;
    this.traits ??= [...implsOf(adt).flatMap((impl) => traitOfImpl(impl) ?? []), ...traitsInScope(adt)];
    const declared = innerExports(adt).flatMap((table) => [...table.matching(added.name, "members")])
      .map((entry) => entry.resolve()?.binding.target).filter((target) => target?.kind === "trait");
    const isLikely = this.hasRival(added, [...this.traits, ...declared as Item[]]);
    const own = enclosingFile(adt);
    const places = this.places(added, isLikely ? crateFiles(adt.crate) : own ? [own] : []);
    if (places.length <= MAX_QUICK_PLACES) this.examine(added, places, isLikely);
  }

  /** The same, for the crates that depend on this one and the traits of libraries too. */
  checkThoroughly(added: NewMember): void {
    const foreign = traitMembers(this.adt, added.name, "exact").map((each) => each.parent!);
    if (!this.hasRival(added, [...this.traits ?? [], ...foreign])) return;
    const files = [...crateFiles(this.adt.crate), ...searchRegions(this.semantics, this.adt).map(({ file }) => file)];
    this.examine(added, this.places(added, [...new Set(files)]), true);
  }

  private hasRival({ name, trait, hasSelf }: NewMember, traits: readonly Item[]): boolean {
    const { type, adt } = this;
    const selves = [type, types.refType(type), types.refType(type, true)];
    const applies = (other: Item) => selves.some((self) => types.implementsTrait(self, other, [], adt) !== "no");
    if (traits.some((other) => other !== trait && member(other, name).length > 0 && applies(other))) return true;
    const [, target] = hasSelf ? types.autoderef(types.typeOfItem(adt), adt) : [];
    return target !== undefined &&
      (target.kind === "param" || types.lookupMethod(target, name, adt, adt) !== undefined);
  }

  private places({ name, hasSelf }: NewMember, files: readonly ModuleFile[]): SyntaxToken[] {
    return files.filter((file) => file.source.text()?.includes(name))
      .flatMap((file) => [...tokensSpelling(this.semantics.treeOf(file).root, name)])
      .filter((token) => {
        const separator = token.kind === Kind.IDENT ? separatorBefore(token) : undefined;
        // A macro may put a lone name after a dot.
        if (token.kind === Kind.IDENT && token.parent.kind === Kind.TOKEN_TREE && !separator) {
          return this.semantics.descend(token).some((copy) => separatorBefore(copy) !== undefined);
        }
        if (separator === ".") return hasSelf && /^[(:]/.test(token.nextSignificantToken()?.text ?? "");
        return separator === "::" && this.mayBeQualifiedByType(token);
      });
  }

  private mayBeQualifiedByType(token: SyntaxToken): boolean {
    const qualifier = qualifierOf(token);
    const segment = ast.PathSegment.cast(qualifier?.parent.parent);
    if (!segment) {
      return qualifier?.kind !== Kind.IDENT || qualifier.text === this.adt.name || !/^\p{Lu}/u.test(qualifier.text);
    }
    const [target] = segmentMeanings(this.semantics, segment);
    return target === this.adt || target?.kind === "selfType" || target?.kind === "typeAlias";
  }

  private examine(added: NewMember, places: readonly SyntaxToken[], isLikely: boolean): void {
    for (const token of places) {
      if (!this.semantics.descend(token).some((copy) => this.isAffected(added, copy) ?? isLikely)) continue;
      const line = token.tree.text.slice(0, token.start).split("\n").length;
      const path = this.semantics.shownRange(token)?.path.split("/").at(-1);
      refuse(`the new \`${added.name}\` could change what is called at ${path}:${line}`);
    }
  }

  /** `undefined` where the code is not understood. */
  private isAffected({ trait }: NewMember, token: SyntaxToken): boolean | undefined {
    const { semantics, adt } = this;
    if (token.parent.kind !== Kind.NAME_REF) return undefined;
    const user = ast.MethodCallExpr.cast(token.parent.parent) ?? token.closest(ast.Path)?.topPath().parent;
    if (user?.kind !== Kind.METHOD_CALL_EXPR && user?.kind !== Kind.PATH_EXPR) return false;
    const expr = semantics.exprOf(user);
    const inference = expr && semantics.inferenceAt(user);
    if (!expr || !inference) return undefined;
    if (trait && !traitsInScope(expr.scope).includes(trait)) return false;
    const resolution = inference.resolution(expr);
    const holder = resolution?.declaration.parent;
    const isOurs = (type: Ty) => type.kind === "adt" && type.item === adt;
    if (expr.kind !== "methodCall") {
      const namesTrait = expr.kind === "path" && (expr.path.anchor?.trait ?? expr.path).target?.kind === "trait";
      return holder?.kind === "trait" && !namesTrait && isOurs(resolution!.args[0]);
    }
    const steps = types.autoderef(inference.typeOf(expr.receiver), ownerAt(expr.scope));
    const position = steps.findIndex(isOurs);
    if (position < 0) return steps.includes(types.UNKNOWN) ? undefined : false;
    if (holder?.kind !== "impl") return holder !== undefined;
    // An inherent method of the type itself, or of what points to it, is found first.
    const { head } = types.implSelfType(holder);
    const found = steps.findIndex((step) => step.head === head);
    if (found !== position) return found < 0 || found > position;
    const [rival] = trait ? member(trait, expr.name) : [];
    const rank = (method: Item) => {
      const [self] = types.signatureOf(method).params;
      return self?.kind !== "ref" ? 0 : self.mutable ? 2 : 1;
    };
    return rival !== undefined && rank(rival) < rank(resolution!.declaration);
  }
}
