// deno-fmt-ignore-file
// Made from rust.grammar by generate_ast.ts. Edit those, not this.
import { Kind } from "@ochre/lexer";
import type { SyntaxNode, SyntaxToken } from "../elements.ts";
import { type AstType, childAccessors, listAccessors, node, tokenAccessors, union } from "./ast_type.ts";
import type * as extensions from "./extensions.ts";

/** A node of kind `NAME`. */
export interface Name extends SyntaxNode, extensions.NameExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.NAME;
  /** Its `IDENT` token, if it has one. */
  identToken(): SyntaxToken | undefined;
  /** Its `SELF_KW` token, if it has one. */
  selfToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Name}. */
export const Name: AstType<Name> = node(Kind.NAME);

/** A node of kind `NAME_REF`. */
export interface NameRef extends SyntaxNode, extensions.NameRefExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.NAME_REF;
  /** Its `IDENT` token, if it has one. */
  identToken(): SyntaxToken | undefined;
  /** Its `SELF_KW` token, if it has one. */
  selfToken(): SyntaxToken | undefined;
  /** Its `SUPER_KW` token, if it has one. */
  superToken(): SyntaxToken | undefined;
  /** Its `CRATE_KW` token, if it has one. */
  crateToken(): SyntaxToken | undefined;
  /** Its `SELF_TYPE_KW` token, if it has one. */
  selfTypeToken(): SyntaxToken | undefined;
  /** Its `INT_NUMBER` token, if it has one. */
  intNumberToken(): SyntaxToken | undefined;
}
/** Recognizes {@link NameRef}. */
export const NameRef: AstType<NameRef> = node(Kind.NAME_REF);

/** A node of kind `LIFETIME`. */
export interface Lifetime extends SyntaxNode, extensions.LifetimeExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.LIFETIME;
  /** Its `LIFETIME_IDENT` token, if it has one. */
  lifetimeIdentToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Lifetime}. */
export const Lifetime: AstType<Lifetime> = node(Kind.LIFETIME);

/** A node of kind `PATH`. */
export interface Path extends SyntaxNode, extensions.PathExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.PATH;
  /** Its qualifier, if it has one. */
  qualifier(): Path | undefined;
  /** Its `COLON2` token, if it has one. */
  colon2Token(): SyntaxToken | undefined;
  /** Its segment, if it has one. */
  segment(): PathSegment | undefined;
}
/** Recognizes {@link Path}. */
export const Path: AstType<Path> = node(Kind.PATH);

/** A node of kind `PATH_SEGMENT`. */
export interface PathSegment extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.PATH_SEGMENT;
  /** Its `COLON2` token, if it has one. */
  colon2Token(): SyntaxToken | undefined;
  /** Its name ref, if it has one. */
  nameRef(): NameRef | undefined;
  /** Its type anchor, if it has one. */
  typeAnchor(): TypeAnchor | undefined;
  /** Its generic arg list, if it has one. */
  genericArgList(): GenericArgList | undefined;
  /** Its parenthesized arg list, if it has one. */
  parenthesizedArgList(): ParenthesizedArgList | undefined;
  /** Its ret type, if it has one. */
  retType(): RetType | undefined;
  /** Its return type syntax, if it has one. */
  returnTypeSyntax(): ReturnTypeSyntax | undefined;
}
/** Recognizes {@link PathSegment}. */
export const PathSegment: AstType<PathSegment> = node(Kind.PATH_SEGMENT);

/** A node of kind `TYPE_ANCHOR`. */
export interface TypeAnchor extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TYPE_ANCHOR;
  /** Its `L_ANGLE` token, if it has one. */
  lAngleToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its `AS_KW` token, if it has one. */
  asToken(): SyntaxToken | undefined;
  /** Its trait type, if it has one. */
  traitType(): PathType | undefined;
  /** Its `R_ANGLE` token, if it has one. */
  rAngleToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TypeAnchor}. */
export const TypeAnchor: AstType<TypeAnchor> = node(Kind.TYPE_ANCHOR);

/** A node of kind `RETURN_TYPE_SYNTAX`. */
export interface ReturnTypeSyntax extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RETURN_TYPE_SYNTAX;
  /** Its `L_PAREN` token, if it has one. */
  lParenToken(): SyntaxToken | undefined;
  /** Its `DOT2` token, if it has one. */
  dot2Token(): SyntaxToken | undefined;
  /** Its `R_PAREN` token, if it has one. */
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ReturnTypeSyntax}. */
export const ReturnTypeSyntax: AstType<ReturnTypeSyntax> = node(Kind.RETURN_TYPE_SYNTAX);

/** A node of kind `PARENTHESIZED_ARG_LIST`. */
export interface ParenthesizedArgList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.PARENTHESIZED_ARG_LIST;
  /** Its `COLON2` token, if it has one. */
  colon2Token(): SyntaxToken | undefined;
  /** Its `L_PAREN` token, if it has one. */
  lParenToken(): SyntaxToken | undefined;
  /** Its type args, in order. */
  typeArgs(): TypeArg[];
  /** Its `R_PAREN` token, if it has one. */
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ParenthesizedArgList}. */
export const ParenthesizedArgList: AstType<ParenthesizedArgList> = node(Kind.PARENTHESIZED_ARG_LIST);

/** A node of kind `GENERIC_ARG_LIST`. */
export interface GenericArgList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.GENERIC_ARG_LIST;
  /** Its `COLON2` token, if it has one. */
  colon2Token(): SyntaxToken | undefined;
  /** Its `L_ANGLE` token, if it has one. */
  lAngleToken(): SyntaxToken | undefined;
  /** Its generic args, in order. */
  genericArgs(): GenericArg[];
  /** Its `R_ANGLE` token, if it has one. */
  rAngleToken(): SyntaxToken | undefined;
}
/** Recognizes {@link GenericArgList}. */
export const GenericArgList: AstType<GenericArgList> = node(Kind.GENERIC_ARG_LIST);

/** A node of kind `TYPE_ARG`. */
export interface TypeArg extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TYPE_ARG;
  /** Its type, if it has one. */
  type(): Type | undefined;
}
/** Recognizes {@link TypeArg}. */
export const TypeArg: AstType<TypeArg> = node(Kind.TYPE_ARG);

/** A node of kind `ASSOC_TYPE_ARG`. */
export interface AssocTypeArg extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASSOC_TYPE_ARG;
  /** Its name ref, if it has one. */
  nameRef(): NameRef | undefined;
  /** Its generic arg list, if it has one. */
  genericArgList(): GenericArgList | undefined;
  /** Its parenthesized arg list, if it has one. */
  parenthesizedArgList(): ParenthesizedArgList | undefined;
  /** Its ret type, if it has one. */
  retType(): RetType | undefined;
  /** Its return type syntax, if it has one. */
  returnTypeSyntax(): ReturnTypeSyntax | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its type bound list, if it has one. */
  typeBoundList(): TypeBoundList | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its const arg, if it has one. */
  constArg(): ConstArg | undefined;
}
/** Recognizes {@link AssocTypeArg}. */
export const AssocTypeArg: AstType<AssocTypeArg> = node(Kind.ASSOC_TYPE_ARG);

/** A node of kind `LIFETIME_ARG`. */
export interface LifetimeArg extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.LIFETIME_ARG;
  /** Its lifetime, if it has one. */
  lifetime(): Lifetime | undefined;
}
/** Recognizes {@link LifetimeArg}. */
export const LifetimeArg: AstType<LifetimeArg> = node(Kind.LIFETIME_ARG);

/** A node of kind `CONST_ARG`. */
export interface ConstArg extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.CONST_ARG;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
}
/** Recognizes {@link ConstArg}. */
export const ConstArg: AstType<ConstArg> = node(Kind.CONST_ARG);

/** A node of kind `ATTR`. */
export interface Attr extends SyntaxNode, extensions.AttrExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ATTR;
  /** Its `POUND` token, if it has one. */
  poundToken(): SyntaxToken | undefined;
  /** Its `BANG` token, if it has one. */
  bangToken(): SyntaxToken | undefined;
  /** Its `L_BRACK` token, if it has one. */
  lBrackToken(): SyntaxToken | undefined;
  /** Its meta, if it has one. */
  meta(): Meta | undefined;
  /** Its `R_BRACK` token, if it has one. */
  rBrackToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Attr}. */
export const Attr: AstType<Attr> = node(Kind.ATTR);

/** A node of kind `META`. */
export interface Meta extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.META;
  /** Its `UNSAFE_KW` token, if it has one. */
  unsafeToken(): SyntaxToken | undefined;
  /** Its path, if it has one. */
  path(): Path | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
  /** Its token tree, if it has one. */
  tokenTree(): TokenTree | undefined;
}
/** Recognizes {@link Meta}. */
export const Meta: AstType<Meta> = node(Kind.META);

/** A node of kind `TOKEN_TREE`. */
export interface TokenTree extends SyntaxNode, extensions.TokenTreeExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TOKEN_TREE;
  /** Its token trees, in order. */
  tokenTrees(): TokenTree[];
}
/** Recognizes {@link TokenTree}. */
export const TokenTree: AstType<TokenTree> = node(Kind.TOKEN_TREE);

/** A node of kind `MACRO_CALL`. */
export interface MacroCall extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.MACRO_CALL;
  /** Its path, if it has one. */
  path(): Path | undefined;
  /** Its `BANG` token, if it has one. */
  bangToken(): SyntaxToken | undefined;
  /** Its token tree, if it has one. */
  tokenTree(): TokenTree | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link MacroCall}. */
export const MacroCall: AstType<MacroCall> = node(Kind.MACRO_CALL);

/** A node of kind `MACRO_RULES`. */
export interface MacroRules extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.MACRO_RULES;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `MACRO_RULES_KW` token, if it has one. */
  macroRulesToken(): SyntaxToken | undefined;
  /** Its `BANG` token, if it has one. */
  bangToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its token tree, if it has one. */
  tokenTree(): TokenTree | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link MacroRules}. */
export const MacroRules: AstType<MacroRules> = node(Kind.MACRO_RULES);

/** A node of kind `MACRO_DEF`. */
export interface MacroDef extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.MACRO_DEF;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `MACRO_KW` token, if it has one. */
  macroToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its arg tree, if it has one. */
  argTree(): TokenTree | undefined;
  /** Its body tree, if it has one. */
  bodyTree(): TokenTree | undefined;
}
/** Recognizes {@link MacroDef}. */
export const MacroDef: AstType<MacroDef> = node(Kind.MACRO_DEF);

/** A node of kind `MACRO_ITEMS`. */
export interface MacroItems extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.MACRO_ITEMS;
  /** Its items, in order. */
  items(): Item[];
}
/** Recognizes {@link MacroItems}. */
export const MacroItems: AstType<MacroItems> = node(Kind.MACRO_ITEMS);

/** A node of kind `MACRO_STMTS`. */
export interface MacroStmts extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.MACRO_STMTS;
  /** Its statements, in order. */
  statements(): Stmt[];
  /** Its tail expr, if it has one. */
  tailExpr(): Expr | undefined;
}
/** Recognizes {@link MacroStmts}. */
export const MacroStmts: AstType<MacroStmts> = node(Kind.MACRO_STMTS);

/** A node of kind `SOURCE_FILE`. */
export interface SourceFile extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.SOURCE_FILE;
  /** Its `SHEBANG` token, if it has one. */
  shebangToken(): SyntaxToken | undefined;
  /** Its items, in order. */
  items(): Item[];
}
/** Recognizes {@link SourceFile}. */
export const SourceFile: AstType<SourceFile> = node(Kind.SOURCE_FILE);

