// Three mistakes, for `ochre check examples/mistakes.rs`.

fn main() {
    let pigment = r#"red "ochre""##;
    let palette = '\u{D800}';
    let count = 2
    println!("{pigment} {palette} {count}");
}
