// deno-fmt-ignore-file
// Made from rust.grammar by generate_ast.ts. Edit those, not this.
import { Kind } from "@ochre/lexer";
import type { SyntaxNode, SyntaxToken } from "../elements.ts";
import { type AstType, childAccessors, listAccessors, node, tokenAccessors, union } from "./ast_type.ts";
import type * as extensions from "./extensions.ts";

/** A node of kind `NAME`. */
export interface Name extends SyntaxNode, extensions.NameExtension {
  readonly kind: typeof Kind.NAME;
  identToken(): SyntaxToken | undefined;
  selfToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Name}. */
export const Name: AstType<Name> = node(Kind.NAME);

/** A node of kind `NAME_REF`. */
export interface NameRef extends SyntaxNode, extensions.NameRefExtension {
  readonly kind: typeof Kind.NAME_REF;
  identToken(): SyntaxToken | undefined;
  selfToken(): SyntaxToken | undefined;
  superToken(): SyntaxToken | undefined;
  crateToken(): SyntaxToken | undefined;
  selfTypeToken(): SyntaxToken | undefined;
  intNumberToken(): SyntaxToken | undefined;
}
/** Recognizes {@link NameRef}. */
export const NameRef: AstType<NameRef> = node(Kind.NAME_REF);

/** A node of kind `LIFETIME`. */
export interface Lifetime extends SyntaxNode, extensions.LifetimeExtension {
  readonly kind: typeof Kind.LIFETIME;
  lifetimeIdentToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Lifetime}. */
export const Lifetime: AstType<Lifetime> = node(Kind.LIFETIME);

/** A node of kind `PATH`. */
export interface Path extends SyntaxNode, extensions.PathExtension {
  readonly kind: typeof Kind.PATH;
  qualifier(): Path | undefined;
  colon2Token(): SyntaxToken | undefined;
  segment(): PathSegment | undefined;
}
/** Recognizes {@link Path}. */
export const Path: AstType<Path> = node(Kind.PATH);

/** A node of kind `PATH_SEGMENT`. */
export interface PathSegment extends SyntaxNode {
  readonly kind: typeof Kind.PATH_SEGMENT;
  colon2Token(): SyntaxToken | undefined;
  nameRef(): NameRef | undefined;
  typeAnchor(): TypeAnchor | undefined;
  genericArgList(): GenericArgList | undefined;
  parenthesizedArgList(): ParenthesizedArgList | undefined;
  retType(): RetType | undefined;
  returnTypeSyntax(): ReturnTypeSyntax | undefined;
}
/** Recognizes {@link PathSegment}. */
export const PathSegment: AstType<PathSegment> = node(Kind.PATH_SEGMENT);

/** A node of kind `TYPE_ANCHOR`. */
export interface TypeAnchor extends SyntaxNode {
  readonly kind: typeof Kind.TYPE_ANCHOR;
  lAngleToken(): SyntaxToken | undefined;
  type(): Type | undefined;
  asToken(): SyntaxToken | undefined;
  traitType(): PathType | undefined;
  rAngleToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TypeAnchor}. */
export const TypeAnchor: AstType<TypeAnchor> = node(Kind.TYPE_ANCHOR);

/** A node of kind `RETURN_TYPE_SYNTAX`. */
export interface ReturnTypeSyntax extends SyntaxNode {
  readonly kind: typeof Kind.RETURN_TYPE_SYNTAX;
  lParenToken(): SyntaxToken | undefined;
  dot2Token(): SyntaxToken | undefined;
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ReturnTypeSyntax}. */
export const ReturnTypeSyntax: AstType<ReturnTypeSyntax> = node(Kind.RETURN_TYPE_SYNTAX);

/** A node of kind `PARENTHESIZED_ARG_LIST`. */
export interface ParenthesizedArgList extends SyntaxNode {
  readonly kind: typeof Kind.PARENTHESIZED_ARG_LIST;
  colon2Token(): SyntaxToken | undefined;
  lParenToken(): SyntaxToken | undefined;
  typeArgs(): TypeArg[];
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ParenthesizedArgList}. */
export const ParenthesizedArgList: AstType<ParenthesizedArgList> = node(Kind.PARENTHESIZED_ARG_LIST);

/** A node of kind `GENERIC_ARG_LIST`. */
export interface GenericArgList extends SyntaxNode {
  readonly kind: typeof Kind.GENERIC_ARG_LIST;
  colon2Token(): SyntaxToken | undefined;
  lAngleToken(): SyntaxToken | undefined;
  genericArgs(): GenericArg[];
  rAngleToken(): SyntaxToken | undefined;
}
/** Recognizes {@link GenericArgList}. */
export const GenericArgList: AstType<GenericArgList> = node(Kind.GENERIC_ARG_LIST);

/** A node of kind `TYPE_ARG`. */
export interface TypeArg extends SyntaxNode {
  readonly kind: typeof Kind.TYPE_ARG;
  type(): Type | undefined;
}
/** Recognizes {@link TypeArg}. */
export const TypeArg: AstType<TypeArg> = node(Kind.TYPE_ARG);

/** A node of kind `ASSOC_TYPE_ARG`. */
export interface AssocTypeArg extends SyntaxNode {
  readonly kind: typeof Kind.ASSOC_TYPE_ARG;
  nameRef(): NameRef | undefined;
  genericArgList(): GenericArgList | undefined;
  parenthesizedArgList(): ParenthesizedArgList | undefined;
  retType(): RetType | undefined;
  returnTypeSyntax(): ReturnTypeSyntax | undefined;
  colonToken(): SyntaxToken | undefined;
  typeBoundList(): TypeBoundList | undefined;
  eqToken(): SyntaxToken | undefined;
  type(): Type | undefined;
  constArg(): ConstArg | undefined;
}
/** Recognizes {@link AssocTypeArg}. */
export const AssocTypeArg: AstType<AssocTypeArg> = node(Kind.ASSOC_TYPE_ARG);

/** A node of kind `LIFETIME_ARG`. */
export interface LifetimeArg extends SyntaxNode {
  readonly kind: typeof Kind.LIFETIME_ARG;
  lifetime(): Lifetime | undefined;
}
/** Recognizes {@link LifetimeArg}. */
export const LifetimeArg: AstType<LifetimeArg> = node(Kind.LIFETIME_ARG);

/** A node of kind `CONST_ARG`. */
export interface ConstArg extends SyntaxNode {
  readonly kind: typeof Kind.CONST_ARG;
  expr(): Expr | undefined;
}
/** Recognizes {@link ConstArg}. */
export const ConstArg: AstType<ConstArg> = node(Kind.CONST_ARG);

/** A node of kind `ATTR`. */
export interface Attr extends SyntaxNode, extensions.AttrExtension {
  readonly kind: typeof Kind.ATTR;
  poundToken(): SyntaxToken | undefined;
  bangToken(): SyntaxToken | undefined;
  lBrackToken(): SyntaxToken | undefined;
  meta(): Meta | undefined;
  rBrackToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Attr}. */
export const Attr: AstType<Attr> = node(Kind.ATTR);

/** A node of kind `META`. */
export interface Meta extends SyntaxNode {
  readonly kind: typeof Kind.META;
  unsafeToken(): SyntaxToken | undefined;
  path(): Path | undefined;
  eqToken(): SyntaxToken | undefined;
  expr(): Expr | undefined;
  tokenTree(): TokenTree | undefined;
}
/** Recognizes {@link Meta}. */
export const Meta: AstType<Meta> = node(Kind.META);

/** A node of kind `TOKEN_TREE`. */
export interface TokenTree extends SyntaxNode, extensions.TokenTreeExtension {
  readonly kind: typeof Kind.TOKEN_TREE;
  tokenTrees(): TokenTree[];
}
/** Recognizes {@link TokenTree}. */
export const TokenTree: AstType<TokenTree> = node(Kind.TOKEN_TREE);

/** A node of kind `MACRO_CALL`. */
export interface MacroCall extends SyntaxNode {
  readonly kind: typeof Kind.MACRO_CALL;
  path(): Path | undefined;
  bangToken(): SyntaxToken | undefined;
  tokenTree(): TokenTree | undefined;
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link MacroCall}. */
export const MacroCall: AstType<MacroCall> = node(Kind.MACRO_CALL);

/** A node of kind `MACRO_RULES`. */
export interface MacroRules extends SyntaxNode {
  readonly kind: typeof Kind.MACRO_RULES;
  visibility(): Visibility | undefined;
  macroRulesToken(): SyntaxToken | undefined;
  bangToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  tokenTree(): TokenTree | undefined;
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link MacroRules}. */
export const MacroRules: AstType<MacroRules> = node(Kind.MACRO_RULES);