/** A node of kind `VISIBILITY`. */
export interface Visibility extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.VISIBILITY;
  /** Its `PUB_KW` token, if it has one. */
  pubToken(): SyntaxToken | undefined;
  /** Its `L_PAREN` token, if it has one. */
  lParenToken(): SyntaxToken | undefined;
  /** Its `IN_KW` token, if it has one. */
  inToken(): SyntaxToken | undefined;
  /** Its path, if it has one. */
  path(): Path | undefined;
  /** Its `R_PAREN` token, if it has one. */
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Visibility}. */
export const Visibility: AstType<Visibility> = node(Kind.VISIBILITY);

/** A node of kind `MODULE`. */
export interface Module extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.MODULE;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `MOD_KW` token, if it has one. */
  modToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its item list, if it has one. */
  itemList(): ItemList | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Module}. */
export const Module: AstType<Module> = node(Kind.MODULE);

/** A node of kind `ITEM_LIST`. */
export interface ItemList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ITEM_LIST;
  /** Its `L_CURLY` token, if it has one. */
  lCurlyToken(): SyntaxToken | undefined;
  /** Its items, in order. */
  items(): Item[];
  /** Its `R_CURLY` token, if it has one. */
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ItemList}. */
export const ItemList: AstType<ItemList> = node(Kind.ITEM_LIST);

/** A node of kind `EXTERN_CRATE`. */
export interface ExternCrate extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.EXTERN_CRATE;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `EXTERN_KW` token, if it has one. */
  externToken(): SyntaxToken | undefined;
  /** Its `CRATE_KW` token, if it has one. */
  crateToken(): SyntaxToken | undefined;
  /** Its name ref, if it has one. */
  nameRef(): NameRef | undefined;
  /** Its rename, if it has one. */
  rename(): Rename | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ExternCrate}. */
export const ExternCrate: AstType<ExternCrate> = node(Kind.EXTERN_CRATE);

/** A node of kind `RENAME`. */
export interface Rename extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RENAME;
  /** Its `AS_KW` token, if it has one. */
  asToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its `UNDERSCORE` token, if it has one. */
  underscoreToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Rename}. */
export const Rename: AstType<Rename> = node(Kind.RENAME);

/** A node of kind `USE`. */
export interface Use extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.USE;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `USE_KW` token, if it has one. */
  useToken(): SyntaxToken | undefined;
  /** Its use tree, if it has one. */
  useTree(): UseTree | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Use}. */
export const Use: AstType<Use> = node(Kind.USE);

/** A node of kind `USE_TREE`. */
export interface UseTree extends SyntaxNode, extensions.UseTreeExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.USE_TREE;
  /** Its path, if it has one. */
  path(): Path | undefined;
  /** Its `COLON2` token, if it has one. */
  colon2Token(): SyntaxToken | undefined;
  /** Its `STAR` token, if it has one. */
  starToken(): SyntaxToken | undefined;
  /** Its use tree list, if it has one. */
  useTreeList(): UseTreeList | undefined;
  /** Its rename, if it has one. */
  rename(): Rename | undefined;
}
/** Recognizes {@link UseTree}. */
export const UseTree: AstType<UseTree> = node(Kind.USE_TREE);

/** A node of kind `USE_TREE_LIST`. */
export interface UseTreeList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.USE_TREE_LIST;
  /** Its `L_CURLY` token, if it has one. */
  lCurlyToken(): SyntaxToken | undefined;
  /** Its use trees, in order. */
  useTrees(): UseTree[];
  /** Its `R_CURLY` token, if it has one. */
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link UseTreeList}. */
export const UseTreeList: AstType<UseTreeList> = node(Kind.USE_TREE_LIST);

/** A node of kind `FN`. */
export interface Fn extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.FN;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `DEFAULT_KW` token, if it has one. */
  defaultToken(): SyntaxToken | undefined;
  /** Its `CONST_KW` token, if it has one. */
  constToken(): SyntaxToken | undefined;
  /** Its `ASYNC_KW` token, if it has one. */
  asyncToken(): SyntaxToken | undefined;
  /** Its `GEN_KW` token, if it has one. */
  genToken(): SyntaxToken | undefined;
  /** Its `UNSAFE_KW` token, if it has one. */
  unsafeToken(): SyntaxToken | undefined;
  /** Its `SAFE_KW` token, if it has one. */
  safeToken(): SyntaxToken | undefined;
  /** Its abi, if it has one. */
  abi(): Abi | undefined;
  /** Its `FN_KW` token, if it has one. */
  fnToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its generic param list, if it has one. */
  genericParamList(): GenericParamList | undefined;
  /** Its param list, if it has one. */
  paramList(): ParamList | undefined;
  /** Its ret type, if it has one. */
  retType(): RetType | undefined;
  /** Its where clause, if it has one. */
  whereClause(): WhereClause | undefined;
  /** Its body, if it has one. */
  body(): BlockExpr | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Fn}. */
export const Fn: AstType<Fn> = node(Kind.FN);

/** A node of kind `ABI`. */
export interface Abi extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ABI;
  /** Its `EXTERN_KW` token, if it has one. */
  externToken(): SyntaxToken | undefined;
  /** Its `STRING` token, if it has one. */
  stringToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Abi}. */
export const Abi: AstType<Abi> = node(Kind.ABI);

/** A node of kind `PARAM_LIST`. */
export interface ParamList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.PARAM_LIST;
  /** Its `L_PAREN` token, if it has one. */
  lParenToken(): SyntaxToken | undefined;
  /** Its `PIPE` token, if it has one. */
  pipeToken(): SyntaxToken | undefined;
  /** Its self param, if it has one. */
  selfParam(): SelfParam | undefined;
  /** Its params, in order. */
  params(): Param[];
  /** Its `R_PAREN` token, if it has one. */
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ParamList}. */
export const ParamList: AstType<ParamList> = node(Kind.PARAM_LIST);

/** A node of kind `SELF_PARAM`. */
export interface SelfParam extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.SELF_PARAM;
  /** Its `AMP` token, if it has one. */
  ampToken(): SyntaxToken | undefined;
  /** Its lifetime, if it has one. */
  lifetime(): Lifetime | undefined;
  /** Its `MUT_KW` token, if it has one. */
  mutToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
}
/** Recognizes {@link SelfParam}. */
export const SelfParam: AstType<SelfParam> = node(Kind.SELF_PARAM);

/** A node of kind `PARAM`. */
export interface Param extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.PARAM;
  /** Its pat, if it has one. */
  pat(): Pat | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its `DOT3` token, if it has one. */
  dot3Token(): SyntaxToken | undefined;
}
/** Recognizes {@link Param}. */
export const Param: AstType<Param> = node(Kind.PARAM);

/** A node of kind `RET_TYPE`. */
export interface RetType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RET_TYPE;
  /** Its `THIN_ARROW` token, if it has one. */
  thinArrowToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
}
/** Recognizes {@link RetType}. */
export const RetType: AstType<RetType> = node(Kind.RET_TYPE);

/** A node of kind `TYPE_ALIAS`. */
export interface TypeAlias extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TYPE_ALIAS;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `DEFAULT_KW` token, if it has one. */
  defaultToken(): SyntaxToken | undefined;
  /** Its `TYPE_KW` token, if it has one. */
  typeToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its generic param list, if it has one. */
  genericParamList(): GenericParamList | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its type bound list, if it has one. */
  typeBoundList(): TypeBoundList | undefined;
  /** Its where clause, if it has one. */
  whereClause(): WhereClause | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TypeAlias}. */
export const TypeAlias: AstType<TypeAlias> = node(Kind.TYPE_ALIAS);

/** A node of kind `STRUCT`. */
export interface Struct extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.STRUCT;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `STRUCT_KW` token, if it has one. */
  structToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its generic param list, if it has one. */
  genericParamList(): GenericParamList | undefined;
  /** Its where clause, if it has one. */
  whereClause(): WhereClause | undefined;
  /** Its field list, if it has one. */
  fieldList(): FieldList | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Struct}. */
export const Struct: AstType<Struct> = node(Kind.STRUCT);

/** A node of kind `RECORD_FIELD_LIST`. */
export interface RecordFieldList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RECORD_FIELD_LIST;
  /** Its `L_CURLY` token, if it has one. */
  lCurlyToken(): SyntaxToken | undefined;
  /** Its fields, in order. */
  fields(): RecordField[];
  /** Its `R_CURLY` token, if it has one. */
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link RecordFieldList}. */
export const RecordFieldList: AstType<RecordFieldList> = node(Kind.RECORD_FIELD_LIST);

/** A node of kind `RECORD_FIELD`. */
export interface RecordField extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RECORD_FIELD;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `UNSAFE_KW` token, if it has one. */
  unsafeToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
  /** Its const arg, if it has one. */
  constArg(): ConstArg | undefined;
}
/** Recognizes {@link RecordField}. */
export const RecordField: AstType<RecordField> = node(Kind.RECORD_FIELD);

/** A node of kind `TUPLE_FIELD_LIST`. */
export interface TupleFieldList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TUPLE_FIELD_LIST;
  /** Its `L_PAREN` token, if it has one. */
  lParenToken(): SyntaxToken | undefined;
  /** Its fields, in order. */
  fields(): TupleField[];
  /** Its `R_PAREN` token, if it has one. */
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TupleFieldList}. */
export const TupleFieldList: AstType<TupleFieldList> = node(Kind.TUPLE_FIELD_LIST);

/** A node of kind `TUPLE_FIELD`. */
export interface TupleField extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TUPLE_FIELD;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
}
/** Recognizes {@link TupleField}. */
export const TupleField: AstType<TupleField> = node(Kind.TUPLE_FIELD);

/** A node of kind `ENUM`. */
export interface Enum extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ENUM;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `ENUM_KW` token, if it has one. */
  enumToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its generic param list, if it has one. */
  genericParamList(): GenericParamList | undefined;
  /** Its where clause, if it has one. */
  whereClause(): WhereClause | undefined;
  /** Its variant list, if it has one. */
  variantList(): VariantList | undefined;
}
/** Recognizes {@link Enum}. */
export const Enum: AstType<Enum> = node(Kind.ENUM);

/** A node of kind `VARIANT_LIST`. */
export interface VariantList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.VARIANT_LIST;
  /** Its `L_CURLY` token, if it has one. */
  lCurlyToken(): SyntaxToken | undefined;
  /** Its variants, in order. */
  variants(): Variant[];
  /** Its `R_CURLY` token, if it has one. */
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link VariantList}. */
export const VariantList: AstType<VariantList> = node(Kind.VARIANT_LIST);

/** A node of kind `VARIANT`. */
export interface Variant extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.VARIANT;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its field list, if it has one. */
  fieldList(): FieldList | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
  /** Its const arg, if it has one. */
  constArg(): ConstArg | undefined;
}
/** Recognizes {@link Variant}. */
export const Variant: AstType<Variant> = node(Kind.VARIANT);

/** A node of kind `UNION`. */
export interface Union extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.UNION;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `UNION_KW` token, if it has one. */
  unionToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its generic param list, if it has one. */
  genericParamList(): GenericParamList | undefined;
  /** Its where clause, if it has one. */
  whereClause(): WhereClause | undefined;
  /** Its field list, if it has one. */
  fieldList(): RecordFieldList | undefined;
}
/** Recognizes {@link Union}. */
export const Union: AstType<Union> = node(Kind.UNION);

/** A node of kind `CONST`. */
export interface Const extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.CONST;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `DEFAULT_KW` token, if it has one. */
  defaultToken(): SyntaxToken | undefined;
  /** Its `CONST_KW` token, if it has one. */
  constToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its `UNDERSCORE` token, if it has one. */
  underscoreToken(): SyntaxToken | undefined;
  /** Its generic param list, if it has one. */
  genericParamList(): GenericParamList | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
  /** Its body, if it has one. */
  body(): Expr | undefined;
  /** Its where clause, if it has one. */
  whereClause(): WhereClause | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Const}. */
export const Const: AstType<Const> = node(Kind.CONST);

