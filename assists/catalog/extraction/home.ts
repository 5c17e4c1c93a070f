/** Where a new function is put, and which generic parameters it has to declare there. */
import type { Local, Ty } from "@ochre/hir/internal";
import { ast, Kind, rangeContains, type SyntaxNode, type TextRange } from "@ochre/syntax";
import { callsAround, type Code, type Flow, namesSpelledIn, numbered } from "../../analysis/mod.ts";
import type { AssistContext } from "../../context.ts";
import { type Destination, respell, type Substitution } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import type { Fragment } from "./fragment.ts";
import { namedLifetimes } from "./lifetimes.ts";

export interface Home {
  /** The item that the code comes from. */
  readonly item: SyntaxNode;
  /** `member` is beside it in its impl, `free` is after the impl or item, and `nested` is in the code's own block. */
  readonly kind: "member" | "free" | "nested";
  /** What the function goes after, or for a nested one before. */
  readonly neighbour: SyntaxNode;
  /** The item after which a type can be declared. */
  readonly outermost: SyntaxNode;
  readonly to: Destination;
  readonly substitution: Substitution;
  /** The type that `Self` is, as it is written in the new function. */
  readonly selfType: string | undefined;
}

const Container = ast.union(ast.Impl, ast.Trait);

function containerOf(item: SyntaxNode): ast.Impl | ast.Trait | undefined {
  return item.parent?.kind === Kind.ASSOC_ITEM_LIST ? Container.cast(item.parent.parent) : undefined;
}

export function homeOf(cx: AssistContext, { flow, range, code }: Fragment, locals: readonly Local[]): Home {
  const { owner } = flow;
  const item = cx.semantics.nodeOfItem(owner, true);
  if (item?.tree !== cx.tree || owner.kind === "variant") refuse("there is no place for a function beside this code");
  const container = containerOf(item);
  const outermost = container ?? item;
  const spelled = namesSpelledIn(cx.tree.root, range);
  const statement = cx.tree.root.coveringNode(range).closest(ast.StmtList)?.children().find(({ end }) =>
    end > range.start
  );
  const isNested = statement !== undefined && needsBlockItems(cx, flow, code, item, range, spelled);
  const mentionsSelf = locals.some(({ name }) => name === "self") ||
    /\bSelf\b/.test(cx.tree.text.slice(range.start, range.end));
  const isGeneric = container?.genericParamList() !== undefined;
  if (!isNested && ast.Impl.is(container) && !container.forToken() && (mentionsSelf || isGeneric)) {
    return {
      item,
      kind: "member",
      neighbour: item,
      outermost,
      to: { site: owner },
      substitution: {},
      selfType: container.selfType()?.text,
    };
  }
  const own = container?.genericParamList()?.genericParams().map((param) =>
    param.child(ast.Name)?.text ?? param.child(ast.Lifetime)?.text
  );
  const selfType = ast.Trait.is(container)
    ? numbered("This", (name) => !container.text.includes(name))
    : container?.selfType()?.text;
  const selfTrait = ast.Trait.is(container)
    ? `${container.name()?.text}${own?.length ? `<${own.join(", ")}>` : ""}`
    : container?.traitType()?.text;
  const site = isNested ? code[0].scope : owner.scope;
  const substitution = { selfType, selfTrait, keep: () => true };
  return {
    item,
    kind: isNested ? "nested" : "free",
    neighbour: isNested ? statement : outermost,
    outermost: isNested ? statement : outermost,
    to: { site },
    substitution,
    selfType,
  };
}

/** Whether the code depends on something that a block around it declares or imports. */
function needsBlockItems(
  cx: AssistContext,
  flow: Flow,
  code: Code,
  item: SyntaxNode,
  range: TextRange,
  spelled: ReadonlySet<string>,
): boolean {
  const covering = cx.tree.root.coveringNode(range);
  const declared = [covering, ...covering.ancestors()].filter((outer) =>
    outer.kind === Kind.STMT_LIST && item.contains(outer)
  )
    .flatMap((list) => list.children(ast.Item)).filter((each) =>
      each.kind !== Kind.MACRO_CALL && !rangeContains(range, each)
    );
  if (declared.length === 0) return false;
  const isLocal = (type: Ty): boolean =>
    (type.kind === "adt" && type.item.parent?.kind === "block") || type.args.some(isLocal);
  return declared.some((each) => each.kind === Kind.USE || spelled.has(each.child(ast.Name)?.identifier() ?? "")) ||
    flow.within(code).some((expr) => {
      const scope = flow.inference.resolution(expr)?.declaration.scope;
      return isLocal(flow.typeOf(expr)) || scope?.kind === "block" ||
        callsAround(expr.file).some(({ macro }) => macro.scope.kind === "block");
    });
}

