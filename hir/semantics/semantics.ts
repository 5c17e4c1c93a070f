/** The bridge between syntax and meaning: from any node to what it declares, names or evaluates to, and back. */
import {
  ast,
  Kind,
  type SyntaxElement,
  type SyntaxNode,
  type SyntaxToken,
  type TextRange,
  type Tree,
} from "@ochre/syntax";
import type { Database } from "../db/mod.ts";
import {
  body,
  canonicalPath,
  expansionOfCall,
  type Expr,
  fileTree,
  type HirFile,
  type Item,
  itemKindOf,
  itemSyntax,
  type Local,
  type Located,
  type ModuleFile,
  nodeOf,
  ownsBody,
  type Pat,
  type Place,
  placeInFile,
  placeInNode,
  syntaxOf,
} from "../def/mod.ts";
import { displayType, hasUnknown, infer, type Inference, type Ty } from "../ty/mod.ts";
import { type Definition, type Source, sourceOf } from "./definition.ts";
import { descend } from "./descend.ts";
import { primaryView } from "./files.ts";
import { type FileRange, MacroMap } from "./macro_map.ts";
import { type Mention, mentionsAt } from "./mentions.ts";

/** What a name means, as plain data. */
export interface Meaning {
  /** Such as `function`, `struct`, `field`, `module`, `macro`, `typeParam` or `local`. */
  readonly kind: string;
  /** For an item, the path to where it is defined, as `alloc::vec::Vec::push`. For anything else, its name. */
  readonly path: string;
  /** Where its name is declared. What is built into the language is declared nowhere. */
  readonly declaration: FileRange | undefined;
}

/** What is known of a tree that was handed out. */
interface Handed {
  /** Finding the module of a file on disk waits until meaning is asked for. */
  file: HirFile | string | undefined;
  places: Map<number, Place>;
}

/** Walks this long are remembered, so that the nodes of one long chain do not each climb all of it. */
const LONG_WALK = 64;

/**
 * Answers questions about nodes. Make one for each request, use it within `database.run`, and give it only nodes that
 * came from it. Where a node's meaning is not known, the answer is `undefined` or empty. Members that are tagged as
 * internal serve Ochre's own modules, and may change.
 */
export class Semantics {
  private trees = new WeakMap<Tree, Handed>();
  /** Maps between calls and their expansions. @internal */
  macros: MacroMap = new MacroMap();

  /** Reads nothing yet. */
  constructor(readonly database: Database) {}

  /** The syntax tree of a file on disk. A file that does not exist is empty. */
  tree(path: string): Tree<ast.SourceFile> {
    const tree = fileTree(this.database.file(path), this.database.editionNear(path));
    if (!this.trees.has(tree)) this.trees.set(tree, { file: path, places: new Map() });
    return tree;
  }

  /** The module that a file on disk is. @internal */
  view(path: string): ModuleFile | undefined {
    const file = this.fileOf(this.tree(path).root);
    return file?.kind === "file" ? file : undefined;
  }

  /** The tree of an expansion, or of a file as one module sees it. Its nodes are then taken to be of that module. @internal */
  treeOf(file: HirFile): Tree {
    return this.adopt(syntaxOf(file).tree, file);
  }

  private adopt(tree: Tree, file: HirFile): Tree {
    if (this.trees.get(tree)?.file !== file) this.trees.set(tree, { file, places: new Map() });
    return tree;
  }

  /** The file or expansion that an element is in. @internal */
  fileOf(element: SyntaxElement): HirFile | undefined {
    const handed = this.trees.get(element.tree);
    if (typeof handed?.file === "string") handed.file = primaryView(this.database, handed.file);
    return handed?.file;
  }

  /** Runs `work` as if workspace files had other texts. Only plain data may be carried in or out. @internal */
  speculate<T>(texts: ReadonlyMap<string, string>, work: (semantics: Semantics) => T): T {
    try {
      return this.database.withTexts(texts, () => work(new Semantics(this.database)));
    } finally {
      this.macros = new MacroMap();
      this.generation++;
    }
  }

  private generation = 0;
  private readonly generations = new WeakMap<Handed, number>();