/** A node of kind `MACRO_DEF`. */
export interface MacroDef extends SyntaxNode {
  readonly kind: typeof Kind.MACRO_DEF;
  visibility(): Visibility | undefined;
  macroToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  argTree(): TokenTree | undefined;
  bodyTree(): TokenTree | undefined;
}
/** Recognizes {@link MacroDef}. */
export const MacroDef: AstType<MacroDef> = node(Kind.MACRO_DEF);

/** A node of kind `MACRO_ITEMS`. */
export interface MacroItems extends SyntaxNode {
  readonly kind: typeof Kind.MACRO_ITEMS;
  items(): Item[];
}
/** Recognizes {@link MacroItems}. */
export const MacroItems: AstType<MacroItems> = node(Kind.MACRO_ITEMS);

/** A node of kind `MACRO_STMTS`. */
export interface MacroStmts extends SyntaxNode {
  readonly kind: typeof Kind.MACRO_STMTS;
  statements(): Stmt[];
  tailExpr(): Expr | undefined;
}
/** Recognizes {@link MacroStmts}. */
export const MacroStmts: AstType<MacroStmts> = node(Kind.MACRO_STMTS);

/** A node of kind `SOURCE_FILE`. */
export interface SourceFile extends SyntaxNode {
  readonly kind: typeof Kind.SOURCE_FILE;
  shebangToken(): SyntaxToken | undefined;
  items(): Item[];
}
/** Recognizes {@link SourceFile}. */
export const SourceFile: AstType<SourceFile> = node(Kind.SOURCE_FILE);

/** A node of kind `VISIBILITY`. */
export interface Visibility extends SyntaxNode {
  readonly kind: typeof Kind.VISIBILITY;
  pubToken(): SyntaxToken | undefined;
  lParenToken(): SyntaxToken | undefined;
  inToken(): SyntaxToken | undefined;
  path(): Path | undefined;
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Visibility}. */
export const Visibility: AstType<Visibility> = node(Kind.VISIBILITY);

/** A node of kind `MODULE`. */
export interface Module extends SyntaxNode {
  readonly kind: typeof Kind.MODULE;
  visibility(): Visibility | undefined;
  modToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  itemList(): ItemList | undefined;
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Module}. */
export const Module: AstType<Module> = node(Kind.MODULE);

/** A node of kind `ITEM_LIST`. */
export interface ItemList extends SyntaxNode {
  readonly kind: typeof Kind.ITEM_LIST;
  lCurlyToken(): SyntaxToken | undefined;
  items(): Item[];
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ItemList}. */
export const ItemList: AstType<ItemList> = node(Kind.ITEM_LIST);

/** A node of kind `EXTERN_CRATE`. */
export interface ExternCrate extends SyntaxNode {
  readonly kind: typeof Kind.EXTERN_CRATE;
  visibility(): Visibility | undefined;
  externToken(): SyntaxToken | undefined;
  crateToken(): SyntaxToken | undefined;
  nameRef(): NameRef | undefined;
  rename(): Rename | undefined;
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ExternCrate}. */
export const ExternCrate: AstType<ExternCrate> = node(Kind.EXTERN_CRATE);

/** A node of kind `RENAME`. */
export interface Rename extends SyntaxNode {
  readonly kind: typeof Kind.RENAME;
  asToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  underscoreToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Rename}. */
export const Rename: AstType<Rename> = node(Kind.RENAME);

/** A node of kind `USE`. */
export interface Use extends SyntaxNode {
  readonly kind: typeof Kind.USE;
  visibility(): Visibility | undefined;
  useToken(): SyntaxToken | undefined;
  useTree(): UseTree | undefined;
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Use}. */
export const Use: AstType<Use> = node(Kind.USE);

/** A node of kind `USE_TREE`. */
export interface UseTree extends SyntaxNode, extensions.UseTreeExtension {
  readonly kind: typeof Kind.USE_TREE;
  path(): Path | undefined;
  colon2Token(): SyntaxToken | undefined;
  starToken(): SyntaxToken | undefined;
  useTreeList(): UseTreeList | undefined;
  rename(): Rename | undefined;
}
/** Recognizes {@link UseTree}. */
export const UseTree: AstType<UseTree> = node(Kind.USE_TREE);

/** A node of kind `USE_TREE_LIST`. */
export interface UseTreeList extends SyntaxNode {
  readonly kind: typeof Kind.USE_TREE_LIST;
  lCurlyToken(): SyntaxToken | undefined;
  useTrees(): UseTree[];
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link UseTreeList}. */
export const UseTreeList: AstType<UseTreeList> = node(Kind.USE_TREE_LIST);

/** A node of kind `FN`. */
export interface Fn extends SyntaxNode {
  readonly kind: typeof Kind.FN;
  visibility(): Visibility | undefined;
  defaultToken(): SyntaxToken | undefined;
  constToken(): SyntaxToken | undefined;
  asyncToken(): SyntaxToken | undefined;
  genToken(): SyntaxToken | undefined;
  unsafeToken(): SyntaxToken | undefined;
  safeToken(): SyntaxToken | undefined;
  abi(): Abi | undefined;
  fnToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  genericParamList(): GenericParamList | undefined;
  paramList(): ParamList | undefined;
  retType(): RetType | undefined;
  whereClause(): WhereClause | undefined;
  body(): BlockExpr | undefined;
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Fn}. */
export const Fn: AstType<Fn> = node(Kind.FN);

/** A node of kind `ABI`. */
export interface Abi extends SyntaxNode {
  readonly kind: typeof Kind.ABI;
  externToken(): SyntaxToken | undefined;
  stringToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Abi}. */
export const Abi: AstType<Abi> = node(Kind.ABI);

/** A node of kind `PARAM_LIST`. */
export interface ParamList extends SyntaxNode {
  readonly kind: typeof Kind.PARAM_LIST;
  lParenToken(): SyntaxToken | undefined;
  pipeToken(): SyntaxToken | undefined;
  selfParam(): SelfParam | undefined;
  params(): Param[];
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ParamList}. */
export const ParamList: AstType<ParamList> = node(Kind.PARAM_LIST);

/** A node of kind `SELF_PARAM`. */
export interface SelfParam extends SyntaxNode {
  readonly kind: typeof Kind.SELF_PARAM;
  ampToken(): SyntaxToken | undefined;
  lifetime(): Lifetime | undefined;
  mutToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  colonToken(): SyntaxToken | undefined;
  type(): Type | undefined;
}
/** Recognizes {@link SelfParam}. */
export const SelfParam: AstType<SelfParam> = node(Kind.SELF_PARAM);

/** A node of kind `PARAM`. */
export interface Param extends SyntaxNode {
  readonly kind: typeof Kind.PARAM;
  pat(): Pat | undefined;
  colonToken(): SyntaxToken | undefined;
  type(): Type | undefined;
  dot3Token(): SyntaxToken | undefined;
}
/** Recognizes {@link Param}. */
export const Param: AstType<Param> = node(Kind.PARAM);

/** A node of kind `RET_TYPE`. */
export interface RetType extends SyntaxNode {
  readonly kind: typeof Kind.RET_TYPE;
  thinArrowToken(): SyntaxToken | undefined;
  type(): Type | undefined;
}
/** Recognizes {@link RetType}. */
export const RetType: AstType<RetType> = node(Kind.RET_TYPE);

/** A node of kind `TYPE_ALIAS`. */
export interface TypeAlias extends SyntaxNode {
  readonly kind: typeof Kind.TYPE_ALIAS;
  visibility(): Visibility | undefined;
  defaultToken(): SyntaxToken | undefined;
  typeToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  genericParamList(): GenericParamList | undefined;
  colonToken(): SyntaxToken | undefined;
  typeBoundList(): TypeBoundList | undefined;
  whereClause(): WhereClause | undefined;
  eqToken(): SyntaxToken | undefined;
  type(): Type | undefined;
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TypeAlias}. */
export const TypeAlias: AstType<TypeAlias> = node(Kind.TYPE_ALIAS);

/** A node of kind `STRUCT`. */
export interface Struct extends SyntaxNode {
  readonly kind: typeof Kind.STRUCT;
  visibility(): Visibility | undefined;
  structToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  genericParamList(): GenericParamList | undefined;
  whereClause(): WhereClause | undefined;
  fieldList(): FieldList | undefined;
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Struct}. */
export const Struct: AstType<Struct> = node(Kind.STRUCT);

