import { ast, Kind, type SyntaxNode, type TextEdit } from "@ochre/syntax";
import {
  EXPANDED,
  type GenericParam,
  genericParams,
  isEnabled,
  Item,
  lexical,
  member,
  segmentMeanings,
  traitOfImpl,
  types,
} from "@ochre/hir/internal";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { code, cursor } from "../../edit/code.ts";
import { conditionsAround } from "../../imports/insert.ts";
import { unusedName } from "../../imports/members.ts";
import { editedText, pathTo, respellEdits } from "../../imports/mod.ts";
import { elidedLifetimes, isOpenObject } from "../../imports/type_text.ts";
import { nameConflict } from "../../imports/conflicts.ts";
import { refuse } from "../../refusal.ts";

export const extractTypeAlias: Assist = {
  id: "extract_type_alias",
  summary: "Gives the selected type a name. The generic parameters and lifetimes in it become those of the alias.",
  kind: "refactor.extract",
  example: {
    before: "fn first<T>(rows: $0&[(T, u8)]$0) {}",
    after: "type $0Type<'a, T> = &'a [(T, u8)];\n\nfn first<T>(rows: Type<'_, T>) {}",
  },
  offer(cx) {
    const type = cx.selectedNode(ast.Type);
    if (!type || cx.hasErrors(type) || !standsForType(cx, type)) return;
    if (type.descendants(ast.ImplTraitType).next().value) refuse("an alias cannot hold an `impl Trait`");
    const site = cx.semantics.siteOf(type);
    if (!site || !isEnabled(site)) refuse("the type is not part of this build");
    const spelled = new Set(cx.tree.text.match(/'?[\p{XID_Continue}]+/gu));
    const isTaken = (name: string) =>
      spelled.has(name) || lexical(site, name, "type", EXPANDED) !== undefined ||
      nameConflict(cx.semantics, site.module, name, [{ namespace: "type", target: undefined }]) !== undefined;
    const name = unusedName("Type", isTaken);
    const generics = new AliasGenerics(cx, type);

    // Beside the outermost item, unless the type mentions something that a block declares.
    const chain = [...type.ancestors()];
    const top = chain.find(({ parent }) => parent?.kind === Kind.SOURCE_FILE || parent?.kind === Kind.ITEM_LIST);
    const statement = chain.find(({ parent }) => parent?.kind === Kind.STMT_LIST);
    for (const neighbour of [top, statement]) {
      const scope = neighbour === top ? site.module : site.scope;
      const edits = neighbour &&
        respellEdits(cx.semantics, type, { site: scope, taken: generics.taken }, generics.substitution);
      if (!edits) continue;
      return cx.add("Extract type as type alias", (edit) => {
        const conditions = conditionsAround(type, neighbour.parent).map((text) => `${text}\n`).join("");
        const value = editedText(type, [...generics.edits, ...edits]);
        const alias = code`${conditions}type ${cursor()}${name}${generics.declaration} = ${value};`;
        edit.insertBefore(neighbour, code`${alias}${neighbour === top ? "\n" : ""}`);
        edit.replaceSpaced(type, name + generics.arguments);
      });
    }
    refuse("the type mentions something that an alias cannot name");
  },
};

/** Traits and constants can be written where types can. `self: Box<Self>` takes part in elision only as written. */
function standsForType(cx: AssistContext, type: ast.Type): boolean {
  const { parent } = type;
  if (parent?.kind === Kind.TYPE_BOUND || parent?.kind === Kind.FOR_TYPE || type.closest(ast.SelfParam)) return false;
  if (ast.Impl.cast(parent)?.traitType()?.equals(type) || ast.TypeAnchor.cast(parent)?.traitType()?.equals(type)) {
    return false;
  }
  if (parent?.kind === Kind.WHERE_PRED || parent?.kind === Kind.CONST_PARAM) return parent.kind === Kind.CONST_PARAM;
  const last = ast.PathType.cast(type)?.path()?.segment()?.nameRef()?.firstToken();
  const kind = last && cx.semantics.mentionsAt(last)[0]?.definition.kind;
  return kind !== "const" && kind !== "constParam" && kind !== "trait" && type.kind !== Kind.NEVER_TYPE &&
    type.kind !== Kind.INFER_TYPE;
}

/** What the type takes from around it, as parameters of the alias and arguments at its use. */
class AliasGenerics {
  readonly edits: TextEdit[] = [];
  private readonly lifetimes = new Map<string, string>();
  private readonly others = new Map<string, string>();
  private readonly params = new Map<GenericParam, string>();
  private selfName: string | undefined = undefined;
  private selfTrait: string | undefined = undefined;
  readonly taken: Set<string>;

  constructor(private readonly cx: AssistContext, private readonly type: ast.Type) {
    const { semantics } = cx;
    const spelled = new Set(type.tokens().map(({ text }) => text));
    const bound = new Set(type.descendants(ast.LifetimeParam).map((param) => param.lifetime()?.text));
    const traitArguments = this.traitArguments();
    for (const token of [...type.tokens(), ...traitArguments.flatMap((node) => [...node.tokens()])]) {
      if (token.kind === Kind.LIFETIME_IDENT && !["'static", "'_"].includes(token.text) && !bound.has(token.text)) {
        this.lifetimes.set(token.text, token.text);
      } else if (token.kind === Kind.SELF_TYPE_KW) {
        this.selfName ??= unusedName("This", (name) => spelled.has(name));
        this.others.set(this.selfName, "Self");
        if (token.closest(ast.ConstArg)) refuse("a constant in the type depends on `Self`");
      } else if (token.kind === Kind.UNDERSCORE && token.parent.kind !== Kind.WILDCARD_PAT) {
        if (token.parent.kind !== Kind.INFER_TYPE || this.mayBeConstant(token.parent)) {
          refuse("an alias cannot hold this `_`");
        }
        const name = unusedName("T", (each) => spelled.has(each) || this.others.has(each));
        this.others.set(name, "_");
        this.edits.push({ ...token.range, text: name });
      } else if (token.kind === Kind.IDENT) {
        const param = semantics.mentionsAt(token)[0]?.definition;
        if (param?.kind !== "typeParam" && param?.kind !== "constParam") continue;
        const constant = ast.ConstParam.cast(semantics.sourceOf(param)?.node)?.type();
        this.others.set(constant ? `const ${token.text}: ${constant}` : token.text, token.text);
        this.params.set(param, token.text);
      }
    }
    this.requireSameDerives();
    this.taken = new Set([...this.params.values(), ...this.others.keys()]);
    const fresh = (argument: string) => {
      const name = [..."abcdefghijklmnopqrstuvwxyz"].map((letter) => `'${letter}`)
        .find((each) => !spelled.has(each) && !this.lifetimes.has(each)) ?? refuse("the type has too many lifetimes");
      this.lifetimes.set(name, argument);
      return name;
    };
    for (const { start, end, before, after } of elidedLifetimes(semantics, type)) {
      this.edits.push({ start, end, text: before + fresh("'_") + after });
    }
    for (const object of type.descendants(ast.DynTraitType)) {
      const argument = isOpenObject(object) ? this.objectLifetime(object) : undefined;
      if (argument) this.edits.push({ start: object.end, end: object.end, text: ` + ${fresh(argument)}` });
    }
  }

  private mayBeConstant(hole: SyntaxNode): boolean {
    const segment = ast.PathSegment.cast(hole.parent?.parent?.parent);
    const [holder] = segment ? segmentMeanings(this.cx.semantics, segment) : [];
    return holder instanceof Item && genericParams(holder).some(({ kind }) => kind === "constParam");
  }

  /** `Self::Name` will have to name its trait, and so needs the arguments of that. */
  private traitArguments(): SyntaxNode[] {
    const { semantics } = this.cx;
    const holder = this.type.closest(ast.union(ast.Trait, ast.Impl));
    const item = holder && semantics.itemOf(holder);
    const trait = item?.kind === "impl" ? traitOfImpl(item) : item;
    const isUsed = this.type.descendants(ast.Path)
      .some((path) =>
        path.qualifier()?.text === "Self" && trait && member(trait, path.segment()?.text ?? "").length > 0
      );
    if (!holder || !trait || !isUsed) return [];
    const args = holder.kind === Kind.IMPL
      ? ast.PathType.cast(holder.traitType())?.path()?.segment()?.genericArgList()?.genericArgs() ?? []
      : holder.genericParamList()?.genericParams().flatMap((param) => param.firstChild() ?? []) ?? [];
    const path = holder.kind === Kind.TRAIT ? pathTo(trait, { site: trait.scope }) : undefined;
    this.selfTrait = path && path + angles(args.map(({ text }) => text));
    return args;
  }

  /** In an alias, `dyn Trait` lives for `'static` unless a reference in the alias says otherwise. */
  private objectLifetime(object: ast.DynTraitType): string | undefined {
    const holder = object.ancestors().find(({ kind }) => kind !== Kind.PAREN_TYPE);
    const isInBody = object.closest(ast.union(ast.StmtList, ast.Item))?.kind === Kind.STMT_LIST;
    const isInside = holder !== undefined && this.type.contains(holder);
    if (ast.RefType.is(holder) && isInside) return undefined;
    if (object.ancestor(ast.union(ast.FnPtrType, ast.ParenthesizedArgList)) && !ast.RefType.is(holder)) {
      return undefined;
    }
    if (ast.RefType.is(holder)) {
      const given = holder.lifetime()?.text;
      if (given === "'static") return undefined;
      return given && given !== "'_"
        ? given
        : isInBody
        ? "'_"
        : refuse("the `dyn` type lives as long as a reference outside it");
    }
    const outer = ast.PathSegment.cast(holder?.parent?.parent)?.nameRef()?.firstToken();
    const item = outer && this.cx.semantics.mentionsAt(outer)[0]?.definition;
    if (!isInside && item instanceof Item && types.lifetimeCount(item) > 0) {
      refuse("the `dyn` type may live as long as the type around it");
    }
    return isInBody ? "'_" : undefined;
  }

  /** A derive bounds each `T::Name` that it sees written in a field. */
  private requireSameDerives(): void {
    const adt = this.type.closest(ast.Adt);
    const isProjection = (path: ast.Path) =>
      path.qualifier() && [...this.params.values()].includes(path.firstToken()?.text ?? "");
    if (
      adt?.attrs().some((attr) => attr.text.includes("derive")) && this.type.descendants(ast.Path).some(isProjection)
    ) {
      refuse("a derive would no longer see the associated type");
    }
  }

  get substitution() {
    return { params: this.params, selfType: this.selfName, selfTrait: this.selfTrait, dropsBounds: true };
  }

  get declaration(): string {
    return angles([...this.lifetimes.keys(), ...this.others.keys()]);
  }

  get arguments(): string {
    return angles([...this.lifetimes.values(), ...this.others.values()]);
  }
}

function angles(list: readonly string[]): string {
  return list.length === 0 ? "" : `<${list.join(", ")}>`;
}