  /** The innermost item, block or file that an element lies inside. An item's own node lies inside that item. @internal */
  placeOf(element: SyntaxElement): Place | undefined {
    const file = this.fileOf(element);
    const handed = this.trees.get(element.tree);
    if (!file || !handed) return undefined;
    if (this.generation > (this.generations.get(handed) ?? 0)) {
      handed.places = new Map();
      this.generations.set(handed, this.generation);
    }
    const { tree } = element;
    const { places } = handed;
    const walked: number[] = [];
    let index = element.isToken ? tree.green.parent(element.index) : element.index;
    for (; index >= 0 && !places.has(index); index = tree.green.parent(index)) walked.push(index);
    let place = places.get(index) ?? placeInFile(file);
    for (let step = walked.length - 1; step >= 0; step--) {
      const isHolder = itemKindOf(tree.green.kind(walked[step])) !== undefined;
      if (isHolder) place = placeInNode(place, tree.nodeAt(walked[step]));
      if (isHolder || walked.length > LONG_WALK || walked[step] === 0) places.set(walked[step], place);
    }
    return place;
  }

  /** The item or block from which the names at an element are looked up. Its `module` and `crate` say where it is. @internal */
  siteOf(element: SyntaxElement): Item | undefined {
    return this.placeOf(element)?.site;
  }

  /** The item, variant, field or macro call that a node declares. For a file's root, that is its module. @internal */
  itemOf(node: SyntaxNode): Item | undefined {
    const place = this.placeOf(node);
    if (node.kind === Kind.SOURCE_FILE) return place?.site;
    const holder = place?.holder;
    return holder && "entry" in holder && place.base === node.start && holder.kind === itemKindOf(node.kind)
      ? holder
      : undefined;
  }

  /** An item's node. In a library, the bodies of functions are parsed only if `whole` is set. @internal */
  nodeOfItem(item: Item, whole = false): SyntaxNode | undefined {
    const node = itemSyntax(item, whole)?.node;
    if (node) this.adopt(node.tree, item.file!);
    return node;
  }

  /** The function, constant, static or variant whose code or header an element is in. @internal */
  ownerOf(element: SyntaxElement): Item | undefined {
    let site = this.siteOf(element);
    while (site?.kind === "block" || site?.kind === "macroCall") site = site.parent;
    return site && ownsBody(site) ? site : undefined;
  }

  private inBody<T>(
    node: SyntaxNode,
    tables: "exprsByNode" | "patsByNode" | "localsByNode",
  ): { found: boolean; value?: T } {
    const owner = this.ownerOf(node);
    const file = this.fileOf(node);
    const table = owner && file && body(owner)[tables].get(file);
    if (!table) return { found: false };
    const index = file === owner.file ? node.index - this.ownerIndex(owner) : node.index;
    return { found: table.has(index), value: table.get(index) as T | undefined };
  }

  private lastOwner: { owner: Item; index: number; generation: number } | undefined = undefined;

  private ownerIndex(owner: Item): number {
    if (this.lastOwner?.owner !== owner || this.lastOwner.generation !== this.generation) {
      this.lastOwner = { owner, index: itemSyntax(owner, true)?.node.index ?? 0, generation: this.generation };
    }
    return this.lastOwner.index;
  }

  /** What an expression was lowered to. There is none in code that `cfg` turns off, or that an attribute macro takes. @internal */
  exprOf(node: SyntaxNode): Expr | undefined {
    return this.inBody<Expr>(node, "exprsByNode").value;
  }

  /** What a pattern or a `self` parameter was lowered to. @internal */
  patOf(node: SyntaxNode): Pat | undefined {
    return this.inBody<Pat>(node, "patsByNode").value;
  }

  /** The node that a part of the body of `owner` was lowered from. It may be in an expansion. @internal */
  nodeOf(owner: Item, part: Located): SyntaxNode {
    const node = nodeOf(owner, part);
    this.adopt(node.tree, part.file);
    return node;
  }

  /** What is known about the types in the body that an element is in. @internal */
  inferenceAt(element: SyntaxElement): Inference | undefined {
    const owner = this.ownerOf(element);
    return owner && infer(owner);
  }