/** A node of kind `STATIC`. */
export interface Static extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.STATIC;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `UNSAFE_KW` token, if it has one. */
  unsafeToken(): SyntaxToken | undefined;
  /** Its `SAFE_KW` token, if it has one. */
  safeToken(): SyntaxToken | undefined;
  /** Its `STATIC_KW` token, if it has one. */
  staticToken(): SyntaxToken | undefined;
  /** Its `MUT_KW` token, if it has one. */
  mutToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
  /** Its body, if it has one. */
  body(): Expr | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Static}. */
export const Static: AstType<Static> = node(Kind.STATIC);

/** A node of kind `TRAIT`. */
export interface Trait extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TRAIT;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `CONST_KW` token, if it has one. */
  constToken(): SyntaxToken | undefined;
  /** Its `UNSAFE_KW` token, if it has one. */
  unsafeToken(): SyntaxToken | undefined;
  /** Its `AUTO_KW` token, if it has one. */
  autoToken(): SyntaxToken | undefined;
  /** Its `TRAIT_KW` token, if it has one. */
  traitToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its generic param list, if it has one. */
  genericParamList(): GenericParamList | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
  /** Its type bound list, if it has one. */
  typeBoundList(): TypeBoundList | undefined;
  /** Its where clause, if it has one. */
  whereClause(): WhereClause | undefined;
  /** Its assoc item list, if it has one. */
  assocItemList(): AssocItemList | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Trait}. */
export const Trait: AstType<Trait> = node(Kind.TRAIT);

/** A node of kind `ASSOC_ITEM_LIST`. */
export interface AssocItemList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASSOC_ITEM_LIST;
  /** Its `L_CURLY` token, if it has one. */
  lCurlyToken(): SyntaxToken | undefined;
  /** Its items, in order. */
  items(): AssocItem[];
  /** Its `R_CURLY` token, if it has one. */
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link AssocItemList}. */
export const AssocItemList: AstType<AssocItemList> = node(Kind.ASSOC_ITEM_LIST);

/** A node of kind `IMPL`. */
export interface Impl extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.IMPL;
  /** Its visibility, if it has one. */
  visibility(): Visibility | undefined;
  /** Its `DEFAULT_KW` token, if it has one. */
  defaultToken(): SyntaxToken | undefined;
  /** Its `UNSAFE_KW` token, if it has one. */
  unsafeToken(): SyntaxToken | undefined;
  /** Its `IMPL_KW` token, if it has one. */
  implToken(): SyntaxToken | undefined;
  /** Its generic param list, if it has one. */
  genericParamList(): GenericParamList | undefined;
  /** Its `CONST_KW` token, if it has one. */
  constToken(): SyntaxToken | undefined;
  /** Its `BANG` token, if it has one. */
  bangToken(): SyntaxToken | undefined;
  /** Its trait type, if it has one. */
  traitType(): Type | undefined;
  /** Its `FOR_KW` token, if it has one. */
  forToken(): SyntaxToken | undefined;
  /** Its self type, if it has one. */
  selfType(): Type | undefined;
  /** Its where clause, if it has one. */
  whereClause(): WhereClause | undefined;
  /** Its assoc item list, if it has one. */
  assocItemList(): AssocItemList | undefined;
}
/** Recognizes {@link Impl}. */
export const Impl: AstType<Impl> = node(Kind.IMPL);

/** A node of kind `EXTERN_BLOCK`. */
export interface ExternBlock extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.EXTERN_BLOCK;
  /** Its `UNSAFE_KW` token, if it has one. */
  unsafeToken(): SyntaxToken | undefined;
  /** Its abi, if it has one. */
  abi(): Abi | undefined;
  /** Its extern item list, if it has one. */
  externItemList(): ExternItemList | undefined;
}
/** Recognizes {@link ExternBlock}. */
export const ExternBlock: AstType<ExternBlock> = node(Kind.EXTERN_BLOCK);

/** A node of kind `EXTERN_ITEM_LIST`. */
export interface ExternItemList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.EXTERN_ITEM_LIST;
  /** Its `L_CURLY` token, if it has one. */
  lCurlyToken(): SyntaxToken | undefined;
  /** Its items, in order. */
  items(): ExternItem[];
  /** Its `R_CURLY` token, if it has one. */
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ExternItemList}. */
export const ExternItemList: AstType<ExternItemList> = node(Kind.EXTERN_ITEM_LIST);

/** A node of kind `GENERIC_PARAM_LIST`. */
export interface GenericParamList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.GENERIC_PARAM_LIST;
  /** Its `L_ANGLE` token, if it has one. */
  lAngleToken(): SyntaxToken | undefined;
  /** Its generic params, in order. */
  genericParams(): GenericParam[];
  /** Its `R_ANGLE` token, if it has one. */
  rAngleToken(): SyntaxToken | undefined;
}
/** Recognizes {@link GenericParamList}. */
export const GenericParamList: AstType<GenericParamList> = node(Kind.GENERIC_PARAM_LIST);

/** A node of kind `TYPE_PARAM`. */
export interface TypeParam extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TYPE_PARAM;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its type bound list, if it has one. */
  typeBoundList(): TypeBoundList | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
  /** Its default type, if it has one. */
  defaultType(): Type | undefined;
}
/** Recognizes {@link TypeParam}. */
export const TypeParam: AstType<TypeParam> = node(Kind.TYPE_PARAM);

/** A node of kind `CONST_PARAM`. */
export interface ConstParam extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.CONST_PARAM;
  /** Its `CONST_KW` token, if it has one. */
  constToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
  /** Its default value, if it has one. */
  defaultValue(): ConstArg | undefined;
}
/** Recognizes {@link ConstParam}. */
export const ConstParam: AstType<ConstParam> = node(Kind.CONST_PARAM);

/** A node of kind `LIFETIME_PARAM`. */
export interface LifetimeParam extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.LIFETIME_PARAM;
  /** Its lifetime, if it has one. */
  lifetime(): Lifetime | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its type bound list, if it has one. */
  typeBoundList(): TypeBoundList | undefined;
}
/** Recognizes {@link LifetimeParam}. */
export const LifetimeParam: AstType<LifetimeParam> = node(Kind.LIFETIME_PARAM);

/** A node of kind `WHERE_CLAUSE`. */
export interface WhereClause extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.WHERE_CLAUSE;
  /** Its `WHERE_KW` token, if it has one. */
  whereToken(): SyntaxToken | undefined;
  /** Its predicates, in order. */
  predicates(): WherePred[];
}
/** Recognizes {@link WhereClause}. */
export const WhereClause: AstType<WhereClause> = node(Kind.WHERE_CLAUSE);

/** A node of kind `WHERE_PRED`. */
export interface WherePred extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.WHERE_PRED;
  /** Its for binder, if it has one. */
  forBinder(): ForBinder | undefined;
  /** Its lifetime, if it has one. */
  lifetime(): Lifetime | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its type bound list, if it has one. */
  typeBoundList(): TypeBoundList | undefined;
}
/** Recognizes {@link WherePred}. */
export const WherePred: AstType<WherePred> = node(Kind.WHERE_PRED);

/** A node of kind `FOR_BINDER`. */
export interface ForBinder extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.FOR_BINDER;
  /** Its `FOR_KW` token, if it has one. */
  forToken(): SyntaxToken | undefined;
  /** Its generic param list, if it has one. */
  genericParamList(): GenericParamList | undefined;
}
/** Recognizes {@link ForBinder}. */
export const ForBinder: AstType<ForBinder> = node(Kind.FOR_BINDER);

/** A node of kind `TYPE_BOUND_LIST`. */
export interface TypeBoundList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TYPE_BOUND_LIST;
  /** Its bounds, in order. */
  bounds(): TypeBound[];
}
/** Recognizes {@link TypeBoundList}. */
export const TypeBoundList: AstType<TypeBoundList> = node(Kind.TYPE_BOUND_LIST);

/** A node of kind `TYPE_BOUND`. */
export interface TypeBound extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TYPE_BOUND;
  /** Its lifetime, if it has one. */
  lifetime(): Lifetime | undefined;
  /** Its for binder, if it has one. */
  forBinder(): ForBinder | undefined;
  /** Its `TILDE` token, if it has one. */
  tildeToken(): SyntaxToken | undefined;
  /** Its `CONST_KW` token, if it has one. */
  constToken(): SyntaxToken | undefined;
  /** Its `ASYNC_KW` token, if it has one. */
  asyncToken(): SyntaxToken | undefined;
  /** Its `QUESTION` token, if it has one. */
  questionToken(): SyntaxToken | undefined;
  /** Its `BANG` token, if it has one. */
  bangToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its `USE_KW` token, if it has one. */
  useToken(): SyntaxToken | undefined;
  /** Its use bound generic args, if it has one. */
  useBoundGenericArgs(): UseBoundGenericArgs | undefined;
}
/** Recognizes {@link TypeBound}. */
export const TypeBound: AstType<TypeBound> = node(Kind.TYPE_BOUND);

/** A node of kind `USE_BOUND_GENERIC_ARGS`. */
export interface UseBoundGenericArgs extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.USE_BOUND_GENERIC_ARGS;
  /** Its `L_ANGLE` token, if it has one. */
  lAngleToken(): SyntaxToken | undefined;
  /** Its lifetimes, in order. */
  lifetimes(): Lifetime[];
  /** Its name refs, in order. */
  nameRefs(): NameRef[];
  /** Its `R_ANGLE` token, if it has one. */
  rAngleToken(): SyntaxToken | undefined;
}
/** Recognizes {@link UseBoundGenericArgs}. */
export const UseBoundGenericArgs: AstType<UseBoundGenericArgs> = node(Kind.USE_BOUND_GENERIC_ARGS);

/** A node of kind `LET_STMT`. */
export interface LetStmt extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.LET_STMT;
  /** Its `SUPER_KW` token, if it has one. */
  superToken(): SyntaxToken | undefined;
  /** Its `LET_KW` token, if it has one. */
  letToken(): SyntaxToken | undefined;
  /** Its pat, if it has one. */
  pat(): Pat | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
  /** Its initializer, if it has one. */
  initializer(): Expr | undefined;
  /** Its let else, if it has one. */
  letElse(): LetElse | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link LetStmt}. */
export const LetStmt: AstType<LetStmt> = node(Kind.LET_STMT);

/** A node of kind `LET_ELSE`. */
export interface LetElse extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.LET_ELSE;
  /** Its `ELSE_KW` token, if it has one. */
  elseToken(): SyntaxToken | undefined;
  /** Its block expr, if it has one. */
  blockExpr(): BlockExpr | undefined;
}
/** Recognizes {@link LetElse}. */
export const LetElse: AstType<LetElse> = node(Kind.LET_ELSE);

/** A node of kind `EXPR_STMT`. */
export interface ExprStmt extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.EXPR_STMT;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ExprStmt}. */
export const ExprStmt: AstType<ExprStmt> = node(Kind.EXPR_STMT);

/** A node of kind `STMT_LIST`. */
export interface StmtList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.STMT_LIST;
  /** Its `L_CURLY` token, if it has one. */
  lCurlyToken(): SyntaxToken | undefined;
  /** Its statements, in order. */
  statements(): Stmt[];
  /** Its tail expr, if it has one. */
  tailExpr(): Expr | undefined;
  /** Its `R_CURLY` token, if it has one. */
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link StmtList}. */
export const StmtList: AstType<StmtList> = node(Kind.STMT_LIST);

/** A node of kind `LITERAL`. */
export interface Literal extends SyntaxNode, extensions.LiteralExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.LITERAL;
}
/** Recognizes {@link Literal}. */
export const Literal: AstType<Literal> = node(Kind.LITERAL);

/** A node of kind `PATH_EXPR`. */
export interface PathExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.PATH_EXPR;
  /** Its path, if it has one. */
  path(): Path | undefined;
}
/** Recognizes {@link PathExpr}. */
export const PathExpr: AstType<PathExpr> = node(Kind.PATH_EXPR);

