fn f() { if let A = a && b {} }
