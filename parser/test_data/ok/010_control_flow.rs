fn f() {
    if let A = a && b {} else if { c } {} else {}
    'a: while a { break 'a 1; }
    for a in 0.. { continue }
    match a { | A if let B = b => {} _ => return, }
    let A = a else { loop {} };
}