/** A node of kind `MACRO_EXPR`. */
export interface MacroExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.MACRO_EXPR;
  /** Its macro call, if it has one. */
  macroCall(): MacroCall | undefined;
}
/** Recognizes {@link MacroExpr}. */
export const MacroExpr: AstType<MacroExpr> = node(Kind.MACRO_EXPR);

/** A node of kind `UNDERSCORE_EXPR`. */
export interface UnderscoreExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.UNDERSCORE_EXPR;
  /** Its `UNDERSCORE` token, if it has one. */
  underscoreToken(): SyntaxToken | undefined;
}
/** Recognizes {@link UnderscoreExpr}. */
export const UnderscoreExpr: AstType<UnderscoreExpr> = node(Kind.UNDERSCORE_EXPR);

/** A node of kind `BLOCK_EXPR`. */
export interface BlockExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.BLOCK_EXPR;
  /** Its label, if it has one. */
  label(): Label | undefined;
  /** Its try block modifier, if it has one. */
  tryBlockModifier(): TryBlockModifier | undefined;
  /** Its `UNSAFE_KW` token, if it has one. */
  unsafeToken(): SyntaxToken | undefined;
  /** Its `ASYNC_KW` token, if it has one. */
  asyncToken(): SyntaxToken | undefined;
  /** Its `GEN_KW` token, if it has one. */
  genToken(): SyntaxToken | undefined;
  /** Its `MOVE_KW` token, if it has one. */
  moveToken(): SyntaxToken | undefined;
  /** Its `CONST_KW` token, if it has one. */
  constToken(): SyntaxToken | undefined;
  /** Its stmt list, if it has one. */
  stmtList(): StmtList | undefined;
}
/** Recognizes {@link BlockExpr}. */
export const BlockExpr: AstType<BlockExpr> = node(Kind.BLOCK_EXPR);

/** A node of kind `TRY_BLOCK_MODIFIER`. */
export interface TryBlockModifier extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TRY_BLOCK_MODIFIER;
  /** Its `TRY_KW` token, if it has one. */
  tryToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
}
/** Recognizes {@link TryBlockModifier}. */
export const TryBlockModifier: AstType<TryBlockModifier> = node(Kind.TRY_BLOCK_MODIFIER);

/** A node of kind `LABEL`. */
export interface Label extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.LABEL;
  /** Its lifetime, if it has one. */
  lifetime(): Lifetime | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Label}. */
export const Label: AstType<Label> = node(Kind.LABEL);

/** A node of kind `REF_EXPR`. */
export interface RefExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.REF_EXPR;
  /** Its `AMP` token, if it has one. */
  ampToken(): SyntaxToken | undefined;
  /** Its `RAW_KW` token, if it has one. */
  rawToken(): SyntaxToken | undefined;
  /** Its `CONST_KW` token, if it has one. */
  constToken(): SyntaxToken | undefined;
  /** Its `MUT_KW` token, if it has one. */
  mutToken(): SyntaxToken | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
}
/** Recognizes {@link RefExpr}. */
export const RefExpr: AstType<RefExpr> = node(Kind.REF_EXPR);

/** A node of kind `TRY_EXPR`. */
export interface TryExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TRY_EXPR;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
  /** Its `QUESTION` token, if it has one. */
  questionToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TryExpr}. */
export const TryExpr: AstType<TryExpr> = node(Kind.TRY_EXPR);

/** A node of kind `AWAIT_EXPR`. */
export interface AwaitExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.AWAIT_EXPR;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
  /** Its `DOT` token, if it has one. */
  dotToken(): SyntaxToken | undefined;
  /** Its `AWAIT_KW` token, if it has one. */
  awaitToken(): SyntaxToken | undefined;
}
/** Recognizes {@link AwaitExpr}. */
export const AwaitExpr: AstType<AwaitExpr> = node(Kind.AWAIT_EXPR);

/** A node of kind `PREFIX_EXPR`. */
export interface PrefixExpr extends SyntaxNode, extensions.PrefixExprExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.PREFIX_EXPR;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
}
/** Recognizes {@link PrefixExpr}. */
export const PrefixExpr: AstType<PrefixExpr> = node(Kind.PREFIX_EXPR);

/** A node of kind `BIN_EXPR`. */
export interface BinExpr extends SyntaxNode, extensions.BinExprExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.BIN_EXPR;
  /** Its lhs, if it has one. */
  lhs(): Expr | undefined;
  /** Its rhs, if it has one. */
  rhs(): Expr | undefined;
}
/** Recognizes {@link BinExpr}. */
export const BinExpr: AstType<BinExpr> = node(Kind.BIN_EXPR);

/** A node of kind `RANGE_EXPR`. */
export interface RangeExpr extends SyntaxNode, extensions.RangeExprExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RANGE_EXPR;
  /** Its lhs, if it has one. */
  lhs(): Expr | undefined;
  /** Its rhs, if it has one. */
  rhs(): Expr | undefined;
}
/** Recognizes {@link RangeExpr}. */
export const RangeExpr: AstType<RangeExpr> = node(Kind.RANGE_EXPR);

/** A node of kind `CAST_EXPR`. */
export interface CastExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.CAST_EXPR;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
  /** Its `AS_KW` token, if it has one. */
  asToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
}
/** Recognizes {@link CastExpr}. */
export const CastExpr: AstType<CastExpr> = node(Kind.CAST_EXPR);

/** A node of kind `PAREN_EXPR`. */
export interface ParenExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.PAREN_EXPR;
  /** Its `L_PAREN` token, if it has one. */
  lParenToken(): SyntaxToken | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
  /** Its `R_PAREN` token, if it has one. */
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ParenExpr}. */
export const ParenExpr: AstType<ParenExpr> = node(Kind.PAREN_EXPR);

/** A node of kind `ARRAY_EXPR`. */
export interface ArrayExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ARRAY_EXPR;
  /** Its `L_BRACK` token, if it has one. */
  lBrackToken(): SyntaxToken | undefined;
  /** Its exprs, in order. */
  exprs(): Expr[];
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
  /** Its `R_BRACK` token, if it has one. */
  rBrackToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ArrayExpr}. */
export const ArrayExpr: AstType<ArrayExpr> = node(Kind.ARRAY_EXPR);

/** A node of kind `INDEX_EXPR`. */
export interface IndexExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.INDEX_EXPR;
  /** Its base, if it has one. */
  base(): Expr | undefined;
  /** Its `L_BRACK` token, if it has one. */
  lBrackToken(): SyntaxToken | undefined;
  /** Its index expr, if it has one. */
  indexExpr(): Expr | undefined;
  /** Its `R_BRACK` token, if it has one. */
  rBrackToken(): SyntaxToken | undefined;
}
/** Recognizes {@link IndexExpr}. */
export const IndexExpr: AstType<IndexExpr> = node(Kind.INDEX_EXPR);

/** A node of kind `TUPLE_EXPR`. */
export interface TupleExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TUPLE_EXPR;
  /** Its `L_PAREN` token, if it has one. */
  lParenToken(): SyntaxToken | undefined;
  /** Its exprs, in order. */
  exprs(): Expr[];
  /** Its `R_PAREN` token, if it has one. */
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TupleExpr}. */
export const TupleExpr: AstType<TupleExpr> = node(Kind.TUPLE_EXPR);

/** A node of kind `RECORD_EXPR`. */
export interface RecordExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RECORD_EXPR;
  /** Its path, if it has one. */
  path(): Path | undefined;
  /** Its field list, if it has one. */
  fieldList(): RecordExprFieldList | undefined;
}
/** Recognizes {@link RecordExpr}. */
export const RecordExpr: AstType<RecordExpr> = node(Kind.RECORD_EXPR);

/** A node of kind `RECORD_EXPR_FIELD_LIST`. */
export interface RecordExprFieldList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RECORD_EXPR_FIELD_LIST;
  /** Its `L_CURLY` token, if it has one. */
  lCurlyToken(): SyntaxToken | undefined;
  /** Its fields, in order. */
  fields(): RecordExprField[];
  /** Its `DOT2` token, if it has one. */
  dot2Token(): SyntaxToken | undefined;
  /** Its spread, if it has one. */
  spread(): Expr | undefined;
  /** Its `R_CURLY` token, if it has one. */
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link RecordExprFieldList}. */
export const RecordExprFieldList: AstType<RecordExprFieldList> = node(Kind.RECORD_EXPR_FIELD_LIST);

/** A node of kind `RECORD_EXPR_FIELD`. */
export interface RecordExprField extends SyntaxNode, extensions.RecordExprFieldExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RECORD_EXPR_FIELD;
  /** Its name ref, if it has one. */
  nameRef(): NameRef | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
}
/** Recognizes {@link RecordExprField}. */
export const RecordExprField: AstType<RecordExprField> = node(Kind.RECORD_EXPR_FIELD);

/** A node of kind `CALL_EXPR`. */
export interface CallExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.CALL_EXPR;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
  /** Its arg list, if it has one. */
  argList(): ArgList | undefined;
}
/** Recognizes {@link CallExpr}. */
export const CallExpr: AstType<CallExpr> = node(Kind.CALL_EXPR);

/** A node of kind `ARG_LIST`. */
export interface ArgList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ARG_LIST;
  /** Its `L_PAREN` token, if it has one. */
  lParenToken(): SyntaxToken | undefined;
  /** Its args, in order. */
  args(): Expr[];
  /** Its `R_PAREN` token, if it has one. */
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ArgList}. */
export const ArgList: AstType<ArgList> = node(Kind.ARG_LIST);

/** A node of kind `METHOD_CALL_EXPR`. */
export interface MethodCallExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.METHOD_CALL_EXPR;
  /** Its receiver, if it has one. */
  receiver(): Expr | undefined;
  /** Its `DOT` token, if it has one. */
  dotToken(): SyntaxToken | undefined;
  /** Its name ref, if it has one. */
  nameRef(): NameRef | undefined;
  /** Its generic arg list, if it has one. */
  genericArgList(): GenericArgList | undefined;
  /** Its arg list, if it has one. */
  argList(): ArgList | undefined;
}
/** Recognizes {@link MethodCallExpr}. */
export const MethodCallExpr: AstType<MethodCallExpr> = node(Kind.METHOD_CALL_EXPR);

/** A node of kind `FIELD_EXPR`. */
export interface FieldExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.FIELD_EXPR;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
  /** Its `DOT` token, if it has one. */
  dotToken(): SyntaxToken | undefined;
  /** Its name ref, if it has one. */
  nameRef(): NameRef | undefined;
}
/** Recognizes {@link FieldExpr}. */
export const FieldExpr: AstType<FieldExpr> = node(Kind.FIELD_EXPR);

/** A node of kind `CLOSURE_EXPR`. */
export interface ClosureExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.CLOSURE_EXPR;
  /** Its for binder, if it has one. */
  forBinder(): ForBinder | undefined;
  /** Its `CONST_KW` token, if it has one. */
  constToken(): SyntaxToken | undefined;
  /** Its `STATIC_KW` token, if it has one. */
  staticToken(): SyntaxToken | undefined;
  /** Its `ASYNC_KW` token, if it has one. */
  asyncToken(): SyntaxToken | undefined;
  /** Its `GEN_KW` token, if it has one. */
  genToken(): SyntaxToken | undefined;
  /** Its `MOVE_KW` token, if it has one. */
  moveToken(): SyntaxToken | undefined;
  /** Its param list, if it has one. */
  paramList(): ParamList | undefined;
  /** Its ret type, if it has one. */
  retType(): RetType | undefined;
  /** Its body, if it has one. */
  body(): Expr | undefined;
}
/** Recognizes {@link ClosureExpr}. */
export const ClosureExpr: AstType<ClosureExpr> = node(Kind.CLOSURE_EXPR);

