fn union() { let (auto, default, raw, safe, macro_rules, r#fn) = union(&raw); }
