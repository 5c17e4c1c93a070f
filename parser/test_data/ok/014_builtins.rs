fn f() {
    builtin # format_args("{a}", a = 1);
    builtin # offset_of(S, a.0.1);
    builtin # asm("nop", x = inout(reg) a => b, options(pure));
}
