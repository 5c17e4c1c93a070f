fn foo