/** A node of kind `IF_EXPR`. */
export interface IfExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.IF_EXPR;
  /** Its `IF_KW` token, if it has one. */
  ifToken(): SyntaxToken | undefined;
  /** Its condition, if it has one. */
  condition(): Expr | undefined;
  /** Its then branch, if it has one. */
  thenBranch(): BlockExpr | undefined;
  /** Its `ELSE_KW` token, if it has one. */
  elseToken(): SyntaxToken | undefined;
  /** Its else branch, if it has one. */
  elseBranch(): ElseBranch | undefined;
}
/** Recognizes {@link IfExpr}. */
export const IfExpr: AstType<IfExpr> = node(Kind.IF_EXPR);

/** A node of kind `LET_EXPR`. */
export interface LetExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.LET_EXPR;
  /** Its `LET_KW` token, if it has one. */
  letToken(): SyntaxToken | undefined;
  /** Its pat, if it has one. */
  pat(): Pat | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
}
/** Recognizes {@link LetExpr}. */
export const LetExpr: AstType<LetExpr> = node(Kind.LET_EXPR);

/** A node of kind `LOOP_EXPR`. */
export interface LoopExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.LOOP_EXPR;
  /** Its label, if it has one. */
  label(): Label | undefined;
  /** Its `LOOP_KW` token, if it has one. */
  loopToken(): SyntaxToken | undefined;
  /** Its body, if it has one. */
  body(): BlockExpr | undefined;
}
/** Recognizes {@link LoopExpr}. */
export const LoopExpr: AstType<LoopExpr> = node(Kind.LOOP_EXPR);

/** A node of kind `FOR_EXPR`. */
export interface ForExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.FOR_EXPR;
  /** Its label, if it has one. */
  label(): Label | undefined;
  /** Its `FOR_KW` token, if it has one. */
  forToken(): SyntaxToken | undefined;
  /** Its pat, if it has one. */
  pat(): Pat | undefined;
  /** Its `IN_KW` token, if it has one. */
  inToken(): SyntaxToken | undefined;
  /** Its iterable, if it has one. */
  iterable(): Expr | undefined;
  /** Its body, if it has one. */
  body(): BlockExpr | undefined;
}
/** Recognizes {@link ForExpr}. */
export const ForExpr: AstType<ForExpr> = node(Kind.FOR_EXPR);

/** A node of kind `WHILE_EXPR`. */
export interface WhileExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.WHILE_EXPR;
  /** Its label, if it has one. */
  label(): Label | undefined;
  /** Its `WHILE_KW` token, if it has one. */
  whileToken(): SyntaxToken | undefined;
  /** Its condition, if it has one. */
  condition(): Expr | undefined;
  /** Its body, if it has one. */
  body(): BlockExpr | undefined;
}
/** Recognizes {@link WhileExpr}. */
export const WhileExpr: AstType<WhileExpr> = node(Kind.WHILE_EXPR);

/** A node of kind `BREAK_EXPR`. */
export interface BreakExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.BREAK_EXPR;
  /** Its `BREAK_KW` token, if it has one. */
  breakToken(): SyntaxToken | undefined;
  /** Its lifetime, if it has one. */
  lifetime(): Lifetime | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
}
/** Recognizes {@link BreakExpr}. */
export const BreakExpr: AstType<BreakExpr> = node(Kind.BREAK_EXPR);

/** A node of kind `CONTINUE_EXPR`. */
export interface ContinueExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.CONTINUE_EXPR;
  /** Its `CONTINUE_KW` token, if it has one. */
  continueToken(): SyntaxToken | undefined;
  /** Its lifetime, if it has one. */
  lifetime(): Lifetime | undefined;
}
/** Recognizes {@link ContinueExpr}. */
export const ContinueExpr: AstType<ContinueExpr> = node(Kind.CONTINUE_EXPR);

/** A node of kind `MATCH_EXPR`. */
export interface MatchExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.MATCH_EXPR;
  /** Its `MATCH_KW` token, if it has one. */
  matchToken(): SyntaxToken | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
  /** Its match arm list, if it has one. */
  matchArmList(): MatchArmList | undefined;
}
/** Recognizes {@link MatchExpr}. */
export const MatchExpr: AstType<MatchExpr> = node(Kind.MATCH_EXPR);

/** A node of kind `MATCH_ARM_LIST`. */
export interface MatchArmList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.MATCH_ARM_LIST;
  /** Its `L_CURLY` token, if it has one. */
  lCurlyToken(): SyntaxToken | undefined;
  /** Its arms, in order. */
  arms(): MatchArm[];
  /** Its `R_CURLY` token, if it has one. */
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link MatchArmList}. */
export const MatchArmList: AstType<MatchArmList> = node(Kind.MATCH_ARM_LIST);

/** A node of kind `MATCH_ARM`. */
export interface MatchArm extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.MATCH_ARM;
  /** Its pat, if it has one. */
  pat(): Pat | undefined;
  /** Its guard, if it has one. */
  guard(): MatchGuard | undefined;
  /** Its `FAT_ARROW` token, if it has one. */
  fatArrowToken(): SyntaxToken | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
  /** Its `COMMA` token, if it has one. */
  commaToken(): SyntaxToken | undefined;
}
/** Recognizes {@link MatchArm}. */
export const MatchArm: AstType<MatchArm> = node(Kind.MATCH_ARM);

/** A node of kind `MATCH_GUARD`. */
export interface MatchGuard extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.MATCH_GUARD;
  /** Its `IF_KW` token, if it has one. */
  ifToken(): SyntaxToken | undefined;
  /** Its condition, if it has one. */
  condition(): Expr | undefined;
}
/** Recognizes {@link MatchGuard}. */
export const MatchGuard: AstType<MatchGuard> = node(Kind.MATCH_GUARD);

/** A node of kind `RETURN_EXPR`. */
export interface ReturnExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RETURN_EXPR;
  /** Its `RETURN_KW` token, if it has one. */
  returnToken(): SyntaxToken | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
}
/** Recognizes {@link ReturnExpr}. */
export const ReturnExpr: AstType<ReturnExpr> = node(Kind.RETURN_EXPR);

/** A node of kind `BECOME_EXPR`. */
export interface BecomeExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.BECOME_EXPR;
  /** Its `BECOME_KW` token, if it has one. */
  becomeToken(): SyntaxToken | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
}
/** Recognizes {@link BecomeExpr}. */
export const BecomeExpr: AstType<BecomeExpr> = node(Kind.BECOME_EXPR);

/** A node of kind `YIELD_EXPR`. */
export interface YieldExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.YIELD_EXPR;
  /** Its `YIELD_KW` token, if it has one. */
  yieldToken(): SyntaxToken | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
}
/** Recognizes {@link YieldExpr}. */
export const YieldExpr: AstType<YieldExpr> = node(Kind.YIELD_EXPR);

/** A node of kind `YEET_EXPR`. */
export interface YeetExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.YEET_EXPR;
  /** Its `DO_KW` token, if it has one. */
  doToken(): SyntaxToken | undefined;
  /** Its `YEET_KW` token, if it has one. */
  yeetToken(): SyntaxToken | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
}
/** Recognizes {@link YeetExpr}. */
export const YeetExpr: AstType<YeetExpr> = node(Kind.YEET_EXPR);

/** A node of kind `OFFSET_OF_EXPR`. */
export interface OffsetOfExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.OFFSET_OF_EXPR;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its name refs, in order. */
  nameRefs(): NameRef[];
}
/** Recognizes {@link OffsetOfExpr}. */
export const OffsetOfExpr: AstType<OffsetOfExpr> = node(Kind.OFFSET_OF_EXPR);

/** A node of kind `FORMAT_ARGS_EXPR`. */
export interface FormatArgsExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.FORMAT_ARGS_EXPR;
  /** Its template, if it has one. */
  template(): Expr | undefined;
  /** Its format args, in order. */
  formatArgs(): FormatArgsArg[];
}
/** Recognizes {@link FormatArgsExpr}. */
export const FormatArgsExpr: AstType<FormatArgsExpr> = node(Kind.FORMAT_ARGS_EXPR);

/** A node of kind `FORMAT_ARGS_ARG`. */
export interface FormatArgsArg extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.FORMAT_ARGS_ARG;
  /** Its arg name, if it has one. */
  argName(): FormatArgsArgName | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
}
/** Recognizes {@link FormatArgsArg}. */
export const FormatArgsArg: AstType<FormatArgsArg> = node(Kind.FORMAT_ARGS_ARG);

/** A node of kind `FORMAT_ARGS_ARG_NAME`. */
export interface FormatArgsArgName extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.FORMAT_ARGS_ARG_NAME;
  /** Its `IDENT` token, if it has one. */
  identToken(): SyntaxToken | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
}
/** Recognizes {@link FormatArgsArgName}. */
export const FormatArgsArgName: AstType<FormatArgsArgName> = node(Kind.FORMAT_ARGS_ARG_NAME);

/** A node of kind `ASM_EXPR`. */
export interface AsmExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASM_EXPR;
  /** Its templates, in order. */
  templates(): Expr[];
  /** Its pieces, in order. */
  pieces(): AsmPiece[];
}
/** Recognizes {@link AsmExpr}. */
export const AsmExpr: AstType<AsmExpr> = node(Kind.ASM_EXPR);

/** A node of kind `ASM_OPERAND_NAMED`. */
export interface AsmOperandNamed extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASM_OPERAND_NAMED;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its `EQ` token, if it has one. */
  eqToken(): SyntaxToken | undefined;
  /** Its operand, if it has one. */
  operand(): AsmOperand | undefined;
}
/** Recognizes {@link AsmOperandNamed}. */
export const AsmOperandNamed: AstType<AsmOperandNamed> = node(Kind.ASM_OPERAND_NAMED);

/** A node of kind `ASM_REG_OPERAND`. */
export interface AsmRegOperand extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASM_REG_OPERAND;
  /** Its asm dir spec, if it has one. */
  asmDirSpec(): AsmDirSpec | undefined;
  /** Its asm reg spec, if it has one. */
  asmRegSpec(): AsmRegSpec | undefined;
  /** Its asm operand expr, if it has one. */
  asmOperandExpr(): AsmOperandExpr | undefined;
}
/** Recognizes {@link AsmRegOperand}. */
export const AsmRegOperand: AstType<AsmRegOperand> = node(Kind.ASM_REG_OPERAND);

/** A node of kind `ASM_DIR_SPEC`. */
export interface AsmDirSpec extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASM_DIR_SPEC;
}
/** Recognizes {@link AsmDirSpec}. */
export const AsmDirSpec: AstType<AsmDirSpec> = node(Kind.ASM_DIR_SPEC);

/** A node of kind `ASM_REG_SPEC`. */
export interface AsmRegSpec extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASM_REG_SPEC;
  /** Its name ref, if it has one. */
  nameRef(): NameRef | undefined;
  /** Its `STRING` token, if it has one. */
  stringToken(): SyntaxToken | undefined;
}
/** Recognizes {@link AsmRegSpec}. */
export const AsmRegSpec: AstType<AsmRegSpec> = node(Kind.ASM_REG_SPEC);

/** A node of kind `ASM_OPERAND_EXPR`. */
export interface AsmOperandExpr extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASM_OPERAND_EXPR;
  /** Its exprs, in order. */
  exprs(): Expr[];
  /** Its `FAT_ARROW` token, if it has one. */
  fatArrowToken(): SyntaxToken | undefined;
}
/** Recognizes {@link AsmOperandExpr}. */
export const AsmOperandExpr: AstType<AsmOperandExpr> = node(Kind.ASM_OPERAND_EXPR);

/** A node of kind `ASM_CONST`. */
export interface AsmConst extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASM_CONST;
  /** Its `CONST_KW` token, if it has one. */
  constToken(): SyntaxToken | undefined;
  /** Its expr, if it has one. */
  expr(): Expr | undefined;
}
/** Recognizes {@link AsmConst}. */
export const AsmConst: AstType<AsmConst> = node(Kind.ASM_CONST);

