import type { Family } from "../../assist.ts";
import { addMissingMatchArms } from "./add_missing_match_arms.ts";
import { convertLetElseToMatch } from "./convert_let_else_to_match.ts";
import { convertMatchToLetElse } from "./convert_match_to_let_else.ts";
import { convertToGuardedReturn } from "./convert_to_guarded_return.ts";
import { invertIf } from "./invert_if.ts";
import { mergeMatchArms } from "./merge_match_arms.ts";
import { mergeNestedIf } from "./merge_nested_if.ts";
import { moveGuardToArmBody } from "./move_guard_to_arm_body.ts";
import { replaceIfLetWithMatch } from "./replace_if_let_with_match.ts";
import { replaceMatchWithIfLet } from "./replace_match_with_if_let.ts";
import { unwrapBlock } from "./unwrap_block.ts";

export const branches: Family = {
  title: "Branches and blocks",
  assists: [
    addMissingMatchArms,
    convertLetElseToMatch,
    convertMatchToLetElse,
    convertToGuardedReturn,
    invertIf,
    mergeMatchArms,
    mergeNestedIf,
    moveGuardToArmBody,
    replaceIfLetWithMatch,
    replaceMatchWithIfLet,
    unwrapBlock,
  ],
};
