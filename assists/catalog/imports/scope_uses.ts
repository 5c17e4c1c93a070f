/**
 * Whether the code that can see an import may be using it. Code that `cfg` turns off, macros, format strings,
 * attributes and links in documentation all count, and so does whatever cannot be understood.
 *
 * @module
 */
import { ast, Kind, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";
import {
  attributeCallAround,
  callOf,
  type Definition,
  EXPANDED,
  findMacro,
  hasUnexpandedAttribute,
  isEnabled,
  type Item,
  lookup,
  members,
  mentionsOf,
  NAMESPACES,
  scopesAround,
  segmentMeanings,
  type Semantics,
  succeeds,
  traitOfImpl,
  types,
  walkExpansions,
} from "@ochre/hir/internal";
import { simplePath } from "../../imports/destination.ts";
import {
  codeWithin,
  hasNamesOf,
  isLookedUp,
  qualifierOf,
  separatorBefore,
  tokensSpelling,
} from "../../imports/reach.ts";

interface MacroOutput {
  readonly expansions: SyntaxNode[];
  /** The words in the definitions of macros that were not expanded. */
  readonly unexpanded: Set<string>;
  /** Set when a procedural macro could not be run. */
  isOpaque: boolean;
}

export class ScopeUses {
  private made: MacroOutput | undefined = undefined;

  /** `extent` is the module or block within which the import is visible. */
  constructor(private readonly semantics: Semantics, private readonly scope: Item, private readonly extent = scope) {}

  /** Whether `name`, as `tree` imports it, may be used. */
  usesName(name: string, targets: readonly Definition[], tree: ast.UseTree): boolean {
    const isUse = (token: SyntaxToken) =>
      !(token.tree === tree.tree && isOwnSegment(token, tree)) && this.mayName(token, name, targets);
    return this.search([name], isUse);
  }

  /** Whether a member of the trait may be called without the trait being named. */
  usesTrait(trait: Item): boolean {
    const names = members(trait).filter(({ kind }) => kind !== "typeAlias").map(({ name }) => name);
    return this.search(names, (token) => this.mayCall(token, trait)) || (names.length > 0 && this.macros().isOpaque);
  }

  private search(names: readonly string[], isUse: (token: SyntaxToken) => boolean): boolean {
    const holds = (node: SyntaxNode) => names.some((name) => tokensSpelling(node, name).some(isUse));
    const isWanted = (text: string) => names.some((name) => text.includes(name));
    if (codeWithin(this.semantics, this.extent, isWanted).some(holds)) return true;
    const { expansions, unexpanded } = this.macros();
    return names.some((name) => unexpanded.has(name)) || expansions.some(holds);
  }

  /** What the macro calls in sight of the import expand to, or else the words of their definitions. */
  private macros(): MacroOutput {
    if (this.made) return this.made;
    const { semantics } = this;
    const made: MacroOutput = this.made = { expansions: [], unexpanded: new Set(), isOpaque: false };
    const read = new Set<Item>();
    const readMacro = (site: Item, name: string, known?: Item) => {
      const macro = known ?? findMacro(site, simplePath([name]), "bang");
      if (macro?.kind === "function") made.isOpaque = true;
      if (macro?.kind !== "macro" || read.has(macro)) return;
      read.add(macro);
      for (const token of semantics.nodeOfItem(macro)?.tokens() ?? []) {
        if (token.kind !== Kind.IDENT) continue;
        const isAbsolute = macro.crate.data.origin === "sysroot" && separatorBefore(token) !== ".";
        if (!isAbsolute) made.unexpanded.add(token.text);
        if (token.nextToken()?.kind === Kind.BANG) readMacro(site, token.text);
      }
    };
    const note = (root: SyntaxNode) => {
      for (const node of root.descendants(ast.Item)) {
        const item = semantics.itemOf(node);
        if (!item || !this.isInSight(item)) continue;
        if (hasUnexpandedAttribute(item)) made.isOpaque = true;
        if (node.kind !== Kind.MACRO_CALL) continue;
        const call = callOf(item);
        if (call && succeeds(call) && isEnabled(item) && !call.macro.attribute("rustc_builtin_macro")) continue;
        readMacro(item, item.name, call?.macro);
        for (const token of node.tokens()) if (token.nextToken()?.kind === Kind.BANG) readMacro(item, token.text);
      }
    };
    for (const node of codeWithin(semantics, this.extent, (text) => /\*\s*[;,}]/.test(text))) {
      note(node);
      walkExpansions(semantics, node, (root) => {
        made.expansions.push(root);
        note(root);
      });
    }
    return made;
  }

  private isInSight(site: Item): boolean {
    if (scopesAround(site).some((around) => hasNamesOf(around, this.scope))) return true;
    // The globs of a module that `cfg` turns off are not followed.
    return !isEnabled(site) || this.hasInactiveGlob(site);
  }

  private hasInactiveGlob(site: Item): boolean {
    const list = site.module === this.scope.module ? undefined : this.semantics.nodeOfItem(site)?.tree.root;
    return list?.descendants(ast.Use).some((item) => item.attrs().length > 0 && item.text.includes("*")) ?? false;
  }

  private mayName(token: SyntaxToken, name: string, targets: readonly Definition[]): boolean {
    const { semantics } = this;
    const site = semantics.siteOf(token);
    if (!site) return true;
    if (token.kind !== Kind.IDENT) return mayRefer(token, name) && this.isInSight(site);
    const qualifier = qualifierOf(token);
    const isRootRelative = !qualifier && site.crate.data.edition === 2015 && !this.scope.parent &&
      (token.closest(ast.Use) ?? separatorBefore(token) === "::");
    if (isRootRelative) return true;
    if (qualifier) return this.mayLeadHere(qualifier, name);
    // A macro's rules are read where it is called, which may be here.
    if (!isLookedUp(token) || !this.isInSight(site)) return false;
    const own = site.module !== this.scope.module && NAMESPACES.some((namespace) => {
      const binding = lookup(site.module, name, namespace, EXPANDED);
      return binding && binding.via?.import?.name !== "*" && targets.includes(binding.target);
    });
    if (own) return false;
    return semantics.descend(token).some((copy) => {
      const mentions = mentionsOf(semantics, copy);
      if (copy.parent.kind === Kind.TOKEN_TREE) return true;
      if (mentions.length === 0) return copy.parent.kind !== Kind.NAME || targets.some(({ kind }) => kind !== "module");
      return mentions.some(({ definition }) => targets.includes(definition));
    });
  }

  private mayLeadHere(qualifier: SyntaxToken, name: string): boolean {
    const segment = ast.PathSegment.cast(qualifier.parent.parent);
    const [holder] = segment ? segmentMeanings(this.semantics, segment) : [];
    if (!holder) return ["self", "super", "crate", "$crate", this.scope.name].includes(qualifier.text);
    if (holder.kind !== "module" || !hasNamesOf(holder, this.scope)) return false;
    return holder === this.scope ||
      NAMESPACES.some((namespace) => lookup(holder, name, namespace, EXPANDED)?.via?.import?.name === "*");
  }

  private mayCall(token: SyntaxToken, trait: Item): boolean {
    const { semantics } = this;
    const site = token.kind === Kind.IDENT && separatorBefore(token) ? semantics.siteOf(token) : undefined;
    if (!site || !this.isInSight(site) || token.closest(ast.Use)) return false;
    if (token.parent.kind === Kind.TOKEN_TREE && token.closest(ast.MacroRules)) return true;
    if (attributeCallAround(semantics, token.parent) && !isEnabled(site)) return true;
    return semantics.descend(token).some((copy) => {
      const [mention] = mentionsOf(semantics, copy);
      if (!mention) return true;
      if (!("entry" in mention.definition)) return false;
      const declaration = types.traitItemOf(mention.definition) ?? mention.definition;
      const qualifier = ast.PathSegment.cast(qualifierOf(copy)?.parent.parent);
      const namesTrait = qualifier && segmentMeanings(semantics, qualifier)[0] === trait;
      return declaration.parent === trait && !namesTrait && !isInImplOf(semantics.siteOf(copy), trait);
    });
  }
}

/** An impl has its own trait in scope. */
function isInImplOf(site: Item | undefined, trait: Item): boolean {
  while (site && site.kind !== "impl") site = site.parent;
  return site !== undefined && traitOfImpl(site) === trait;
}

function isOwnSegment(token: SyntaxToken, tree: ast.UseTree): boolean {
  if (tree.contains(token)) return !(tree.path()?.qualifier() && token.start === tree.start) || !tree.rename();
  return tree.path()?.text === "self" && tree.parentUseTree()?.path()?.end === token.end;
}

/** A format string captures it, an attribute's string is a path, or documentation links to it or has it in a test. */
function mayRefer(token: SyntaxToken, name: string): boolean {
  if (token.kind === Kind.STRING && !token.closest(ast.Attr)) {
    return new RegExp(`\\{${name}\\b|${name}\\$`).test(token.text);
  }
  if (token.kind === Kind.STRING) return true;
  const isDocumentation = token.kind === Kind.COMMENT && /^\/[/*][/*!]/.test(token.text);
  return isDocumentation &&
    new RegExp(`(?:\\[|\\]\\(|\\]: *)[\`&]*(?:\\w+@)?(?:self::|super::)*${name}(?!\\w)`).test(token.text);
}
