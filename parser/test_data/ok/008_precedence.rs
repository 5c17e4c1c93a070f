fn f() {
    a = b += c..d || e && f == g | h ^ i & j << k + l * -m as u8;
    a - b - c;
    &raw const *a?.b[0];
}