/** A node of kind `RECORD_FIELD_LIST`. */
export interface RecordFieldList extends SyntaxNode {
  readonly kind: typeof Kind.RECORD_FIELD_LIST;
  lCurlyToken(): SyntaxToken | undefined;
  fields(): RecordField[];
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link RecordFieldList}. */
export const RecordFieldList: AstType<RecordFieldList> = node(Kind.RECORD_FIELD_LIST);

/** A node of kind `RECORD_FIELD`. */
export interface RecordField extends SyntaxNode {
  readonly kind: typeof Kind.RECORD_FIELD;
  visibility(): Visibility | undefined;
  unsafeToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  colonToken(): SyntaxToken | undefined;
  type(): Type | undefined;
  eqToken(): SyntaxToken | undefined;
  constArg(): ConstArg | undefined;
}
/** Recognizes {@link RecordField}. */
export const RecordField: AstType<RecordField> = node(Kind.RECORD_FIELD);

/** A node of kind `TUPLE_FIELD_LIST`. */
export interface TupleFieldList extends SyntaxNode {
  readonly kind: typeof Kind.TUPLE_FIELD_LIST;
  lParenToken(): SyntaxToken | undefined;
  fields(): TupleField[];
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TupleFieldList}. */
export const TupleFieldList: AstType<TupleFieldList> = node(Kind.TUPLE_FIELD_LIST);

/** A node of kind `TUPLE_FIELD`. */
export interface TupleField extends SyntaxNode {
  readonly kind: typeof Kind.TUPLE_FIELD;
  visibility(): Visibility | undefined;
  type(): Type | undefined;
}
/** Recognizes {@link TupleField}. */
export const TupleField: AstType<TupleField> = node(Kind.TUPLE_FIELD);

/** A node of kind `ENUM`. */
export interface Enum extends SyntaxNode {
  readonly kind: typeof Kind.ENUM;
  visibility(): Visibility | undefined;
  enumToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  genericParamList(): GenericParamList | undefined;
  whereClause(): WhereClause | undefined;
  variantList(): VariantList | undefined;
}
/** Recognizes {@link Enum}. */
export const Enum: AstType<Enum> = node(Kind.ENUM);

/** A node of kind `VARIANT_LIST`. */
export interface VariantList extends SyntaxNode {
  readonly kind: typeof Kind.VARIANT_LIST;
  lCurlyToken(): SyntaxToken | undefined;
  variants(): Variant[];
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link VariantList}. */
export const VariantList: AstType<VariantList> = node(Kind.VARIANT_LIST);

/** A node of kind `VARIANT`. */
export interface Variant extends SyntaxNode {
  readonly kind: typeof Kind.VARIANT;
  visibility(): Visibility | undefined;
  name(): Name | undefined;
  fieldList(): FieldList | undefined;
  eqToken(): SyntaxToken | undefined;
  constArg(): ConstArg | undefined;
}
/** Recognizes {@link Variant}. */
export const Variant: AstType<Variant> = node(Kind.VARIANT);

/** A node of kind `UNION`. */
export interface Union extends SyntaxNode {
  readonly kind: typeof Kind.UNION;
  visibility(): Visibility | undefined;
  unionToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  genericParamList(): GenericParamList | undefined;
  whereClause(): WhereClause | undefined;
  fieldList(): RecordFieldList | undefined;
}
/** Recognizes {@link Union}. */
export const Union: AstType<Union> = node(Kind.UNION);

/** A node of kind `CONST`. */
export interface Const extends SyntaxNode {
  readonly kind: typeof Kind.CONST;
  visibility(): Visibility | undefined;
  defaultToken(): SyntaxToken | undefined;
  constToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  underscoreToken(): SyntaxToken | undefined;
  genericParamList(): GenericParamList | undefined;
  colonToken(): SyntaxToken | undefined;
  type(): Type | undefined;
  eqToken(): SyntaxToken | undefined;
  body(): Expr | undefined;
  whereClause(): WhereClause | undefined;
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Const}. */
export const Const: AstType<Const> = node(Kind.CONST);

/** A node of kind `STATIC`. */
export interface Static extends SyntaxNode {
  readonly kind: typeof Kind.STATIC;
  visibility(): Visibility | undefined;
  unsafeToken(): SyntaxToken | undefined;
  safeToken(): SyntaxToken | undefined;
  staticToken(): SyntaxToken | undefined;
  mutToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  colonToken(): SyntaxToken | undefined;
  type(): Type | undefined;
  eqToken(): SyntaxToken | undefined;
  body(): Expr | undefined;
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Static}. */
export const Static: AstType<Static> = node(Kind.STATIC);

/** A node of kind `TRAIT`. */
export interface Trait extends SyntaxNode {
  readonly kind: typeof Kind.TRAIT;
  visibility(): Visibility | undefined;
  constToken(): SyntaxToken | undefined;
  unsafeToken(): SyntaxToken | undefined;
  autoToken(): SyntaxToken | undefined;
  traitToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  genericParamList(): GenericParamList | undefined;
  colonToken(): SyntaxToken | undefined;
  eqToken(): SyntaxToken | undefined;
  typeBoundList(): TypeBoundList | undefined;
  whereClause(): WhereClause | undefined;
  assocItemList(): AssocItemList | undefined;
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Trait}. */
export const Trait: AstType<Trait> = node(Kind.TRAIT);

/** A node of kind `ASSOC_ITEM_LIST`. */
export interface AssocItemList extends SyntaxNode {
  readonly kind: typeof Kind.ASSOC_ITEM_LIST;
  lCurlyToken(): SyntaxToken | undefined;
  items(): AssocItem[];
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link AssocItemList}. */
export const AssocItemList: AstType<AssocItemList> = node(Kind.ASSOC_ITEM_LIST);

/** A node of kind `IMPL`. */
export interface Impl extends SyntaxNode {
  readonly kind: typeof Kind.IMPL;
  visibility(): Visibility | undefined;
  defaultToken(): SyntaxToken | undefined;
  unsafeToken(): SyntaxToken | undefined;
  implToken(): SyntaxToken | undefined;
  genericParamList(): GenericParamList | undefined;
  constToken(): SyntaxToken | undefined;
  bangToken(): SyntaxToken | undefined;
  traitType(): Type | undefined;
  forToken(): SyntaxToken | undefined;
  selfType(): Type | undefined;
  whereClause(): WhereClause | undefined;
  assocItemList(): AssocItemList | undefined;
}
/** Recognizes {@link Impl}. */
export const Impl: AstType<Impl> = node(Kind.IMPL);

/** A node of kind `EXTERN_BLOCK`. */
export interface ExternBlock extends SyntaxNode {
  readonly kind: typeof Kind.EXTERN_BLOCK;
  unsafeToken(): SyntaxToken | undefined;
  abi(): Abi | undefined;
  externItemList(): ExternItemList | undefined;
}
/** Recognizes {@link ExternBlock}. */
export const ExternBlock: AstType<ExternBlock> = node(Kind.EXTERN_BLOCK);

/** A node of kind `EXTERN_ITEM_LIST`. */
export interface ExternItemList extends SyntaxNode {
  readonly kind: typeof Kind.EXTERN_ITEM_LIST;
  lCurlyToken(): SyntaxToken | undefined;
  items(): ExternItem[];
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ExternItemList}. */
export const ExternItemList: AstType<ExternItemList> = node(Kind.EXTERN_ITEM_LIST);

/** A node of kind `GENERIC_PARAM_LIST`. */
export interface GenericParamList extends SyntaxNode {
  readonly kind: typeof Kind.GENERIC_PARAM_LIST;
  lAngleToken(): SyntaxToken | undefined;
  genericParams(): GenericParam[];
  rAngleToken(): SyntaxToken | undefined;
}
/** Recognizes {@link GenericParamList}. */
export const GenericParamList: AstType<GenericParamList> = node(Kind.GENERIC_PARAM_LIST);

/** A node of kind `TYPE_PARAM`. */
export interface TypeParam extends SyntaxNode {
  readonly kind: typeof Kind.TYPE_PARAM;
  name(): Name | undefined;
  colonToken(): SyntaxToken | undefined;
  typeBoundList(): TypeBoundList | undefined;
  eqToken(): SyntaxToken | undefined;
  defaultType(): Type | undefined;
}
/** Recognizes {@link TypeParam}. */
export const TypeParam: AstType<TypeParam> = node(Kind.TYPE_PARAM);

/** A node of kind `CONST_PARAM`. */
export interface ConstParam extends SyntaxNode {
  readonly kind: typeof Kind.CONST_PARAM;
  constToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  colonToken(): SyntaxToken | undefined;
  type(): Type | undefined;
  eqToken(): SyntaxToken | undefined;
  defaultValue(): ConstArg | undefined;
}
/** Recognizes {@link ConstParam}. */
export const ConstParam: AstType<ConstParam> = node(Kind.CONST_PARAM);

