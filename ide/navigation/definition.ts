/** Go to definition, declaration and type definition. */
import {
  builtinName,
  callOf,
  declarationOf,
  type Definition,
  Flag,
  Item,
  knownItem,
  member,
  type Mention,
  mentionsAtCursor,
  pathFrom,
  type Semantics,
  type Ty,
  types,
} from "@ochre/hir/internal";
import { literalValue } from "@ochre/lexer";
import { ast, Kind, type SyntaxToken, type TextRange } from "@ochre/syntax";
import { docLinksOf } from "../render/doc_comments.ts";
import { OperatorExpr, operatorTarget } from "../render/operators.ts";
import {
  deriveTarget,
  distinctTargets,
  fileTarget,
  type Navigation,
  type Target,
  targetsAt,
  targetsOf,
  tokenAtCursor,
} from "./target.ts";

/** The name at a cursor, with all that it means. */
export function nameAt(
  semantics: Semantics,
  path: string,
  offset: number,
): { token: SyntaxToken; origin: TextRange; mentions: Mention[] } | undefined {
  const token = tokenAtCursor(semantics, path, offset);
  if (!token || token.isTrivia) return undefined;
  const mentions = mentionsAtCursor(semantics, token, offset);
  const part = mentions[0]?.part;
  return {
    token,
    origin: part ? { start: token.start + part.start, end: token.start + part.end } : token.range,
    mentions,
  };
}

function navigation(origin: TextRange, targets: readonly Target[]): Navigation | undefined {
  return targets.length === 0 ? undefined : { origin, targets: distinctTargets(targets) };
}

/** Where the name, operator or included file at a cursor is defined. */
export function definition(semantics: Semantics, path: string, offset: number): Navigation | undefined {
  const name = nameAt(semantics, path, offset);
  if (!name) return linkedFromDocs(semantics, path, offset);
  const { token, origin, mentions } = name;
  if (token.kind === Kind.STRING && mentions.length === 0) return navigation(origin, includedFile(semantics, token));
  const targets = mentions.length > 0
    ? mentions.flatMap((mention) => derivedAt(semantics, mention) ?? targetsOf(semantics, meant(semantics, mention)))
    : operatorMethods(semantics, token).flatMap((method) => targetsOf(semantics, method));
  return navigation(origin, targets);
}

function linkedFromDocs(semantics: Semantics, path: string, offset: number): Navigation | undefined {
  const comment = semantics.tree(path).tokenAt(offset);
  const link = comment && docLinksOf(semantics, comment).find(({ start, end }) => start <= offset && offset <= end);
  return link && navigation({ start: link.start, end: link.end }, targetsOf(semantics, link.definition));
}

/** A method that a built-in derive writes leads to the trait's name in that `#[derive(..)]`. */
function derivedAt(semantics: Semantics, { definition, token, role }: Mention): Target[] | undefined {
  if (definition.kind !== "function" || role !== "use" || definition.has(Flag.HasBody)) return undefined;
  const user = definition.parent?.kind === "trait" ? token.closest(ast.Expr) : undefined;
  const expr = user && semantics.exprOf(user);
  const impl = expr && semantics.inferenceAt(user)?.resolution(expr)?.impl;
  return impl && deriveTarget(semantics, impl);
}

function meant(semantics: Semantics, { definition, token, role }: Mention): Definition {
  if (definition.kind === "function") {
    return (role === "use" && forwardedTo(semantics, token, definition)) || definition;
  }
  return role === "declaration" ? declarationOf(definition) : definition;
}

/** The blanket impls that only pass a call on, and the trait whose impl holds the code that people look for. */
const FORWARDING: Readonly<Record<string, { owner: string; trait: string; method: string }>> = {
  into: { owner: "Into", trait: "core::convert::From", method: "from" },
  try_into: { owner: "TryInto", trait: "core::convert::TryFrom", method: "try_from" },
  to_string: { owner: "ToString", trait: "core::fmt::Display", method: "fmt" },
  parse: { owner: "str", trait: "core::str::FromStr", method: "from_str" },
};