export interface Generics {
  readonly params: readonly string[];
  readonly predicates: readonly string[];
  /** The names of the type and const parameters, and what to pass for each. */
  readonly args: ReadonlyMap<string, string>;
}

/** The generic parameters that `text` mentions, with those that their bounds do. */
export function genericsFor(cx: AssistContext, home: Home, text: string): Generics {
  const container = home.kind === "member" ? undefined : containerOf(home.item);
  const owners = [container, home.item].flatMap((each) => ast.HasGenericParams.cast(each) ?? []);
  const source = (node: SyntaxNode) =>
    /\bSelf\b/.test(node.text) && home.kind !== "member"
      ? respell(cx.semantics, node, home.to, home.substitution) ??
        refuse("a bound cannot be written in the new function")
      : cx.excerpt(node);
  const params = owners.flatMap((owner) => owner.genericParamList()?.genericParams() ?? []).map((param) => ({
    name: param.child(ast.Name)?.text ?? param.child(ast.Lifetime)?.text ?? "",
    // A function's parameters cannot have defaults.
    text: param.childToken(Kind.EQ)
      ? cx.tree.text.slice(param.start, param.childToken(Kind.EQ)?.start).trim()
      : source(param),
    argument: param.child(ast.Name)?.text,
  }));
  const predicates = owners.flatMap((owner) => owner.whereClause()?.predicates() ?? []).map(source);
  if (ast.Trait.is(container) && home.selfType) {
    const isSized = predicates.some((each) => each.startsWith(`${home.selfType}:`) && /\bSized\b/.test(each));
    params.push({
      name: home.selfType,
      text: `${home.selfType}: ${home.substitution.selfTrait}${isSized ? "" : " + ?Sized"}`,
      argument: "Self",
    });
  }
  const wordsOf = (written: string) => new Set(written.match(/'?\p{XID_Continue}+/gu));
  const words = wordsOf(text);
  const names = new Set(params.map(({ name }) => name));
  const applies = (predicate: string) => {
    const own = wordsOf(predicate).intersection(names);
    return own.size === 0 ||
      [...own].some((name) => words.has(name) && (name[0] !== "'" || predicate.startsWith(name)));
  };
  for (let size = -1; size < (size = words.size);) {
    const texts = [
      ...params.filter(({ name }) => words.has(name)).map((param) => param.text),
      ...predicates.filter(applies),
    ];
    for (const word of wordsOf(texts.join(" "))) words.add(word);
  }
  const used = params.filter(({ name }) => words.has(name));
  return {
    params: [...used.filter(({ name }) => name[0] === "'"), ...used.filter(({ name }) => name[0] !== "'")].map((
      param,
    ) => param.text),
    predicates: predicates.filter(applies),
    args: new Map(used.flatMap(({ name, argument }) => argument ? [[name, argument]] : [])),
  };
}

/** The lifetimes that the bounds of the generic parameters around the code mention. */
export function lifetimesInBounds({ item }: Home): string[] {
  const bounds = [containerOf(item), item].flatMap((owner) => {
    const generic = ast.HasGenericParams.cast(owner);
    const subjects = [
      ...generic?.genericParamList()?.children(ast.TypeParam) ?? [],
      ...generic?.whereClause()?.predicates() ?? [],
    ];
    return subjects.flatMap((subject) => subject.child(ast.TypeBoundList)?.bounds() ?? []).filter((bound) =>
      !bound.lifetime() && !bound.text.includes("for<")
    );
  });
  return namedLifetimes(bounds.map(({ text }) => text).join(" "));
}