/** A node of kind `LIFETIME_PARAM`. */
export interface LifetimeParam extends SyntaxNode {
  readonly kind: typeof Kind.LIFETIME_PARAM;
  lifetime(): Lifetime | undefined;
  colonToken(): SyntaxToken | undefined;
  typeBoundList(): TypeBoundList | undefined;
}
/** Recognizes {@link LifetimeParam}. */
export const LifetimeParam: AstType<LifetimeParam> = node(Kind.LIFETIME_PARAM);

/** A node of kind `WHERE_CLAUSE`. */
export interface WhereClause extends SyntaxNode {
  readonly kind: typeof Kind.WHERE_CLAUSE;
  whereToken(): SyntaxToken | undefined;
  predicates(): WherePred[];
}
/** Recognizes {@link WhereClause}. */
export const WhereClause: AstType<WhereClause> = node(Kind.WHERE_CLAUSE);

/** A node of kind `WHERE_PRED`. */
export interface WherePred extends SyntaxNode {
  readonly kind: typeof Kind.WHERE_PRED;
  forBinder(): ForBinder | undefined;
  lifetime(): Lifetime | undefined;
  type(): Type | undefined;
  colonToken(): SyntaxToken | undefined;
  typeBoundList(): TypeBoundList | undefined;
}
/** Recognizes {@link WherePred}. */
export const WherePred: AstType<WherePred> = node(Kind.WHERE_PRED);

/** A node of kind `FOR_BINDER`. */
export interface ForBinder extends SyntaxNode {
  readonly kind: typeof Kind.FOR_BINDER;
  forToken(): SyntaxToken | undefined;
  genericParamList(): GenericParamList | undefined;
}
/** Recognizes {@link ForBinder}. */
export const ForBinder: AstType<ForBinder> = node(Kind.FOR_BINDER);

/** A node of kind `TYPE_BOUND_LIST`. */
export interface TypeBoundList extends SyntaxNode {
  readonly kind: typeof Kind.TYPE_BOUND_LIST;
  bounds(): TypeBound[];
}
/** Recognizes {@link TypeBoundList}. */
export const TypeBoundList: AstType<TypeBoundList> = node(Kind.TYPE_BOUND_LIST);

/** A node of kind `TYPE_BOUND`. */
export interface TypeBound extends SyntaxNode {
  readonly kind: typeof Kind.TYPE_BOUND;
  lifetime(): Lifetime | undefined;
  forBinder(): ForBinder | undefined;
  tildeToken(): SyntaxToken | undefined;
  constToken(): SyntaxToken | undefined;
  asyncToken(): SyntaxToken | undefined;
  questionToken(): SyntaxToken | undefined;
  bangToken(): SyntaxToken | undefined;
  type(): Type | undefined;
  useToken(): SyntaxToken | undefined;
  useBoundGenericArgs(): UseBoundGenericArgs | undefined;
}
/** Recognizes {@link TypeBound}. */
export const TypeBound: AstType<TypeBound> = node(Kind.TYPE_BOUND);

/** A node of kind `USE_BOUND_GENERIC_ARGS`. */
export interface UseBoundGenericArgs extends SyntaxNode {
  readonly kind: typeof Kind.USE_BOUND_GENERIC_ARGS;
  lAngleToken(): SyntaxToken | undefined;
  lifetimes(): Lifetime[];
  nameRefs(): NameRef[];
  rAngleToken(): SyntaxToken | undefined;
}
/** Recognizes {@link UseBoundGenericArgs}. */
export const UseBoundGenericArgs: AstType<UseBoundGenericArgs> = node(Kind.USE_BOUND_GENERIC_ARGS);

/** A node of kind `LET_STMT`. */
export interface LetStmt extends SyntaxNode {
  readonly kind: typeof Kind.LET_STMT;
  superToken(): SyntaxToken | undefined;
  letToken(): SyntaxToken | undefined;
  pat(): Pat | undefined;
  colonToken(): SyntaxToken | undefined;
  type(): Type | undefined;
  eqToken(): SyntaxToken | undefined;
  initializer(): Expr | undefined;
  letElse(): LetElse | undefined;
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link LetStmt}. */
export const LetStmt: AstType<LetStmt> = node(Kind.LET_STMT);

/** A node of kind `LET_ELSE`. */
export interface LetElse extends SyntaxNode {
  readonly kind: typeof Kind.LET_ELSE;
  elseToken(): SyntaxToken | undefined;
  blockExpr(): BlockExpr | undefined;
}
/** Recognizes {@link LetElse}. */
export const LetElse: AstType<LetElse> = node(Kind.LET_ELSE);

/** A node of kind `EXPR_STMT`. */
export interface ExprStmt extends SyntaxNode {
  readonly kind: typeof Kind.EXPR_STMT;
  expr(): Expr | undefined;
  semicolonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ExprStmt}. */
export const ExprStmt: AstType<ExprStmt> = node(Kind.EXPR_STMT);

/** A node of kind `STMT_LIST`. */
export interface StmtList extends SyntaxNode {
  readonly kind: typeof Kind.STMT_LIST;
  lCurlyToken(): SyntaxToken | undefined;
  statements(): Stmt[];
  tailExpr(): Expr | undefined;
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link StmtList}. */
export const StmtList: AstType<StmtList> = node(Kind.STMT_LIST);

/** A node of kind `LITERAL`. */
export interface Literal extends SyntaxNode, extensions.LiteralExtension {
  readonly kind: typeof Kind.LITERAL;
}
/** Recognizes {@link Literal}. */
export const Literal: AstType<Literal> = node(Kind.LITERAL);

/** A node of kind `PATH_EXPR`. */
export interface PathExpr extends SyntaxNode {
  readonly kind: typeof Kind.PATH_EXPR;
  path(): Path | undefined;
}
/** Recognizes {@link PathExpr}. */
export const PathExpr: AstType<PathExpr> = node(Kind.PATH_EXPR);

/** A node of kind `MACRO_EXPR`. */
export interface MacroExpr extends SyntaxNode {
  readonly kind: typeof Kind.MACRO_EXPR;
  macroCall(): MacroCall | undefined;
}
/** Recognizes {@link MacroExpr}. */
export const MacroExpr: AstType<MacroExpr> = node(Kind.MACRO_EXPR);

/** A node of kind `UNDERSCORE_EXPR`. */
export interface UnderscoreExpr extends SyntaxNode {
  readonly kind: typeof Kind.UNDERSCORE_EXPR;
  underscoreToken(): SyntaxToken | undefined;
}
/** Recognizes {@link UnderscoreExpr}. */
export const UnderscoreExpr: AstType<UnderscoreExpr> = node(Kind.UNDERSCORE_EXPR);

/** A node of kind `BLOCK_EXPR`. */
export interface BlockExpr extends SyntaxNode {
  readonly kind: typeof Kind.BLOCK_EXPR;
  label(): Label | undefined;
  tryBlockModifier(): TryBlockModifier | undefined;
  unsafeToken(): SyntaxToken | undefined;
  asyncToken(): SyntaxToken | undefined;
  genToken(): SyntaxToken | undefined;
  moveToken(): SyntaxToken | undefined;
  constToken(): SyntaxToken | undefined;
  stmtList(): StmtList | undefined;
}
/** Recognizes {@link BlockExpr}. */
export const BlockExpr: AstType<BlockExpr> = node(Kind.BLOCK_EXPR);

/** A node of kind `TRY_BLOCK_MODIFIER`. */
export interface TryBlockModifier extends SyntaxNode {
  readonly kind: typeof Kind.TRY_BLOCK_MODIFIER;
  tryToken(): SyntaxToken | undefined;
  type(): Type | undefined;
}
/** Recognizes {@link TryBlockModifier}. */
export const TryBlockModifier: AstType<TryBlockModifier> = node(Kind.TRY_BLOCK_MODIFIER);

/** A node of kind `LABEL`. */
export interface Label extends SyntaxNode {
  readonly kind: typeof Kind.LABEL;
  lifetime(): Lifetime | undefined;
  colonToken(): SyntaxToken | undefined;
}
/** Recognizes {@link Label}. */
export const Label: AstType<Label> = node(Kind.LABEL);

/** A node of kind `REF_EXPR`. */
export interface RefExpr extends SyntaxNode {
  readonly kind: typeof Kind.REF_EXPR;
  ampToken(): SyntaxToken | undefined;
  rawToken(): SyntaxToken | undefined;
  constToken(): SyntaxToken | undefined;
  mutToken(): SyntaxToken | undefined;
  expr(): Expr | undefined;
}
/** Recognizes {@link RefExpr}. */
export const RefExpr: AstType<RefExpr> = node(Kind.REF_EXPR);

