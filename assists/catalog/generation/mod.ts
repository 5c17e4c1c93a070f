import type { Family } from "../../assist.ts";
import { generateDelegateMethods } from "./generate_delegate_methods.ts";
import { generateDelegateTrait } from "./generate_delegate_trait.ts";
import { generateDerive } from "./generate_derive.ts";
import { generateEnumIsMethod } from "./generate_enum_is_method.ts";
import { generateFromImplForEnum } from "./generate_from_impl_for_enum.ts";
import { generateFunction } from "./generate_function.ts";
import { generateGetter } from "./generate_getter.ts";
import { generateImpl } from "./generate_impl.ts";
import { generateNew } from "./generate_new.ts";
import { generateSetter } from "./generate_setter.ts";
import { generateTraitImpl } from "./generate_trait_impl.ts";
import { replaceDeriveWithManualImpl } from "./replace_derive_with_manual_impl.ts";

export const generation: Family = {
  title: "Generating code",
  assists: [
    generateDelegateMethods,
    generateDelegateTrait,
    generateDerive,
    generateEnumIsMethod,
    generateFromImplForEnum,
    generateFunction,
    generateGetter,
    generateImpl,
    generateNew,
    generateSetter,
    generateTraitImpl,
    replaceDeriveWithManualImpl,
  ],
};