  /** The type of an expression before adjustments, of the local that a name binds, or of what a pattern matches. @internal */
  typeOf(node: SyntaxNode): Ty | undefined {
    if (ast.Expr.is(node)) {
      const expr = this.exprOf(node);
      return expr && this.inferenceAt(node)?.typeOf(expr);
    }
    const pat = this.patOf(node);
    const inference = pat && this.inferenceAt(node);
    return pat && (pat.kind === "bind" ? inference?.typeOfLocal(pat.local) : inference?.typeOfPat(pat));
  }

  /** The innermost local in scope at an element. Following `previous` gives the others, hidden ones too. @internal */
  localsAt(element: SyntaxElement): Local | undefined {
    let child: SyntaxElement = element;
    for (
      let node = element.isToken ? element.parent : element as SyntaxNode | undefined;
      node;
      child = node, node = node.parent
    ) {
      const isList = node.kind === Kind.STMT_LIST || node.kind === Kind.MACRO_STMTS;
      const next = isList && child !== node ? child.nextSibling() : undefined;
      const known = this.localsBefore(next ?? node);
      if (known) return known.locals;
      if (ast.Item.is(node) && node.kind !== Kind.MACRO_CALL) return undefined;
    }
    const file = this.fileOf(element);
    const call = file?.kind === "macro" && file.style === "bang" ? this.nodeOfItem(file.site, true) : undefined;
    return call && this.localsAt(call);
  }

  private localsBefore(node: SyntaxNode): { locals: Local | undefined } | undefined {
    const noted = this.inBody<Local>(node, "localsByNode");
    if (noted.found) return { locals: noted.value };
    const expr = ast.ExprStmt.cast(node)?.expr() ?? ast.Expr.cast(node);
    return expr && this.exprOf(expr);
  }

  /** The type of an expression or pattern as an editor shows it, or `undefined` if any part of it is unknown. */
  typeText(node: SyntaxNode): string | undefined {
    const type = this.typeOf(node);
    return type && !hasUnknown(type) ? displayType(type) : undefined;
  }

  /** What a name means: usually one thing, but more where it is imported, is a shorthand, or is copied by a macro. */
  resolve(name: SyntaxToken): Meaning[] {
    return this.mentionsAt(name).map(({ definition }) => {
      const source = this.sourceOf(definition);
      const path = "entry" in definition ? canonicalPath(definition) : definition.name;
      return { kind: definition.kind, path, declaration: source && this.shownRange(source.name ?? source.node) };
    });
  }

  /** The root of what a macro call expands to. */
  expand(call: ast.MacroCall): SyntaxNode | undefined {
    const site = this.itemOf(call);
    const file = site && expansionOfCall(site);
    return file && this.treeOf(file).root;
  }

  /**
   * Where a token ends up once the macros around it are expanded: itself, if there are none. A token that a macro
   * drops stays in the last token tree that it reached.
   */
  descend(token: SyntaxToken): SyntaxToken[] {
    return descend(this, token);
  }

  /** What the name at an offset of a token means, through macros and in format strings. @internal */
  mentionsAt(token: SyntaxToken, offset: number = token.start): Mention[] {
    return mentionsAt(this, token, offset);
  }

  /** The syntax that declares something. It may be in an expansion. @internal */
  sourceOf(definition: Definition): Source | undefined {
    return sourceOf(this, definition);
  }

  /**
   * Where an element, or `part` of its tree, is written verbatim: in a file or in the arguments of macro calls, and with
   * `inBodies` also in the body of a macro.
   */
  writtenRange(element: SyntaxElement, part: TextRange = element, inBodies = false): FileRange | undefined {
    const handed = this.trees.get(element.tree)?.file;
    if (typeof handed === "string") return { path: handed, start: part.start, end: part.end };
    const found = handed && this.macros.written({ file: handed, start: part.start, end: part.end }, inBodies);
    return found && { path: found.file.source.path, start: found.start, end: found.end };
  }

  /** Like `writtenRange`, but what a macro made up is shown at that macro's call. */
  shownRange(element: SyntaxElement, part: TextRange = element): FileRange | undefined {
    const handed = this.trees.get(element.tree)?.file;
    if (typeof handed === "string") return { path: handed, start: part.start, end: part.end };
    const found = handed && this.macros.shown({ file: handed, start: part.start, end: part.end });
    return found && { path: found.file.source.path, start: found.start, end: found.end };
  }
}