/** A node of kind `TRY_EXPR`. */
export interface TryExpr extends SyntaxNode {
  readonly kind: typeof Kind.TRY_EXPR;
  expr(): Expr | undefined;
  questionToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TryExpr}. */
export const TryExpr: AstType<TryExpr> = node(Kind.TRY_EXPR);

/** A node of kind `AWAIT_EXPR`. */
export interface AwaitExpr extends SyntaxNode {
  readonly kind: typeof Kind.AWAIT_EXPR;
  expr(): Expr | undefined;
  dotToken(): SyntaxToken | undefined;
  awaitToken(): SyntaxToken | undefined;
}
/** Recognizes {@link AwaitExpr}. */
export const AwaitExpr: AstType<AwaitExpr> = node(Kind.AWAIT_EXPR);

/** A node of kind `PREFIX_EXPR`. */
export interface PrefixExpr extends SyntaxNode, extensions.PrefixExprExtension {
  readonly kind: typeof Kind.PREFIX_EXPR;
  expr(): Expr | undefined;
}
/** Recognizes {@link PrefixExpr}. */
export const PrefixExpr: AstType<PrefixExpr> = node(Kind.PREFIX_EXPR);

/** A node of kind `BIN_EXPR`. */
export interface BinExpr extends SyntaxNode, extensions.BinExprExtension {
  readonly kind: typeof Kind.BIN_EXPR;
  lhs(): Expr | undefined;
  rhs(): Expr | undefined;
}
/** Recognizes {@link BinExpr}. */
export const BinExpr: AstType<BinExpr> = node(Kind.BIN_EXPR);

/** A node of kind `RANGE_EXPR`. */
export interface RangeExpr extends SyntaxNode, extensions.RangeExprExtension {
  readonly kind: typeof Kind.RANGE_EXPR;
  lhs(): Expr | undefined;
  rhs(): Expr | undefined;
}
/** Recognizes {@link RangeExpr}. */
export const RangeExpr: AstType<RangeExpr> = node(Kind.RANGE_EXPR);

/** A node of kind `CAST_EXPR`. */
export interface CastExpr extends SyntaxNode {
  readonly kind: typeof Kind.CAST_EXPR;
  expr(): Expr | undefined;
  asToken(): SyntaxToken | undefined;
  type(): Type | undefined;
}
/** Recognizes {@link CastExpr}. */
export const CastExpr: AstType<CastExpr> = node(Kind.CAST_EXPR);

/** A node of kind `PAREN_EXPR`. */
export interface ParenExpr extends SyntaxNode {
  readonly kind: typeof Kind.PAREN_EXPR;
  lParenToken(): SyntaxToken | undefined;
  expr(): Expr | undefined;
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ParenExpr}. */
export const ParenExpr: AstType<ParenExpr> = node(Kind.PAREN_EXPR);

/** A node of kind `ARRAY_EXPR`. */
export interface ArrayExpr extends SyntaxNode {
  readonly kind: typeof Kind.ARRAY_EXPR;
  lBrackToken(): SyntaxToken | undefined;
  exprs(): Expr[];
  semicolonToken(): SyntaxToken | undefined;
  rBrackToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ArrayExpr}. */
export const ArrayExpr: AstType<ArrayExpr> = node(Kind.ARRAY_EXPR);

/** A node of kind `INDEX_EXPR`. */
export interface IndexExpr extends SyntaxNode {
  readonly kind: typeof Kind.INDEX_EXPR;
  base(): Expr | undefined;
  lBrackToken(): SyntaxToken | undefined;
  indexExpr(): Expr | undefined;
  rBrackToken(): SyntaxToken | undefined;
}
/** Recognizes {@link IndexExpr}. */
export const IndexExpr: AstType<IndexExpr> = node(Kind.INDEX_EXPR);

/** A node of kind `TUPLE_EXPR`. */
export interface TupleExpr extends SyntaxNode {
  readonly kind: typeof Kind.TUPLE_EXPR;
  lParenToken(): SyntaxToken | undefined;
  exprs(): Expr[];
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TupleExpr}. */
export const TupleExpr: AstType<TupleExpr> = node(Kind.TUPLE_EXPR);

/** A node of kind `RECORD_EXPR`. */
export interface RecordExpr extends SyntaxNode {
  readonly kind: typeof Kind.RECORD_EXPR;
  path(): Path | undefined;
  fieldList(): RecordExprFieldList | undefined;
}
/** Recognizes {@link RecordExpr}. */
export const RecordExpr: AstType<RecordExpr> = node(Kind.RECORD_EXPR);

/** A node of kind `RECORD_EXPR_FIELD_LIST`. */
export interface RecordExprFieldList extends SyntaxNode {
  readonly kind: typeof Kind.RECORD_EXPR_FIELD_LIST;
  lCurlyToken(): SyntaxToken | undefined;
  fields(): RecordExprField[];
  dot2Token(): SyntaxToken | undefined;
  spread(): Expr | undefined;
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link RecordExprFieldList}. */
export const RecordExprFieldList: AstType<RecordExprFieldList> = node(Kind.RECORD_EXPR_FIELD_LIST);

/** A node of kind `RECORD_EXPR_FIELD`. */
export interface RecordExprField extends SyntaxNode, extensions.RecordExprFieldExtension {
  readonly kind: typeof Kind.RECORD_EXPR_FIELD;
  nameRef(): NameRef | undefined;
  colonToken(): SyntaxToken | undefined;
  expr(): Expr | undefined;
}
/** Recognizes {@link RecordExprField}. */
export const RecordExprField: AstType<RecordExprField> = node(Kind.RECORD_EXPR_FIELD);

/** A node of kind `CALL_EXPR`. */
export interface CallExpr extends SyntaxNode {
  readonly kind: typeof Kind.CALL_EXPR;
  expr(): Expr | undefined;
  argList(): ArgList | undefined;
}
/** Recognizes {@link CallExpr}. */
export const CallExpr: AstType<CallExpr> = node(Kind.CALL_EXPR);

/** A node of kind `ARG_LIST`. */
export interface ArgList extends SyntaxNode {
  readonly kind: typeof Kind.ARG_LIST;
  lParenToken(): SyntaxToken | undefined;
  args(): Expr[];
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ArgList}. */
export const ArgList: AstType<ArgList> = node(Kind.ARG_LIST);

/** A node of kind `METHOD_CALL_EXPR`. */
export interface MethodCallExpr extends SyntaxNode {
  readonly kind: typeof Kind.METHOD_CALL_EXPR;
  receiver(): Expr | undefined;
  dotToken(): SyntaxToken | undefined;
  nameRef(): NameRef | undefined;
  genericArgList(): GenericArgList | undefined;
  argList(): ArgList | undefined;
}
/** Recognizes {@link MethodCallExpr}. */
export const MethodCallExpr: AstType<MethodCallExpr> = node(Kind.METHOD_CALL_EXPR);

/** A node of kind `FIELD_EXPR`. */
export interface FieldExpr extends SyntaxNode {
  readonly kind: typeof Kind.FIELD_EXPR;
  expr(): Expr | undefined;
  dotToken(): SyntaxToken | undefined;
  nameRef(): NameRef | undefined;
}
/** Recognizes {@link FieldExpr}. */
export const FieldExpr: AstType<FieldExpr> = node(Kind.FIELD_EXPR);

/** A node of kind `CLOSURE_EXPR`. */
export interface ClosureExpr extends SyntaxNode {
  readonly kind: typeof Kind.CLOSURE_EXPR;
  forBinder(): ForBinder | undefined;
  constToken(): SyntaxToken | undefined;
  staticToken(): SyntaxToken | undefined;
  asyncToken(): SyntaxToken | undefined;
  genToken(): SyntaxToken | undefined;
  moveToken(): SyntaxToken | undefined;
  paramList(): ParamList | undefined;
  retType(): RetType | undefined;
  body(): Expr | undefined;
}
/** Recognizes {@link ClosureExpr}. */
export const ClosureExpr: AstType<ClosureExpr> = node(Kind.CLOSURE_EXPR);

/** A node of kind `IF_EXPR`. */
export interface IfExpr extends SyntaxNode {
  readonly kind: typeof Kind.IF_EXPR;
  ifToken(): SyntaxToken | undefined;
  condition(): Expr | undefined;
  thenBranch(): BlockExpr | undefined;
  elseToken(): SyntaxToken | undefined;
  elseBranch(): ElseBranch | undefined;
}
/** Recognizes {@link IfExpr}. */
export const IfExpr: AstType<IfExpr> = node(Kind.IF_EXPR);

