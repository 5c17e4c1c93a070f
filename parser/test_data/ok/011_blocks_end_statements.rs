fn f() { {} - 1; unsafe {} (a); match a {}.b(); const {} [a] }