function forwardedTo(semantics: Semantics, token: SyntaxToken, method: Item): Item | undefined {
  const rule = method.crate.data.origin === "sysroot" && Object.hasOwn(FORWARDING, method.name)
    ? FORWARDING[method.name]
    : undefined;
  const call = rule && ast.MethodCallExpr.cast(token.parent.parent);
  const expr = call && semantics.exprOf(call);
  const inference = expr && semantics.inferenceAt(call);
  const resolution = expr && inference?.resolution(expr);
  if (!rule || !resolution || resolution.declaration.parent?.name !== rule.owner) return undefined;
  const { owner } = inference!.body;
  const trait = knownItem(owner.crate, rule.trait);
  const [first, second] = resolution.args;
  const self = second ?? first;
  if (!trait || !self || types.hasUnknown(self)) return undefined;
  const impl = types.findImpl(self, trait, second ? [first] : [], owner);
  return impl && member(impl, rule.method)[0];
}

function operatorMethods(semantics: Semantics, written: SyntaxToken): Item[] {
  return semantics.descend(written).flatMap(({ parent }) =>
    (OperatorExpr.is(parent) && operatorTarget(semantics, parent)) || []
  );
}

function includedFile(semantics: Semantics, string: SyntaxToken): Target[] {
  const node = ast.MacroCall.cast(string.parent.parent);
  const site = node && semantics.itemOf(node);
  const macro = site && callOf(site)?.macro;
  const literal = literalValue(string.kind, string.text);
  if (!macro || !builtinName(macro)?.startsWith("include") || literal?.kind !== "string") return [];
  const path = pathFrom(site, literal.value);
  return semantics.database.readFile(path) === undefined ? [] : [fileTarget(path)];
}

/** Like `definition`, but for a module it gives the `mod` item, and for an impl's item the trait's. */
export function declaration(semantics: Semantics, path: string, offset: number): Navigation | undefined {
  const name = nameAt(semantics, path, offset);
  const targets = name?.mentions.flatMap((mention) => {
    const declared = declarationOf(mention.definition);
    const source = declared.kind === "module" && declared.parent ? semantics.sourceOf(declared) : undefined;
    return source ? targetsAt(semantics, declared, source.node, source.name) : targetsOf(semantics, declared);
  });
  return (name && navigation(name.origin, targets!)) ?? definition(semantics, path, offset);
}

/** Where the types that make up the type at a cursor are defined, the outermost first. */
export function typeDefinition(semantics: Semantics, path: string, offset: number): Navigation | undefined {
  const name = nameAt(semantics, path, offset);
  if (!name) return undefined;
  const items = new Set<Item>();
  for (const token of semantics.descend(name.token)) {
    const type = typeAt(semantics, token, name.mentions[0]?.definition);
    const site = semantics.ownerOf(token) ?? semantics.siteOf(token);
    if (type && site) namedItems(type, site, items);
  }
  return navigation(name.origin, [...items].flatMap((item) => targetsOf(semantics, item)));
}

const TYPED = ast.union(ast.Expr, ast.Pat, ast.SelfParam, ast.Type, ast.RecordExprField, ast.Stmt);

function typeAt(semantics: Semantics, token: SyntaxToken, named: Definition | undefined): Ty | undefined {
  if (named?.kind === "local") return types.infer(named.owner).typeOfLocal(named);
  const node = token.closest(TYPED);
  const type = node && semantics.typeOf(node);
  if (type?.kind === "fnItem") return types.substitute(types.signatureOf(type.item).result, type.args);
  if (type) return type;
  if (named?.kind === "selfType") return types.typeOfItem(named.owner);
  if (named?.kind === "function") return types.signatureOf(named).result;
  return named instanceof Item && named.kind !== "module" && named.kind !== "macro"
    ? types.typeOfItem(named)
    : undefined;
}

function namedItems(type: Ty, site: Item, items: Set<Item>): void {
  types.containsType(type, (part) => {
    if (part.kind === "adt") items.add(part.item);
    if (part.kind === "dyn" || part.kind === "opaque" || part.kind === "param") {
      for (const bound of types.boundsOf(part, site)) {
        if (bound.kind === "trait" && bound.item.name !== "Sized") items.add(bound.item);
      }
    }
    return false;
  });
}
