/** Whether dropping a value runs code. */
import { type Item, knownItem } from "../../def/mod.ts";
import { infer } from "../infer/infer.ts";
import { standardTypeName } from "../known.ts";
import { declaredType } from "../lower/items.ts";
import { implementsTrait, isCopy, normalize } from "../questions.ts";
import { allFields } from "../solve/builtin.ts";
import { substitute, type Ty, type Verdict } from "../ty.ts";

/** A type may hold ever larger types behind a `Box`. */
const MAX_TYPES = 2000;

const NEVER_DROPS = new Set(["ManuallyDrop", "MaybeUninit", "PhantomData", "NonNull"]);

/** Types whose own `Drop` only frees memory and drops their contents. */
// deno-fmt-ignore
const ONLY_FREES = new Set([
  "Box", "Vec", "String", "VecDeque", "LinkedList", "BinaryHeap", "HashMap", "HashSet", "BTreeMap", "BTreeSet",
  "PathBuf", "OsString", "CString",
]);

export function implementsDrop(ty: Ty, owner: Item): Verdict {
  const trait = knownItem(owner.crate, "core::ops::Drop");
  return trait ? implementsTrait(ty, trait, [], owner) : "unknown";
}

export function needsDrop(ty: Ty, owner: Item): Verdict {
  return findDrop(ty, owner, true);
}

/** Whether dropping may do more than free memory, so that a program can tell when it happens. */
export function hasSignificantDrop(ty: Ty, owner: Item): Verdict {
  return findDrop(ty, owner, false);
}

function findDrop(root: Ty, owner: Item, countsFreeing: boolean): Verdict {
  const types = new Set([root]);
  let verdict: Verdict = "no";
  for (const ty of types) {
    if (types.size > MAX_TYPES) return "unknown";
    const parts = droppedParts(ty, owner, countsFreeing);
    if (parts === "yes") return "yes";
    if (parts === "unknown") verdict = "unknown";
    else for (const part of parts) types.add(part);
  }
  return verdict;
}

function droppedParts(ty: Ty, owner: Item, countsFreeing: boolean): readonly Ty[] | "yes" | "unknown" {
  switch (ty.kind) {
    case "tuple":
      return ty.args;
    case "array":
    case "slice":
      return [ty.inner];
    case "adt": {
      const name = standardTypeName(ty);
      if (NEVER_DROPS.has(name) || isCopy(ty, owner) === "yes") return [];
      if (ONLY_FREES.has(name)) return countsFreeing ? "yes" : ty.args.slice(0, name.endsWith("Map") ? 2 : 1);
      // The count of an `Rc` can be read, so dropping one shows.
      if (name === "Rc" || name === "Arc" || name === "Weak") return "yes";
      const own = name === "Option" || name === "Result" ? "no" : implementsDrop(ty, owner);
      if (own !== "no") return own;
      if (ty.item.kind === "union") return [];
      return allFields(ty.item).map((field) => normalize(substitute(declaredType(field), ty.args), owner));
    }
    case "closure": {
      const inference = infer(ty.item);
      const isCurrent = inference.isCertain && inference.body.exprs[ty.expr.id] === ty.expr;
      const captures = isCurrent ? inference.closure(ty.expr)?.captures : undefined;
      return captures?.filter(({ mode }) => mode === "move").map(({ type }) => type) ?? "unknown";
    }
    case "param":
    case "projection":
    case "opaque":
      return isCopy(ty, owner) === "yes" ? [] : "unknown";
    case "unknown":
    case "dyn":
    case "future":
      return "unknown";
    default:
      return [];
  }
}