/** A node of kind `ASM_SYM`. */
export interface AsmSym extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASM_SYM;
  /** Its path, if it has one. */
  path(): Path | undefined;
}
/** Recognizes {@link AsmSym}. */
export const AsmSym: AstType<AsmSym> = node(Kind.ASM_SYM);

/** A node of kind `ASM_LABEL`. */
export interface AsmLabel extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASM_LABEL;
  /** Its block expr, if it has one. */
  blockExpr(): BlockExpr | undefined;
}
/** Recognizes {@link AsmLabel}. */
export const AsmLabel: AstType<AsmLabel> = node(Kind.ASM_LABEL);

/** A node of kind `ASM_CLOBBER_ABI`. */
export interface AsmClobberAbi extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASM_CLOBBER_ABI;
}
/** Recognizes {@link AsmClobberAbi}. */
export const AsmClobberAbi: AstType<AsmClobberAbi> = node(Kind.ASM_CLOBBER_ABI);

/** A node of kind `ASM_OPTIONS`. */
export interface AsmOptions extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASM_OPTIONS;
  /** Its asm options, in order. */
  asmOptions(): AsmOption[];
}
/** Recognizes {@link AsmOptions}. */
export const AsmOptions: AstType<AsmOptions> = node(Kind.ASM_OPTIONS);

/** A node of kind `ASM_OPTION`. */
export interface AsmOption extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ASM_OPTION;
}
/** Recognizes {@link AsmOption}. */
export const AsmOption: AstType<AsmOption> = node(Kind.ASM_OPTION);

/** A node of kind `PAREN_TYPE`. */
export interface ParenType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.PAREN_TYPE;
  /** Its `L_PAREN` token, if it has one. */
  lParenToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its `R_PAREN` token, if it has one. */
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ParenType}. */
export const ParenType: AstType<ParenType> = node(Kind.PAREN_TYPE);

/** A node of kind `NEVER_TYPE`. */
export interface NeverType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.NEVER_TYPE;
  /** Its `BANG` token, if it has one. */
  bangToken(): SyntaxToken | undefined;
}
/** Recognizes {@link NeverType}. */
export const NeverType: AstType<NeverType> = node(Kind.NEVER_TYPE);

/** A node of kind `MACRO_TYPE`. */
export interface MacroType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.MACRO_TYPE;
  /** Its macro call, if it has one. */
  macroCall(): MacroCall | undefined;
}
/** Recognizes {@link MacroType}. */
export const MacroType: AstType<MacroType> = node(Kind.MACRO_TYPE);

/** A node of kind `PATH_TYPE`. */
export interface PathType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.PATH_TYPE;
  /** Its path, if it has one. */
  path(): Path | undefined;
}
/** Recognizes {@link PathType}. */
export const PathType: AstType<PathType> = node(Kind.PATH_TYPE);

/** A node of kind `TUPLE_TYPE`. */
export interface TupleType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TUPLE_TYPE;
  /** Its `L_PAREN` token, if it has one. */
  lParenToken(): SyntaxToken | undefined;
  /** Its types, in order. */
  types(): Type[];
  /** Its `R_PAREN` token, if it has one. */
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TupleType}. */
export const TupleType: AstType<TupleType> = node(Kind.TUPLE_TYPE);

/** A node of kind `PTR_TYPE`. */
export interface PtrType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.PTR_TYPE;
  /** Its `STAR` token, if it has one. */
  starToken(): SyntaxToken | undefined;
  /** Its `CONST_KW` token, if it has one. */
  constToken(): SyntaxToken | undefined;
  /** Its `MUT_KW` token, if it has one. */
  mutToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
}
/** Recognizes {@link PtrType}. */
export const PtrType: AstType<PtrType> = node(Kind.PTR_TYPE);

/** A node of kind `REF_TYPE`. */
export interface RefType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.REF_TYPE;
  /** Its `AMP` token, if it has one. */
  ampToken(): SyntaxToken | undefined;
  /** Its lifetime, if it has one. */
  lifetime(): Lifetime | undefined;
  /** Its `MUT_KW` token, if it has one. */
  mutToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
}
/** Recognizes {@link RefType}. */
export const RefType: AstType<RefType> = node(Kind.REF_TYPE);

/** A node of kind `ARRAY_TYPE`. */
export interface ArrayType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.ARRAY_TYPE;
  /** Its `L_BRACK` token, if it has one. */
  lBrackToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its `SEMICOLON` token, if it has one. */
  semicolonToken(): SyntaxToken | undefined;
  /** Its const arg, if it has one. */
  constArg(): ConstArg | undefined;
  /** Its `R_BRACK` token, if it has one. */
  rBrackToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ArrayType}. */
export const ArrayType: AstType<ArrayType> = node(Kind.ARRAY_TYPE);

/** A node of kind `SLICE_TYPE`. */
export interface SliceType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.SLICE_TYPE;
  /** Its `L_BRACK` token, if it has one. */
  lBrackToken(): SyntaxToken | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
  /** Its `R_BRACK` token, if it has one. */
  rBrackToken(): SyntaxToken | undefined;
}
/** Recognizes {@link SliceType}. */
export const SliceType: AstType<SliceType> = node(Kind.SLICE_TYPE);

/** A node of kind `INFER_TYPE`. */
export interface InferType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.INFER_TYPE;
  /** Its `UNDERSCORE` token, if it has one. */
  underscoreToken(): SyntaxToken | undefined;
}
/** Recognizes {@link InferType}. */
export const InferType: AstType<InferType> = node(Kind.INFER_TYPE);

/** A node of kind `FN_PTR_TYPE`. */
export interface FnPtrType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.FN_PTR_TYPE;
  /** Its `CONST_KW` token, if it has one. */
  constToken(): SyntaxToken | undefined;
  /** Its `ASYNC_KW` token, if it has one. */
  asyncToken(): SyntaxToken | undefined;
  /** Its `UNSAFE_KW` token, if it has one. */
  unsafeToken(): SyntaxToken | undefined;
  /** Its abi, if it has one. */
  abi(): Abi | undefined;
  /** Its `FN_KW` token, if it has one. */
  fnToken(): SyntaxToken | undefined;
  /** Its param list, if it has one. */
  paramList(): ParamList | undefined;
  /** Its ret type, if it has one. */
  retType(): RetType | undefined;
}
/** Recognizes {@link FnPtrType}. */
export const FnPtrType: AstType<FnPtrType> = node(Kind.FN_PTR_TYPE);

/** A node of kind `FOR_TYPE`. */
export interface ForType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.FOR_TYPE;
  /** Its for binder, if it has one. */
  forBinder(): ForBinder | undefined;
  /** Its type, if it has one. */
  type(): Type | undefined;
}
/** Recognizes {@link ForType}. */
export const ForType: AstType<ForType> = node(Kind.FOR_TYPE);

/** A node of kind `IMPL_TRAIT_TYPE`. */
export interface ImplTraitType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.IMPL_TRAIT_TYPE;
  /** Its `IMPL_KW` token, if it has one. */
  implToken(): SyntaxToken | undefined;
  /** Its type bound list, if it has one. */
  typeBoundList(): TypeBoundList | undefined;
}
/** Recognizes {@link ImplTraitType}. */
export const ImplTraitType: AstType<ImplTraitType> = node(Kind.IMPL_TRAIT_TYPE);

/** A node of kind `DYN_TRAIT_TYPE`. */
export interface DynTraitType extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.DYN_TRAIT_TYPE;
  /** Its `DYN_KW` token, if it has one. */
  dynToken(): SyntaxToken | undefined;
  /** Its type bound list, if it has one. */
  typeBoundList(): TypeBoundList | undefined;
}
/** Recognizes {@link DynTraitType}. */
export const DynTraitType: AstType<DynTraitType> = node(Kind.DYN_TRAIT_TYPE);

/** A node of kind `LITERAL_PAT`. */
export interface LiteralPat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.LITERAL_PAT;
  /** Its `MINUS` token, if it has one. */
  minusToken(): SyntaxToken | undefined;
  /** Its literal, if it has one. */
  literal(): Literal | undefined;
}
/** Recognizes {@link LiteralPat}. */
export const LiteralPat: AstType<LiteralPat> = node(Kind.LITERAL_PAT);

/** A node of kind `IDENT_PAT`. */
export interface IdentPat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.IDENT_PAT;
  /** Its `REF_KW` token, if it has one. */
  refToken(): SyntaxToken | undefined;
  /** Its `MUT_KW` token, if it has one. */
  mutToken(): SyntaxToken | undefined;
  /** Its name, if it has one. */
  name(): Name | undefined;
  /** Its `AT` token, if it has one. */
  atToken(): SyntaxToken | undefined;
  /** Its pat, if it has one. */
  pat(): Pat | undefined;
}
/** Recognizes {@link IdentPat}. */
export const IdentPat: AstType<IdentPat> = node(Kind.IDENT_PAT);

/** A node of kind `WILDCARD_PAT`. */
export interface WildcardPat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.WILDCARD_PAT;
  /** Its `UNDERSCORE` token, if it has one. */
  underscoreToken(): SyntaxToken | undefined;
}
/** Recognizes {@link WildcardPat}. */
export const WildcardPat: AstType<WildcardPat> = node(Kind.WILDCARD_PAT);

/** A node of kind `RANGE_PAT`. */
export interface RangePat extends SyntaxNode, extensions.RangePatExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RANGE_PAT;
  /** Its lhs, if it has one. */
  lhs(): Pat | undefined;
  /** Its rhs, if it has one. */
  rhs(): Pat | undefined;
}
/** Recognizes {@link RangePat}. */
export const RangePat: AstType<RangePat> = node(Kind.RANGE_PAT);

/** A node of kind `REF_PAT`. */
export interface RefPat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.REF_PAT;
  /** Its `AMP` token, if it has one. */
  ampToken(): SyntaxToken | undefined;
  /** Its `MUT_KW` token, if it has one. */
  mutToken(): SyntaxToken | undefined;
  /** Its pat, if it has one. */
  pat(): Pat | undefined;
}
/** Recognizes {@link RefPat}. */
export const RefPat: AstType<RefPat> = node(Kind.REF_PAT);

/** A node of kind `RECORD_PAT`. */
export interface RecordPat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RECORD_PAT;
  /** Its path, if it has one. */
  path(): Path | undefined;
  /** Its field list, if it has one. */
  fieldList(): RecordPatFieldList | undefined;
}
/** Recognizes {@link RecordPat}. */
export const RecordPat: AstType<RecordPat> = node(Kind.RECORD_PAT);

/** A node of kind `RECORD_PAT_FIELD_LIST`. */
export interface RecordPatFieldList extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RECORD_PAT_FIELD_LIST;
  /** Its `L_CURLY` token, if it has one. */
  lCurlyToken(): SyntaxToken | undefined;
  /** Its fields, in order. */
  fields(): RecordPatField[];
  /** Its rest pat, if it has one. */
  restPat(): RestPat | undefined;
  /** Its `R_CURLY` token, if it has one. */
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link RecordPatFieldList}. */
export const RecordPatFieldList: AstType<RecordPatFieldList> = node(Kind.RECORD_PAT_FIELD_LIST);

/** A node of kind `RECORD_PAT_FIELD`. */
export interface RecordPatField extends SyntaxNode, extensions.RecordPatFieldExtension {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.RECORD_PAT_FIELD;
  /** Its name ref, if it has one. */
  nameRef(): NameRef | undefined;
  /** Its `COLON` token, if it has one. */
  colonToken(): SyntaxToken | undefined;
  /** Its pat, if it has one. */
  pat(): Pat | undefined;
}
/** Recognizes {@link RecordPatField}. */
export const RecordPatField: AstType<RecordPatField> = node(Kind.RECORD_PAT_FIELD);