/** A node of kind `LET_EXPR`. */
export interface LetExpr extends SyntaxNode {
  readonly kind: typeof Kind.LET_EXPR;
  letToken(): SyntaxToken | undefined;
  pat(): Pat | undefined;
  eqToken(): SyntaxToken | undefined;
  expr(): Expr | undefined;
}
/** Recognizes {@link LetExpr}. */
export const LetExpr: AstType<LetExpr> = node(Kind.LET_EXPR);

/** A node of kind `LOOP_EXPR`. */
export interface LoopExpr extends SyntaxNode {
  readonly kind: typeof Kind.LOOP_EXPR;
  label(): Label | undefined;
  loopToken(): SyntaxToken | undefined;
  body(): BlockExpr | undefined;
}
/** Recognizes {@link LoopExpr}. */
export const LoopExpr: AstType<LoopExpr> = node(Kind.LOOP_EXPR);

/** A node of kind `FOR_EXPR`. */
export interface ForExpr extends SyntaxNode {
  readonly kind: typeof Kind.FOR_EXPR;
  label(): Label | undefined;
  forToken(): SyntaxToken | undefined;
  pat(): Pat | undefined;
  inToken(): SyntaxToken | undefined;
  iterable(): Expr | undefined;
  body(): BlockExpr | undefined;
}
/** Recognizes {@link ForExpr}. */
export const ForExpr: AstType<ForExpr> = node(Kind.FOR_EXPR);

/** A node of kind `WHILE_EXPR`. */
export interface WhileExpr extends SyntaxNode {
  readonly kind: typeof Kind.WHILE_EXPR;
  label(): Label | undefined;
  whileToken(): SyntaxToken | undefined;
  condition(): Expr | undefined;
  body(): BlockExpr | undefined;
}
/** Recognizes {@link WhileExpr}. */
export const WhileExpr: AstType<WhileExpr> = node(Kind.WHILE_EXPR);

/** A node of kind `BREAK_EXPR`. */
export interface BreakExpr extends SyntaxNode {
  readonly kind: typeof Kind.BREAK_EXPR;
  breakToken(): SyntaxToken | undefined;
  lifetime(): Lifetime | undefined;
  expr(): Expr | undefined;
}
/** Recognizes {@link BreakExpr}. */
export const BreakExpr: AstType<BreakExpr> = node(Kind.BREAK_EXPR);

/** A node of kind `CONTINUE_EXPR`. */
export interface ContinueExpr extends SyntaxNode {
  readonly kind: typeof Kind.CONTINUE_EXPR;
  continueToken(): SyntaxToken | undefined;
  lifetime(): Lifetime | undefined;
}
/** Recognizes {@link ContinueExpr}. */
export const ContinueExpr: AstType<ContinueExpr> = node(Kind.CONTINUE_EXPR);

/** A node of kind `MATCH_EXPR`. */
export interface MatchExpr extends SyntaxNode {
  readonly kind: typeof Kind.MATCH_EXPR;
  matchToken(): SyntaxToken | undefined;
  expr(): Expr | undefined;
  matchArmList(): MatchArmList | undefined;
}
/** Recognizes {@link MatchExpr}. */
export const MatchExpr: AstType<MatchExpr> = node(Kind.MATCH_EXPR);

/** A node of kind `MATCH_ARM_LIST`. */
export interface MatchArmList extends SyntaxNode {
  readonly kind: typeof Kind.MATCH_ARM_LIST;
  lCurlyToken(): SyntaxToken | undefined;
  arms(): MatchArm[];
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link MatchArmList}. */
export const MatchArmList: AstType<MatchArmList> = node(Kind.MATCH_ARM_LIST);

/** A node of kind `MATCH_ARM`. */
export interface MatchArm extends SyntaxNode {
  readonly kind: typeof Kind.MATCH_ARM;
  pat(): Pat | undefined;
  guard(): MatchGuard | undefined;
  fatArrowToken(): SyntaxToken | undefined;
  expr(): Expr | undefined;
  commaToken(): SyntaxToken | undefined;
}
/** Recognizes {@link MatchArm}. */
export const MatchArm: AstType<MatchArm> = node(Kind.MATCH_ARM);

/** A node of kind `MATCH_GUARD`. */
export interface MatchGuard extends SyntaxNode {
  readonly kind: typeof Kind.MATCH_GUARD;
  ifToken(): SyntaxToken | undefined;
  condition(): Expr | undefined;
}
/** Recognizes {@link MatchGuard}. */
export const MatchGuard: AstType<MatchGuard> = node(Kind.MATCH_GUARD);

/** A node of kind `RETURN_EXPR`. */
export interface ReturnExpr extends SyntaxNode {
  readonly kind: typeof Kind.RETURN_EXPR;
  returnToken(): SyntaxToken | undefined;
  expr(): Expr | undefined;
}
/** Recognizes {@link ReturnExpr}. */
export const ReturnExpr: AstType<ReturnExpr> = node(Kind.RETURN_EXPR);

/** A node of kind `BECOME_EXPR`. */
export interface BecomeExpr extends SyntaxNode {
  readonly kind: typeof Kind.BECOME_EXPR;
  becomeToken(): SyntaxToken | undefined;
  expr(): Expr | undefined;
}
/** Recognizes {@link BecomeExpr}. */
export const BecomeExpr: AstType<BecomeExpr> = node(Kind.BECOME_EXPR);

/** A node of kind `YIELD_EXPR`. */
export interface YieldExpr extends SyntaxNode {
  readonly kind: typeof Kind.YIELD_EXPR;
  yieldToken(): SyntaxToken | undefined;
  expr(): Expr | undefined;
}
/** Recognizes {@link YieldExpr}. */
export const YieldExpr: AstType<YieldExpr> = node(Kind.YIELD_EXPR);

/** A node of kind `YEET_EXPR`. */
export interface YeetExpr extends SyntaxNode {
  readonly kind: typeof Kind.YEET_EXPR;
  doToken(): SyntaxToken | undefined;
  yeetToken(): SyntaxToken | undefined;
  expr(): Expr | undefined;
}
/** Recognizes {@link YeetExpr}. */
export const YeetExpr: AstType<YeetExpr> = node(Kind.YEET_EXPR);

/** A node of kind `OFFSET_OF_EXPR`. */
export interface OffsetOfExpr extends SyntaxNode {
  readonly kind: typeof Kind.OFFSET_OF_EXPR;
  type(): Type | undefined;
  nameRefs(): NameRef[];
}
/** Recognizes {@link OffsetOfExpr}. */
export const OffsetOfExpr: AstType<OffsetOfExpr> = node(Kind.OFFSET_OF_EXPR);

/** A node of kind `FORMAT_ARGS_EXPR`. */
export interface FormatArgsExpr extends SyntaxNode {
  readonly kind: typeof Kind.FORMAT_ARGS_EXPR;
  template(): Expr | undefined;
  formatArgs(): FormatArgsArg[];
}
/** Recognizes {@link FormatArgsExpr}. */
export const FormatArgsExpr: AstType<FormatArgsExpr> = node(Kind.FORMAT_ARGS_EXPR);

/** A node of kind `FORMAT_ARGS_ARG`. */
export interface FormatArgsArg extends SyntaxNode {
  readonly kind: typeof Kind.FORMAT_ARGS_ARG;
  argName(): FormatArgsArgName | undefined;
  expr(): Expr | undefined;
}
/** Recognizes {@link FormatArgsArg}. */
export const FormatArgsArg: AstType<FormatArgsArg> = node(Kind.FORMAT_ARGS_ARG);

/** A node of kind `FORMAT_ARGS_ARG_NAME`. */
export interface FormatArgsArgName extends SyntaxNode {
  readonly kind: typeof Kind.FORMAT_ARGS_ARG_NAME;
  identToken(): SyntaxToken | undefined;
  eqToken(): SyntaxToken | undefined;
}
/** Recognizes {@link FormatArgsArgName}. */
export const FormatArgsArgName: AstType<FormatArgsArgName> = node(Kind.FORMAT_ARGS_ARG_NAME);

/** A node of kind `ASM_EXPR`. */
export interface AsmExpr extends SyntaxNode {
  readonly kind: typeof Kind.ASM_EXPR;
  templates(): Expr[];
  pieces(): AsmPiece[];
}
/** Recognizes {@link AsmExpr}. */
export const AsmExpr: AstType<AsmExpr> = node(Kind.ASM_EXPR);

