/** The styles of names: from their definitions where those are known, and else from the syntax around them. */
import {
  type Definition,
  Flag,
  isEnabled,
  isScopeComplete,
  Item,
  type Local,
  type Mention,
  mentionsOf,
  procMacroName,
  type Semantics,
  signature,
  styleOf,
  types,
  visibilityOf,
} from "@ochre/hir/internal";
import { isKeyword } from "@ochre/lexer";
import { ast, Kind, type SyntaxToken } from "@ochre/syntax";
import { isParameter } from "../render/declaration.ts";
import { type HighlightType, type Style, style, withModifiers } from "./style.ts";
import { keywordStyle } from "./tokens.ts";

const TYPES: Partial<Record<Definition["kind"], HighlightType>> = {
  module: "namespace",
  struct: "struct",
  enum: "enum",
  union: "union",
  variant: "enumMember",
  field: "property",
  const: "const",
  static: "static",
  trait: "interface",
  typeAlias: "typeAlias",
  builtinType: "builtinType",
  selfType: "selfTypeKeyword",
  typeParam: "typeParameter",
  constParam: "constParameter",
  lifetimeParam: "lifetime",
  label: "label",
  builtinAttribute: "builtinAttribute",
  deriveHelper: "deriveHelper",
};

const DECLARED: Partial<Record<Kind, HighlightType>> = {
  [Kind.MODULE]: "namespace",
  [Kind.FN]: "function",
  [Kind.STRUCT]: "struct",
  [Kind.ENUM]: "enum",
  [Kind.UNION]: "union",
  [Kind.VARIANT]: "enumMember",
  [Kind.RECORD_FIELD]: "property",
  [Kind.CONST]: "const",
  [Kind.STATIC]: "static",
  [Kind.TRAIT]: "interface",
  [Kind.TYPE_ALIAS]: "typeAlias",
  [Kind.TYPE_PARAM]: "typeParameter",
  [Kind.MACRO_RULES]: "macro",
  [Kind.IDENT_PAT]: "variable",
};

const TOOLS = new Set(["rustfmt", "clippy", "diagnostic", "miri", "rust_analyzer"]);

export class NameStyles {
  private readonly known = new Map<Definition, Style>();

  constructor(private readonly semantics: Semantics) {}

  /** `copies` are what one written token becomes. The first that means something decides. */
  styleOf(copies: readonly SyntaxToken[]): Style | undefined {
    for (const copy of copies) {
      const mentions = mentionsOf(this.semantics, copy);
      // In `Point { x }`, the name reads as the field.
      const mention = mentions[0]?.isShorthand ? mentions.at(-1) : mentions[0];
      if (mention) return this.ofMention(mention);
    }
    return this.guess(copies[0]);
  }

  private ofMention({ definition, token, role }: Mention): Style {
    let base = this.ofDefinition(definition);
    if (isKeyword(token.kind) && definition.kind !== "local") return keywordStyle(token);

    const isDeclaration = role === "declaration" || role === "alias";
    const isForeign = definition instanceof Item && definition.crate !== this.semantics.siteOf(token)?.crate;
    const isCall = token.parent.parent?.kind === Kind.METHOD_CALL_EXPR;
    if (isForeign || isCall) {
      // Whatever another crate lets us name is public, and whatever follows a `.` is associated.
      const modifiers = base.modifiers.filter((each) => each !== "public" && (each !== "associated" || !isCall));
      base = { type: base.type, modifiers };
    }
    return withModifiers(
      base,
      isDeclaration && "declaration",
      isForeign && "library",
      isForeign && definition.crate.data.origin === "sysroot" && "defaultLibrary",
      (definition.kind === "local"
        ? !isDeclaration && this.isMoved(definition, token)
        : this.consumesSelf(definition, token)) && "consuming",
    );
  }

  /** What holds of a definition wherever it is named. */
  ofDefinition(definition: Definition): Style {
    let found = this.known.get(definition);
    if (found) return found;
    found = definition instanceof Item
      ? itemStyle(definition)
      : definition.kind === "local"
      ? this.localStyle(definition)
      : style(
        definition.kind === "builtinAttribute" && TOOLS.has(definition.name)
          ? "toolModule"
          : TYPES[definition.kind] ?? "generic",
        definition.kind === "constParam" && "constant",
      );
    this.known.set(definition, found);
    return found;
  }

  private localStyle(local: Local): Style {
    const [{ mutable }] = local.bindings;
    const type = types.infer(local.owner).typeOfLocal(local);
    const inner = types.stripReferences(type);
    const mayBeCallable = inner.kind !== "primitive" && inner.kind !== "unknown" &&
      (inner.kind !== "adt" || inner.item.name === "Box");
    return style(
      local.name === "self" ? "selfKeyword" : isParameter(this.semantics, local) ? "parameter" : "variable",
      (mutable || (type.kind === "ref" && type.mutable)) && "mutable",
      type.kind === "ref" && "reference",
      mayBeCallable && types.callableSignature(type, local.owner) && "callable",
    );
  }