/** A node of kind `TUPLE_STRUCT_PAT`. */
export interface TupleStructPat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TUPLE_STRUCT_PAT;
  /** Its path, if it has one. */
  path(): Path | undefined;
  /** Its `L_PAREN` token, if it has one. */
  lParenToken(): SyntaxToken | undefined;
  /** Its pats, in order. */
  pats(): Pat[];
  /** Its `R_PAREN` token, if it has one. */
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TupleStructPat}. */
export const TupleStructPat: AstType<TupleStructPat> = node(Kind.TUPLE_STRUCT_PAT);

/** A node of kind `TUPLE_PAT`. */
export interface TuplePat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.TUPLE_PAT;
  /** Its `L_PAREN` token, if it has one. */
  lParenToken(): SyntaxToken | undefined;
  /** Its pats, in order. */
  pats(): Pat[];
  /** Its `R_PAREN` token, if it has one. */
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TuplePat}. */
export const TuplePat: AstType<TuplePat> = node(Kind.TUPLE_PAT);

/** A node of kind `PAREN_PAT`. */
export interface ParenPat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.PAREN_PAT;
  /** Its `L_PAREN` token, if it has one. */
  lParenToken(): SyntaxToken | undefined;
  /** Its pat, if it has one. */
  pat(): Pat | undefined;
  /** Its `R_PAREN` token, if it has one. */
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ParenPat}. */
export const ParenPat: AstType<ParenPat> = node(Kind.PAREN_PAT);

/** A node of kind `SLICE_PAT`. */
export interface SlicePat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.SLICE_PAT;
  /** Its `L_BRACK` token, if it has one. */
  lBrackToken(): SyntaxToken | undefined;
  /** Its pats, in order. */
  pats(): Pat[];
  /** Its `R_BRACK` token, if it has one. */
  rBrackToken(): SyntaxToken | undefined;
}
/** Recognizes {@link SlicePat}. */
export const SlicePat: AstType<SlicePat> = node(Kind.SLICE_PAT);

/** A node of kind `PATH_PAT`. */
export interface PathPat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.PATH_PAT;
  /** Its path, if it has one. */
  path(): Path | undefined;
}
/** Recognizes {@link PathPat}. */
export const PathPat: AstType<PathPat> = node(Kind.PATH_PAT);

/** A node of kind `OR_PAT`. */
export interface OrPat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.OR_PAT;
  /** Its pats, in order. */
  pats(): Pat[];
}
/** Recognizes {@link OrPat}. */
export const OrPat: AstType<OrPat> = node(Kind.OR_PAT);

/** A node of kind `BOX_PAT`. */
export interface BoxPat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.BOX_PAT;
  /** Its `BOX_KW` token, if it has one. */
  boxToken(): SyntaxToken | undefined;
  /** Its pat, if it has one. */
  pat(): Pat | undefined;
}
/** Recognizes {@link BoxPat}. */
export const BoxPat: AstType<BoxPat> = node(Kind.BOX_PAT);

/** A node of kind `REST_PAT`. */
export interface RestPat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.REST_PAT;
  /** Its `DOT2` token, if it has one. */
  dot2Token(): SyntaxToken | undefined;
}
/** Recognizes {@link RestPat}. */
export const RestPat: AstType<RestPat> = node(Kind.REST_PAT);

/** A node of kind `MACRO_PAT`. */
export interface MacroPat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.MACRO_PAT;
  /** Its macro call, if it has one. */
  macroCall(): MacroCall | undefined;
}
/** Recognizes {@link MacroPat}. */
export const MacroPat: AstType<MacroPat> = node(Kind.MACRO_PAT);

/** A node of kind `CONST_BLOCK_PAT`. */
export interface ConstBlockPat extends SyntaxNode {
  /** Tells it from other nodes. */
  readonly kind: typeof Kind.CONST_BLOCK_PAT;
  /** Its `CONST_KW` token, if it has one. */
  constToken(): SyntaxToken | undefined;
  /** Its block expr, if it has one. */
  blockExpr(): BlockExpr | undefined;
}
/** Recognizes {@link ConstBlockPat}. */
export const ConstBlockPat: AstType<ConstBlockPat> = node(Kind.CONST_BLOCK_PAT);

/** Any `GenericArg` node; narrows by `kind`. */
export type GenericArg = TypeArg | AssocTypeArg | LifetimeArg | ConstArg;
/** Recognizes {@link GenericArg}. */
export const GenericArg: AstType<GenericArg> = union(TypeArg, AssocTypeArg, LifetimeArg, ConstArg);

/** Any `Item` node; narrows by `kind`. */
export type Item = Const | Enum | ExternBlock | ExternCrate | Fn | Impl | MacroCall | MacroRules | MacroDef | Module | Static | Struct | Trait | TypeAlias | Union | Use | AsmExpr;
/** Recognizes {@link Item}. */
export const Item: AstType<Item> = union(Const, Enum, ExternBlock, ExternCrate, Fn, Impl, MacroCall, MacroRules, MacroDef, Module, Static, Struct, Trait, TypeAlias, Union, Use, AsmExpr);

/** Any `AssocItem` node; narrows by `kind`. */
export type AssocItem = Const | Fn | MacroCall | TypeAlias;
/** Recognizes {@link AssocItem}. */
export const AssocItem: AstType<AssocItem> = union(Const, Fn, MacroCall, TypeAlias);

/** Any `ExternItem` node; narrows by `kind`. */
export type ExternItem = Fn | MacroCall | Static | TypeAlias;
/** Recognizes {@link ExternItem}. */
export const ExternItem: AstType<ExternItem> = union(Fn, MacroCall, Static, TypeAlias);

/** Any `Adt` node; narrows by `kind`. */
export type Adt = Enum | Struct | Union;
/** Recognizes {@link Adt}. */
export const Adt: AstType<Adt> = union(Enum, Struct, Union);

/** Any `FieldList` node; narrows by `kind`. */
export type FieldList = RecordFieldList | TupleFieldList;
/** Recognizes {@link FieldList}. */
export const FieldList: AstType<FieldList> = union(RecordFieldList, TupleFieldList);

/** Any `GenericParam` node; narrows by `kind`. */
export type GenericParam = ConstParam | LifetimeParam | TypeParam;
/** Recognizes {@link GenericParam}. */
export const GenericParam: AstType<GenericParam> = union(ConstParam, LifetimeParam, TypeParam);

/** Any `Stmt` node; narrows by `kind`. */
export type Stmt = ExprStmt | LetStmt | Item;
/** Recognizes {@link Stmt}. */
export const Stmt: AstType<Stmt> = union(ExprStmt, LetStmt, Item);

/** Any `Expr` node; narrows by `kind`. */
export type Expr = ArrayExpr | AsmExpr | AwaitExpr | BecomeExpr | BinExpr | BlockExpr | BreakExpr | CallExpr | CastExpr | ClosureExpr | ContinueExpr | FieldExpr | ForExpr | FormatArgsExpr | IfExpr | IndexExpr | LetExpr | Literal | LoopExpr | MacroExpr | MatchExpr | MethodCallExpr | OffsetOfExpr | ParenExpr | PathExpr | PrefixExpr | RangeExpr | RecordExpr | RefExpr | ReturnExpr | TryExpr | TupleExpr | UnderscoreExpr | WhileExpr | YeetExpr | YieldExpr;
/** Recognizes {@link Expr}. */
export const Expr: AstType<Expr> = union(ArrayExpr, AsmExpr, AwaitExpr, BecomeExpr, BinExpr, BlockExpr, BreakExpr, CallExpr, CastExpr, ClosureExpr, ContinueExpr, FieldExpr, ForExpr, FormatArgsExpr, IfExpr, IndexExpr, LetExpr, Literal, LoopExpr, MacroExpr, MatchExpr, MethodCallExpr, OffsetOfExpr, ParenExpr, PathExpr, PrefixExpr, RangeExpr, RecordExpr, RefExpr, ReturnExpr, TryExpr, TupleExpr, UnderscoreExpr, WhileExpr, YeetExpr, YieldExpr);

/** Any `AnyLoop` node; narrows by `kind`. */
export type AnyLoop = ForExpr | LoopExpr | WhileExpr;
/** Recognizes {@link AnyLoop}. */
export const AnyLoop: AstType<AnyLoop> = union(ForExpr, LoopExpr, WhileExpr);

/** Any `ElseBranch` node; narrows by `kind`. */
export type ElseBranch = BlockExpr | IfExpr;
/** Recognizes {@link ElseBranch}. */
export const ElseBranch: AstType<ElseBranch> = union(BlockExpr, IfExpr);

/** Any `AsmPiece` node; narrows by `kind`. */
export type AsmPiece = AsmOperandNamed | AsmClobberAbi | AsmOptions;
/** Recognizes {@link AsmPiece}. */
export const AsmPiece: AstType<AsmPiece> = union(AsmOperandNamed, AsmClobberAbi, AsmOptions);

/** Any `AsmOperand` node; narrows by `kind`. */
export type AsmOperand = AsmRegOperand | AsmConst | AsmSym | AsmLabel;
/** Recognizes {@link AsmOperand}. */
export const AsmOperand: AstType<AsmOperand> = union(AsmRegOperand, AsmConst, AsmSym, AsmLabel);

/** Any `Type` node; narrows by `kind`. */
export type Type = ArrayType | DynTraitType | FnPtrType | ForType | ImplTraitType | InferType | MacroType | NeverType | ParenType | PathType | PtrType | RefType | SliceType | TupleType;
/** Recognizes {@link Type}. */
export const Type: AstType<Type> = union(ArrayType, DynTraitType, FnPtrType, ForType, ImplTraitType, InferType, MacroType, NeverType, ParenType, PathType, PtrType, RefType, SliceType, TupleType);

/** Any `Pat` node; narrows by `kind`. */
export type Pat = BoxPat | ConstBlockPat | IdentPat | LiteralPat | MacroPat | OrPat | ParenPat | PathPat | RangePat | RecordPat | RefPat | RestPat | SlicePat | TuplePat | TupleStructPat | WildcardPat;
/** Recognizes {@link Pat}. */
export const Pat: AstType<Pat> = union(BoxPat, ConstBlockPat, IdentPat, LiteralPat, MacroPat, OrPat, ParenPat, PathPat, RangePat, RecordPat, RefPat, RestPat, SlicePat, TuplePat, TupleStructPat, WildcardPat);

/** Any `HasName` node; narrows by `kind`. */
export type HasName = MacroRules | MacroDef | Module | Rename | Fn | SelfParam | TypeAlias | Struct | RecordField | Enum | Variant | Union | Const | Static | Trait | TypeParam | ConstParam | AsmOperandNamed | IdentPat;
/** Recognizes {@link HasName}. */
export const HasName: AstType<HasName> = union(MacroRules, MacroDef, Module, Rename, Fn, SelfParam, TypeAlias, Struct, RecordField, Enum, Variant, Union, Const, Static, Trait, TypeParam, ConstParam, AsmOperandNamed, IdentPat);

/** Any `HasVisibility` node; narrows by `kind`. */
export type HasVisibility = MacroRules | MacroDef | Module | ExternCrate | Use | Fn | TypeAlias | Struct | RecordField | TupleField | Enum | Variant | Union | Const | Static | Trait | Impl;
/** Recognizes {@link HasVisibility}. */
export const HasVisibility: AstType<HasVisibility> = union(MacroRules, MacroDef, Module, ExternCrate, Use, Fn, TypeAlias, Struct, RecordField, TupleField, Enum, Variant, Union, Const, Static, Trait, Impl);

/** Any `HasGenericParams` node; narrows by `kind`. */
export type HasGenericParams = Fn | TypeAlias | Struct | Enum | Union | Const | Trait | Impl;
/** Recognizes {@link HasGenericParams}. */
export const HasGenericParams: AstType<HasGenericParams> = union(Fn, TypeAlias, Struct, Enum, Union, Const, Trait, Impl);