/** A node of kind `ASM_OPERAND_NAMED`. */
export interface AsmOperandNamed extends SyntaxNode {
  readonly kind: typeof Kind.ASM_OPERAND_NAMED;
  name(): Name | undefined;
  eqToken(): SyntaxToken | undefined;
  operand(): AsmOperand | undefined;
}
/** Recognizes {@link AsmOperandNamed}. */
export const AsmOperandNamed: AstType<AsmOperandNamed> = node(Kind.ASM_OPERAND_NAMED);

/** A node of kind `ASM_REG_OPERAND`. */
export interface AsmRegOperand extends SyntaxNode {
  readonly kind: typeof Kind.ASM_REG_OPERAND;
  asmDirSpec(): AsmDirSpec | undefined;
  asmRegSpec(): AsmRegSpec | undefined;
  asmOperandExpr(): AsmOperandExpr | undefined;
}
/** Recognizes {@link AsmRegOperand}. */
export const AsmRegOperand: AstType<AsmRegOperand> = node(Kind.ASM_REG_OPERAND);

/** A node of kind `ASM_DIR_SPEC`. */
export interface AsmDirSpec extends SyntaxNode {
  readonly kind: typeof Kind.ASM_DIR_SPEC;
}
/** Recognizes {@link AsmDirSpec}. */
export const AsmDirSpec: AstType<AsmDirSpec> = node(Kind.ASM_DIR_SPEC);

/** A node of kind `ASM_REG_SPEC`. */
export interface AsmRegSpec extends SyntaxNode {
  readonly kind: typeof Kind.ASM_REG_SPEC;
  nameRef(): NameRef | undefined;
  stringToken(): SyntaxToken | undefined;
}
/** Recognizes {@link AsmRegSpec}. */
export const AsmRegSpec: AstType<AsmRegSpec> = node(Kind.ASM_REG_SPEC);

/** A node of kind `ASM_OPERAND_EXPR`. */
export interface AsmOperandExpr extends SyntaxNode {
  readonly kind: typeof Kind.ASM_OPERAND_EXPR;
  exprs(): Expr[];
  fatArrowToken(): SyntaxToken | undefined;
}
/** Recognizes {@link AsmOperandExpr}. */
export const AsmOperandExpr: AstType<AsmOperandExpr> = node(Kind.ASM_OPERAND_EXPR);

/** A node of kind `ASM_CONST`. */
export interface AsmConst extends SyntaxNode {
  readonly kind: typeof Kind.ASM_CONST;
  constToken(): SyntaxToken | undefined;
  expr(): Expr | undefined;
}
/** Recognizes {@link AsmConst}. */
export const AsmConst: AstType<AsmConst> = node(Kind.ASM_CONST);

/** A node of kind `ASM_SYM`. */
export interface AsmSym extends SyntaxNode {
  readonly kind: typeof Kind.ASM_SYM;
  path(): Path | undefined;
}
/** Recognizes {@link AsmSym}. */
export const AsmSym: AstType<AsmSym> = node(Kind.ASM_SYM);

/** A node of kind `ASM_LABEL`. */
export interface AsmLabel extends SyntaxNode {
  readonly kind: typeof Kind.ASM_LABEL;
  blockExpr(): BlockExpr | undefined;
}
/** Recognizes {@link AsmLabel}. */
export const AsmLabel: AstType<AsmLabel> = node(Kind.ASM_LABEL);

/** A node of kind `ASM_CLOBBER_ABI`. */
export interface AsmClobberAbi extends SyntaxNode {
  readonly kind: typeof Kind.ASM_CLOBBER_ABI;
}
/** Recognizes {@link AsmClobberAbi}. */
export const AsmClobberAbi: AstType<AsmClobberAbi> = node(Kind.ASM_CLOBBER_ABI);

/** A node of kind `ASM_OPTIONS`. */
export interface AsmOptions extends SyntaxNode {
  readonly kind: typeof Kind.ASM_OPTIONS;
  asmOptions(): AsmOption[];
}
/** Recognizes {@link AsmOptions}. */
export const AsmOptions: AstType<AsmOptions> = node(Kind.ASM_OPTIONS);

/** A node of kind `ASM_OPTION`. */
export interface AsmOption extends SyntaxNode {
  readonly kind: typeof Kind.ASM_OPTION;
}
/** Recognizes {@link AsmOption}. */
export const AsmOption: AstType<AsmOption> = node(Kind.ASM_OPTION);

/** A node of kind `PAREN_TYPE`. */
export interface ParenType extends SyntaxNode {
  readonly kind: typeof Kind.PAREN_TYPE;
  lParenToken(): SyntaxToken | undefined;
  type(): Type | undefined;
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ParenType}. */
export const ParenType: AstType<ParenType> = node(Kind.PAREN_TYPE);

/** A node of kind `NEVER_TYPE`. */
export interface NeverType extends SyntaxNode {
  readonly kind: typeof Kind.NEVER_TYPE;
  bangToken(): SyntaxToken | undefined;
}
/** Recognizes {@link NeverType}. */
export const NeverType: AstType<NeverType> = node(Kind.NEVER_TYPE);

/** A node of kind `MACRO_TYPE`. */
export interface MacroType extends SyntaxNode {
  readonly kind: typeof Kind.MACRO_TYPE;
  macroCall(): MacroCall | undefined;
}
/** Recognizes {@link MacroType}. */
export const MacroType: AstType<MacroType> = node(Kind.MACRO_TYPE);

/** A node of kind `PATH_TYPE`. */
export interface PathType extends SyntaxNode {
  readonly kind: typeof Kind.PATH_TYPE;
  path(): Path | undefined;
}
/** Recognizes {@link PathType}. */
export const PathType: AstType<PathType> = node(Kind.PATH_TYPE);

/** A node of kind `TUPLE_TYPE`. */
export interface TupleType extends SyntaxNode {
  readonly kind: typeof Kind.TUPLE_TYPE;
  lParenToken(): SyntaxToken | undefined;
  types(): Type[];
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TupleType}. */
export const TupleType: AstType<TupleType> = node(Kind.TUPLE_TYPE);

/** A node of kind `PTR_TYPE`. */
export interface PtrType extends SyntaxNode {
  readonly kind: typeof Kind.PTR_TYPE;
  starToken(): SyntaxToken | undefined;
  constToken(): SyntaxToken | undefined;
  mutToken(): SyntaxToken | undefined;
  type(): Type | undefined;
}
/** Recognizes {@link PtrType}. */
export const PtrType: AstType<PtrType> = node(Kind.PTR_TYPE);

/** A node of kind `REF_TYPE`. */
export interface RefType extends SyntaxNode {
  readonly kind: typeof Kind.REF_TYPE;
  ampToken(): SyntaxToken | undefined;
  lifetime(): Lifetime | undefined;
  mutToken(): SyntaxToken | undefined;
  type(): Type | undefined;
}
/** Recognizes {@link RefType}. */
export const RefType: AstType<RefType> = node(Kind.REF_TYPE);

/** A node of kind `ARRAY_TYPE`. */
export interface ArrayType extends SyntaxNode {
  readonly kind: typeof Kind.ARRAY_TYPE;
  lBrackToken(): SyntaxToken | undefined;
  type(): Type | undefined;
  semicolonToken(): SyntaxToken | undefined;
  constArg(): ConstArg | undefined;
  rBrackToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ArrayType}. */
export const ArrayType: AstType<ArrayType> = node(Kind.ARRAY_TYPE);

/** A node of kind `SLICE_TYPE`. */
export interface SliceType extends SyntaxNode {
  readonly kind: typeof Kind.SLICE_TYPE;
  lBrackToken(): SyntaxToken | undefined;
  type(): Type | undefined;
  rBrackToken(): SyntaxToken | undefined;
}
/** Recognizes {@link SliceType}. */
export const SliceType: AstType<SliceType> = node(Kind.SLICE_TYPE);

/** A node of kind `INFER_TYPE`. */
export interface InferType extends SyntaxNode {
  readonly kind: typeof Kind.INFER_TYPE;
  underscoreToken(): SyntaxToken | undefined;
}
/** Recognizes {@link InferType}. */
export const InferType: AstType<InferType> = node(Kind.INFER_TYPE);

/** A node of kind `FN_PTR_TYPE`. */
export interface FnPtrType extends SyntaxNode {
  readonly kind: typeof Kind.FN_PTR_TYPE;
  constToken(): SyntaxToken | undefined;
  asyncToken(): SyntaxToken | undefined;
  unsafeToken(): SyntaxToken | undefined;
  abi(): Abi | undefined;
  fnToken(): SyntaxToken | undefined;
  paramList(): ParamList | undefined;
  retType(): RetType | undefined;
}
/** Recognizes {@link FnPtrType}. */
export const FnPtrType: AstType<FnPtrType> = node(Kind.FN_PTR_TYPE);