  /** Whether a local is handed to a call, and is gone afterwards. */
  private isMoved(local: Local, token: SyntaxToken): boolean {
    if (token.parent.parent?.parent?.parent?.parent?.kind !== Kind.ARG_LIST) return false;
    const type = types.infer(local.owner).typeOfLocal(local);
    return type.kind !== "ref" && types.isCopy(type, local.owner) === "no";
  }

  private consumesSelf(definition: Definition, token: SyntaxToken): boolean {
    if (definition.kind !== "function" || !definition.has(Flag.HasSelf)) return false;
    if (signature(definition).inputs[0]?.type.kind === "ref") return false;
    const receiver = ast.MethodCallExpr.cast(token.parent.parent)?.receiver();
    const type = receiver && this.semantics.typeOf(receiver);
    const owner = this.semantics.ownerOf(token);
    return !type || !owner || types.isCopy(type, owner) !== "yes";
  }

  private guess(token: SyntaxToken): Style | undefined {
    if (isKeyword(token.kind)) return keywordStyle(token);
    const name = token.parent;
    const holder = name.parent;
    if (token.kind === Kind.LIFETIME_IDENT) {
      const isLabel = holder?.kind === Kind.LABEL || holder?.kind === Kind.BREAK_EXPR ||
        holder?.kind === Kind.CONTINUE_EXPR;
      return style(isLabel ? "label" : "lifetime");
    }
    if (name.kind === Kind.NAME) return style(DECLARED[holder?.kind ?? Kind.ERROR] ?? "generic", "declaration");
    if (name.kind !== Kind.NAME_REF) return token.kind === Kind.IDENT ? style("generic") : undefined;
    if (holder?.kind === Kind.METHOD_CALL_EXPR) return style("method");
    const path = ast.PathSegment.is(holder) ? ast.Path.cast(holder.parent) : undefined;
    if (!path) return style(holder?.kind === Kind.ASSOC_TYPE_ARG ? "typeAlias" : "property");
    if (this.isCertainlyUnresolved(path)) return style("unresolvedReference");
    const user = path.parent;
    if (user?.kind === Kind.MACRO_CALL) return style("macro");
    if (user?.kind === Kind.META) return style("decorator");
    if (/^\p{Lu}[\p{Lu}\d_]+$/u.test(token.text)) return style("const");
    if (/^\p{Lu}/u.test(token.text)) return style("struct");
    if (user?.kind !== Kind.PATH_EXPR) return style("namespace");
    return style(user.parent?.kind === Kind.CALL_EXPR ? "function" : "variable");
  }

  /** Editors show such a name as an error, so it takes the same certainty as a diagnostic. */
  private isCertainlyUnresolved(path: ast.Path): boolean {
    const site = this.semantics.siteOf(path);
    const user = path.topPath().parent;
    if (!site || !user || path.qualifier() || !isEnabled(site) || !isScopeComplete(site)) return false;
    if (user.kind === Kind.PATH_EXPR) {
      return !!this.semantics.exprOf(user) && !this.semantics.inferenceAt(user)?.body.isPartial;
    }
    return user.kind === Kind.PATH_TYPE && !this.semantics.ownerOf(user);
  }
}

function itemStyle(item: Item): Style {
  const { kind, parent } = item;
  const isMember = parent?.kind === "impl" || parent?.kind === "trait";
  const receiver = item.has(Flag.HasSelf) ? signature(item).inputs[0]?.type : undefined;
  const isMacro = kind === "macro" || procMacroName(item) !== undefined;
  const isUnsafe = kind === "field"
    ? parent?.kind === "union"
    : item.has(Flag.Unsafe | Flag.Mutable) || (item.has(Flag.Foreign) && !item.has(Flag.Safe) && kind !== "typeAlias");
  return style(
    isMacro ? macroType(item) : kind === "function" ? receiver ? "method" : "function" : TYPES[kind] ?? "generic",
    !parent && "crateRoot",
    isMember && "associated",
    isMember && !receiver && "static",
    isMember && (parent.kind === "trait" || parent.entry.path !== undefined) && "trait",
    parent && !(parent.kind === "impl" && parent.entry.path) && !visibilityOf(item) && "public",
    item.has(Flag.Const) && kind !== "trait" && "constant",
    item.has(Flag.Async) && "async",
    isUnsafe && "unsafe",
    (item.has(Flag.Mutable) || (receiver?.kind === "ref" && receiver.mutable)) && "mutable",
    receiver?.kind === "ref" && "reference",
    item.attribute("deprecated") && "deprecated",
  );
}

function macroType(macro: Item): HighlightType {
  const called = styleOf(macro);
  return called === "derive"
    ? "derive"
    : called === "attribute"
    ? "decorator"
    : macro.kind === "macro"
    ? "macro"
    : "procMacro";
}