/** Any `HasTypeBounds` node; narrows by `kind`. */
export type HasTypeBounds = AssocTypeArg | TypeAlias | Trait | TypeParam | LifetimeParam | WherePred | ImplTraitType | DynTraitType;
/** Recognizes {@link HasTypeBounds}. */
export const HasTypeBounds: AstType<HasTypeBounds> = union(AssocTypeArg, TypeAlias, Trait, TypeParam, LifetimeParam, WherePred, ImplTraitType, DynTraitType);

/** Any `AnyNode` node; narrows by `kind`. */
export type AnyNode = Name | NameRef | Lifetime | Path | PathSegment | TypeAnchor | ReturnTypeSyntax | ParenthesizedArgList | GenericArgList | TypeArg | AssocTypeArg | LifetimeArg | ConstArg | Attr | Meta | TokenTree | MacroCall | MacroRules | MacroDef | MacroItems | MacroStmts | SourceFile | Visibility | Module | ItemList | ExternCrate | Rename | Use | UseTree | UseTreeList | Fn | Abi | ParamList | SelfParam | Param | RetType | TypeAlias | Struct | RecordFieldList | RecordField | TupleFieldList | TupleField | Enum | VariantList | Variant | Union | Const | Static | Trait | AssocItemList | Impl | ExternBlock | ExternItemList | GenericParamList | TypeParam | ConstParam | LifetimeParam | WhereClause | WherePred | ForBinder | TypeBoundList | TypeBound | UseBoundGenericArgs | LetStmt | LetElse | ExprStmt | StmtList | Literal | PathExpr | MacroExpr | UnderscoreExpr | BlockExpr | TryBlockModifier | Label | RefExpr | TryExpr | AwaitExpr | PrefixExpr | BinExpr | RangeExpr | CastExpr | ParenExpr | ArrayExpr | IndexExpr | TupleExpr | RecordExpr | RecordExprFieldList | RecordExprField | CallExpr | ArgList | MethodCallExpr | FieldExpr | ClosureExpr | IfExpr | LetExpr | LoopExpr | ForExpr | WhileExpr | BreakExpr | ContinueExpr | MatchExpr | MatchArmList | MatchArm | MatchGuard | ReturnExpr | BecomeExpr | YieldExpr | YeetExpr | OffsetOfExpr | FormatArgsExpr | FormatArgsArg | FormatArgsArgName | AsmExpr | AsmOperandNamed | AsmRegOperand | AsmDirSpec | AsmRegSpec | AsmOperandExpr | AsmConst | AsmSym | AsmLabel | AsmClobberAbi | AsmOptions | AsmOption | ParenType | NeverType | MacroType | PathType | TupleType | PtrType | RefType | ArrayType | SliceType | InferType | FnPtrType | ForType | ImplTraitType | DynTraitType | LiteralPat | IdentPat | WildcardPat | RangePat | RefPat | RecordPat | RecordPatFieldList | RecordPatField | TupleStructPat | TuplePat | ParenPat | SlicePat | PathPat | OrPat | BoxPat | RestPat | MacroPat | ConstBlockPat;
/** Recognizes {@link AnyNode}. */
export const AnyNode: AstType<AnyNode> = union(Name, NameRef, Lifetime, Path, PathSegment, TypeAnchor, ReturnTypeSyntax, ParenthesizedArgList, GenericArgList, TypeArg, AssocTypeArg, LifetimeArg, ConstArg, Attr, Meta, TokenTree, MacroCall, MacroRules, MacroDef, MacroItems, MacroStmts, SourceFile, Visibility, Module, ItemList, ExternCrate, Rename, Use, UseTree, UseTreeList, Fn, Abi, ParamList, SelfParam, Param, RetType, TypeAlias, Struct, RecordFieldList, RecordField, TupleFieldList, TupleField, Enum, VariantList, Variant, Union, Const, Static, Trait, AssocItemList, Impl, ExternBlock, ExternItemList, GenericParamList, TypeParam, ConstParam, LifetimeParam, WhereClause, WherePred, ForBinder, TypeBoundList, TypeBound, UseBoundGenericArgs, LetStmt, LetElse, ExprStmt, StmtList, Literal, PathExpr, MacroExpr, UnderscoreExpr, BlockExpr, TryBlockModifier, Label, RefExpr, TryExpr, AwaitExpr, PrefixExpr, BinExpr, RangeExpr, CastExpr, ParenExpr, ArrayExpr, IndexExpr, TupleExpr, RecordExpr, RecordExprFieldList, RecordExprField, CallExpr, ArgList, MethodCallExpr, FieldExpr, ClosureExpr, IfExpr, LetExpr, LoopExpr, ForExpr, WhileExpr, BreakExpr, ContinueExpr, MatchExpr, MatchArmList, MatchArm, MatchGuard, ReturnExpr, BecomeExpr, YieldExpr, YeetExpr, OffsetOfExpr, FormatArgsExpr, FormatArgsArg, FormatArgsArgName, AsmExpr, AsmOperandNamed, AsmRegOperand, AsmDirSpec, AsmRegSpec, AsmOperandExpr, AsmConst, AsmSym, AsmLabel, AsmClobberAbi, AsmOptions, AsmOption, ParenType, NeverType, MacroType, PathType, TupleType, PtrType, RefType, ArrayType, SliceType, InferType, FnPtrType, ForType, ImplTraitType, DynTraitType, LiteralPat, IdentPat, WildcardPat, RangePat, RefPat, RecordPat, RecordPatFieldList, RecordPatField, TupleStructPat, TuplePat, ParenPat, SlicePat, PathPat, OrPat, BoxPat, RestPat, MacroPat, ConstBlockPat);

childAccessors({
  qualifier: Path,
  segment: PathSegment,
  nameRef: NameRef,
  typeAnchor: TypeAnchor,
  genericArgList: GenericArgList,
  parenthesizedArgList: ParenthesizedArgList,
  retType: RetType,
  returnTypeSyntax: ReturnTypeSyntax,
  type: Type,
  typeBoundList: TypeBoundList,
  constArg: ConstArg,
  lifetime: Lifetime,
  expr: Expr,
  meta: Meta,
  path: Path,
  tokenTree: TokenTree,
  visibility: Visibility,
  name: Name,
  itemList: ItemList,
  rename: Rename,
  useTree: UseTree,
  useTreeList: UseTreeList,
  abi: Abi,
  genericParamList: GenericParamList,
  paramList: ParamList,
  whereClause: WhereClause,
  selfParam: SelfParam,
  pat: Pat,
  fieldList: union(FieldList, RecordFieldList, RecordExprFieldList, RecordPatFieldList),
  variantList: VariantList,
  assocItemList: AssocItemList,
  externItemList: ExternItemList,
  defaultType: Type,
  defaultValue: ConstArg,
  forBinder: ForBinder,
  useBoundGenericArgs: UseBoundGenericArgs,
  initializer: Expr,
  letElse: LetElse,
  blockExpr: BlockExpr,
  macroCall: MacroCall,
  label: Label,
  tryBlockModifier: TryBlockModifier,
  stmtList: StmtList,
  base: Expr,
  spread: Expr,
  argList: ArgList,
  receiver: Expr,
  condition: Expr,
  iterable: Expr,
  matchArmList: MatchArmList,
  guard: MatchGuard,
  template: Expr,
  argName: FormatArgsArgName,
  operand: AsmOperand,
  asmDirSpec: AsmDirSpec,
  asmRegSpec: AsmRegSpec,
  asmOperandExpr: AsmOperandExpr,
  literal: Literal,
  restPat: RestPat,
});

listAccessors({
  typeArgs: TypeArg,
  genericArgs: GenericArg,
  tokenTrees: TokenTree,
  items: union(Item, AssocItem, ExternItem),
  useTrees: UseTree,
  params: Param,
  fields: union(RecordField, TupleField, RecordExprField, RecordPatField),
  variants: Variant,
  genericParams: GenericParam,
  predicates: WherePred,
  bounds: TypeBound,
  lifetimes: Lifetime,
  nameRefs: NameRef,
  exprs: Expr,
  args: Expr,
  arms: MatchArm,
  formatArgs: FormatArgsArg,
  templates: Expr,
  pieces: AsmPiece,
  asmOptions: AsmOption,
  types: Type,
  pats: Pat,
});

tokenAccessors({
  identToken: Kind.IDENT,
  selfToken: Kind.SELF_KW,
  superToken: Kind.SUPER_KW,
  crateToken: Kind.CRATE_KW,
  selfTypeToken: Kind.SELF_TYPE_KW,
  intNumberToken: Kind.INT_NUMBER,
  lifetimeIdentToken: Kind.LIFETIME_IDENT,
  colon2Token: Kind.COLON2,
  lAngleToken: Kind.L_ANGLE,
  asToken: Kind.AS_KW,
  rAngleToken: Kind.R_ANGLE,
  lParenToken: Kind.L_PAREN,
  dot2Token: Kind.DOT2,
  rParenToken: Kind.R_PAREN,
  colonToken: Kind.COLON,
  eqToken: Kind.EQ,
  poundToken: Kind.POUND,
  bangToken: Kind.BANG,
  lBrackToken: Kind.L_BRACK,
  rBrackToken: Kind.R_BRACK,
  unsafeToken: Kind.UNSAFE_KW,
  semicolonToken: Kind.SEMICOLON,
  macroRulesToken: Kind.MACRO_RULES_KW,
  macroToken: Kind.MACRO_KW,
  shebangToken: Kind.SHEBANG,
  pubToken: Kind.PUB_KW,
  inToken: Kind.IN_KW,
  modToken: Kind.MOD_KW,
  lCurlyToken: Kind.L_CURLY,
  rCurlyToken: Kind.R_CURLY,
  externToken: Kind.EXTERN_KW,
  underscoreToken: Kind.UNDERSCORE,
  useToken: Kind.USE_KW,
  starToken: Kind.STAR,
  defaultToken: Kind.DEFAULT_KW,
  constToken: Kind.CONST_KW,
  asyncToken: Kind.ASYNC_KW,
  genToken: Kind.GEN_KW,
  safeToken: Kind.SAFE_KW,
  fnToken: Kind.FN_KW,
  stringToken: Kind.STRING,
  pipeToken: Kind.PIPE,
  ampToken: Kind.AMP,
  mutToken: Kind.MUT_KW,
  dot3Token: Kind.DOT3,
  thinArrowToken: Kind.THIN_ARROW,
  typeToken: Kind.TYPE_KW,
  structToken: Kind.STRUCT_KW,
  enumToken: Kind.ENUM_KW,
  unionToken: Kind.UNION_KW,
  staticToken: Kind.STATIC_KW,
  autoToken: Kind.AUTO_KW,
  traitToken: Kind.TRAIT_KW,
  implToken: Kind.IMPL_KW,
  forToken: Kind.FOR_KW,
  whereToken: Kind.WHERE_KW,
  tildeToken: Kind.TILDE,
  questionToken: Kind.QUESTION,
  letToken: Kind.LET_KW,
  elseToken: Kind.ELSE_KW,
  moveToken: Kind.MOVE_KW,
  tryToken: Kind.TRY_KW,
  rawToken: Kind.RAW_KW,
  dotToken: Kind.DOT,
  awaitToken: Kind.AWAIT_KW,
  ifToken: Kind.IF_KW,
  loopToken: Kind.LOOP_KW,
  whileToken: Kind.WHILE_KW,
  breakToken: Kind.BREAK_KW,
  continueToken: Kind.CONTINUE_KW,
  matchToken: Kind.MATCH_KW,
  fatArrowToken: Kind.FAT_ARROW,
  commaToken: Kind.COMMA,
  returnToken: Kind.RETURN_KW,
  becomeToken: Kind.BECOME_KW,
  yieldToken: Kind.YIELD_KW,
  doToken: Kind.DO_KW,
  yeetToken: Kind.YEET_KW,
  dynToken: Kind.DYN_KW,
  minusToken: Kind.MINUS,
  refToken: Kind.REF_KW,
  atToken: Kind.AT,
  boxToken: Kind.BOX_KW,
});