/** A node of kind `FOR_TYPE`. */
export interface ForType extends SyntaxNode {
  readonly kind: typeof Kind.FOR_TYPE;
  forBinder(): ForBinder | undefined;
  type(): Type | undefined;
}
/** Recognizes {@link ForType}. */
export const ForType: AstType<ForType> = node(Kind.FOR_TYPE);

/** A node of kind `IMPL_TRAIT_TYPE`. */
export interface ImplTraitType extends SyntaxNode {
  readonly kind: typeof Kind.IMPL_TRAIT_TYPE;
  implToken(): SyntaxToken | undefined;
  typeBoundList(): TypeBoundList | undefined;
}
/** Recognizes {@link ImplTraitType}. */
export const ImplTraitType: AstType<ImplTraitType> = node(Kind.IMPL_TRAIT_TYPE);

/** A node of kind `DYN_TRAIT_TYPE`. */
export interface DynTraitType extends SyntaxNode {
  readonly kind: typeof Kind.DYN_TRAIT_TYPE;
  dynToken(): SyntaxToken | undefined;
  typeBoundList(): TypeBoundList | undefined;
}
/** Recognizes {@link DynTraitType}. */
export const DynTraitType: AstType<DynTraitType> = node(Kind.DYN_TRAIT_TYPE);

/** A node of kind `LITERAL_PAT`. */
export interface LiteralPat extends SyntaxNode {
  readonly kind: typeof Kind.LITERAL_PAT;
  minusToken(): SyntaxToken | undefined;
  literal(): Literal | undefined;
}
/** Recognizes {@link LiteralPat}. */
export const LiteralPat: AstType<LiteralPat> = node(Kind.LITERAL_PAT);

/** A node of kind `IDENT_PAT`. */
export interface IdentPat extends SyntaxNode {
  readonly kind: typeof Kind.IDENT_PAT;
  refToken(): SyntaxToken | undefined;
  mutToken(): SyntaxToken | undefined;
  name(): Name | undefined;
  atToken(): SyntaxToken | undefined;
  pat(): Pat | undefined;
}
/** Recognizes {@link IdentPat}. */
export const IdentPat: AstType<IdentPat> = node(Kind.IDENT_PAT);

/** A node of kind `WILDCARD_PAT`. */
export interface WildcardPat extends SyntaxNode {
  readonly kind: typeof Kind.WILDCARD_PAT;
  underscoreToken(): SyntaxToken | undefined;
}
/** Recognizes {@link WildcardPat}. */
export const WildcardPat: AstType<WildcardPat> = node(Kind.WILDCARD_PAT);

/** A node of kind `RANGE_PAT`. */
export interface RangePat extends SyntaxNode, extensions.RangePatExtension {
  readonly kind: typeof Kind.RANGE_PAT;
  lhs(): Pat | undefined;
  rhs(): Pat | undefined;
}
/** Recognizes {@link RangePat}. */
export const RangePat: AstType<RangePat> = node(Kind.RANGE_PAT);

/** A node of kind `REF_PAT`. */
export interface RefPat extends SyntaxNode {
  readonly kind: typeof Kind.REF_PAT;
  ampToken(): SyntaxToken | undefined;
  mutToken(): SyntaxToken | undefined;
  pat(): Pat | undefined;
}
/** Recognizes {@link RefPat}. */
export const RefPat: AstType<RefPat> = node(Kind.REF_PAT);

/** A node of kind `RECORD_PAT`. */
export interface RecordPat extends SyntaxNode {
  readonly kind: typeof Kind.RECORD_PAT;
  path(): Path | undefined;
  fieldList(): RecordPatFieldList | undefined;
}
/** Recognizes {@link RecordPat}. */
export const RecordPat: AstType<RecordPat> = node(Kind.RECORD_PAT);

/** A node of kind `RECORD_PAT_FIELD_LIST`. */
export interface RecordPatFieldList extends SyntaxNode {
  readonly kind: typeof Kind.RECORD_PAT_FIELD_LIST;
  lCurlyToken(): SyntaxToken | undefined;
  fields(): RecordPatField[];
  restPat(): RestPat | undefined;
  rCurlyToken(): SyntaxToken | undefined;
}
/** Recognizes {@link RecordPatFieldList}. */
export const RecordPatFieldList: AstType<RecordPatFieldList> = node(Kind.RECORD_PAT_FIELD_LIST);

/** A node of kind `RECORD_PAT_FIELD`. */
export interface RecordPatField extends SyntaxNode, extensions.RecordPatFieldExtension {
  readonly kind: typeof Kind.RECORD_PAT_FIELD;
  nameRef(): NameRef | undefined;
  colonToken(): SyntaxToken | undefined;
  pat(): Pat | undefined;
}
/** Recognizes {@link RecordPatField}. */
export const RecordPatField: AstType<RecordPatField> = node(Kind.RECORD_PAT_FIELD);

/** A node of kind `TUPLE_STRUCT_PAT`. */
export interface TupleStructPat extends SyntaxNode {
  readonly kind: typeof Kind.TUPLE_STRUCT_PAT;
  path(): Path | undefined;
  lParenToken(): SyntaxToken | undefined;
  pats(): Pat[];
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TupleStructPat}. */
export const TupleStructPat: AstType<TupleStructPat> = node(Kind.TUPLE_STRUCT_PAT);

/** A node of kind `TUPLE_PAT`. */
export interface TuplePat extends SyntaxNode {
  readonly kind: typeof Kind.TUPLE_PAT;
  lParenToken(): SyntaxToken | undefined;
  pats(): Pat[];
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link TuplePat}. */
export const TuplePat: AstType<TuplePat> = node(Kind.TUPLE_PAT);

/** A node of kind `PAREN_PAT`. */
export interface ParenPat extends SyntaxNode {
  readonly kind: typeof Kind.PAREN_PAT;
  lParenToken(): SyntaxToken | undefined;
  pat(): Pat | undefined;
  rParenToken(): SyntaxToken | undefined;
}
/** Recognizes {@link ParenPat}. */
export const ParenPat: AstType<ParenPat> = node(Kind.PAREN_PAT);

/** A node of kind `SLICE_PAT`. */
export interface SlicePat extends SyntaxNode {
  readonly kind: typeof Kind.SLICE_PAT;
  lBrackToken(): SyntaxToken | undefined;
  pats(): Pat[];
  rBrackToken(): SyntaxToken | undefined;
}
/** Recognizes {@link SlicePat}. */
export const SlicePat: AstType<SlicePat> = node(Kind.SLICE_PAT);

/** A node of kind `PATH_PAT`. */
export interface PathPat extends SyntaxNode {
  readonly kind: typeof Kind.PATH_PAT;
  path(): Path | undefined;
}
/** Recognizes {@link PathPat}. */
export const PathPat: AstType<PathPat> = node(Kind.PATH_PAT);

/** A node of kind `OR_PAT`. */
export interface OrPat extends SyntaxNode {
  readonly kind: typeof Kind.OR_PAT;
  pats(): Pat[];
}
/** Recognizes {@link OrPat}. */
export const OrPat: AstType<OrPat> = node(Kind.OR_PAT);

/** A node of kind `BOX_PAT`. */
export interface BoxPat extends SyntaxNode {
  readonly kind: typeof Kind.BOX_PAT;
  boxToken(): SyntaxToken | undefined;
  pat(): Pat | undefined;
}
/** Recognizes {@link BoxPat}. */
export const BoxPat: AstType<BoxPat> = node(Kind.BOX_PAT);

/** A node of kind `REST_PAT`. */
export interface RestPat extends SyntaxNode {
  readonly kind: typeof Kind.REST_PAT;
  dot2Token(): SyntaxToken | undefined;
}
/** Recognizes {@link RestPat}. */
export const RestPat: AstType<RestPat> = node(Kind.REST_PAT);

/** A node of kind `MACRO_PAT`. */
export interface MacroPat extends SyntaxNode {
  readonly kind: typeof Kind.MACRO_PAT;
  macroCall(): MacroCall | undefined;
}
/** Recognizes {@link MacroPat}. */
export const MacroPat: AstType<MacroPat> = node(Kind.MACRO_PAT);

/** A node of kind `CONST_BLOCK_PAT`. */
export interface ConstBlockPat extends SyntaxNode {
  readonly kind: typeof Kind.CONST_BLOCK_PAT;
  constToken(): SyntaxToken | undefined;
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
