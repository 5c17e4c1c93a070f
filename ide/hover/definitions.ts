/** The hover of a name: where its definition lives, its declaration, its generic arguments here, and its docs. */
import { ast, Kind, type SyntaxToken } from "@ochre/syntax";
import { type Definition, Item, knownItem, type Local, member, type Semantics, types } from "@ochre/hir/internal";
import { containerPath, declarationOf } from "../render/declaration.ts";
import { documentationOf } from "../render/documentation.ts";
import { codeSpan } from "../render/markdown.ts";
import type { HoverOptions, Section } from "./sections.ts";

/** The traits that say most about what to do with a value, each with the associated type that goes with it. */
const NOTABLE_TRAITS = [["core::iter::Iterator", "Item"], ["core::future::Future", "Output"]];

export function describeDefinition(
  semantics: Semantics,
  definition: Definition,
  token: SyntaxToken,
  options: HoverOptions,
): Section[] {
  const { fields = 5, variants = 5, traitItems = 0 } = options;
  const declaration = declarationOf(semantics, definition, { fields, variants, traitItems, surroundings: true });
  const container = containerPath(definition);
  const crate = semantics.siteOf(token)?.crate;
  const notes = [
    definition.kind === "local" && token.parent.kind === Kind.NAME && notableTraits(definition),
    definition instanceof Item && substitutions(semantics, definition, token, options.substitutionLength ?? 20),
    options.documentation !== false && crate &&
    documentationOf(definition, crate, options.links !== false && !options.plainText),
  ];
  return [
    { code: container ? [container, declaration] : [declaration] },
    ...notes.flatMap((markdown) => markdown ? [{ markdown }] : []),
  ];
}

function notableTraits(local: Local): string | undefined {
  const { owner } = local;
  const type = types.infer(owner).typeOfLocal(local);
  if (type.kind !== "adt") return undefined;
  const traits = NOTABLE_TRAITS.flatMap(([path, name]) => {
    const trait = knownItem(owner.crate, path);
    const alias = trait && member(trait, name)[0];
    if (!trait || !alias || types.implementsTrait(type, trait, [], owner) !== "yes") return [];
    return codeSpan(`${trait.name}<${name} = ${types.displayType(types.associatedType(type, alias, [], owner))}>`);
  });
  return traits.length === 0 ? undefined : `Implements notable traits: ${traits.join(", ")}`;
}

/** What the generic parameters of an item stand for where it is used. */
function substitutions(semantics: Semantics, item: Item, token: SyntaxToken, maxLength: number): string | undefined {
  const user = maxLength > 0 ? token.parent.parent : undefined;
  const path = ast.PathSegment.is(user) ? ast.Path.cast(user.parent) : undefined;
  const node = path ? path.parent : user;
  const expr = node && ast.Expr.has(node.kind) ? semantics.exprOf(node) : undefined;
  const inference = expr && semantics.inferenceAt(token);
  if (!expr || !inference) return undefined;
  const receiver = expr.kind === "field"
    ? types.autoderef(inference.typeOf(expr.operand), inference.body.owner)
      .find((type) => type.kind === "adt" && type.item === item.parent)
    : undefined;
  const resolution = receiver ? { declaration: item.parent!, item, args: receiver.args } : inference.resolution(expr);
  if (resolution?.item !== item) return undefined;
  // The arguments are those of the trait's item, which may be named otherwise in the impl's.
  const pairs = types.genericParams(resolution.declaration).flatMap((param, index) => {
    const type = resolution.args[index];
    if (!type || type.kind === "unknown" || param.origin === "impl") return [];
    const shown = types.displayType(type, { maxLength });
    return shown === param.name ? [] : `${codeSpan(param.name)} = ${codeSpan(shown)}`;
  });
  return pairs.join(", ");
}
