//# assist: fill_missing_fields
//# title: Fill struct fields
//# expect: applies
//# trap: a local with the name of a field is moved, although it is used afterwards
//# before: broken
struct Label { text: String, r#type: u8, size: u8 }
fn print(text: String, size: u16) {
    let label = $0Label {
        r#type: 1 // plain
    };
    println!("{text} {size} {}", label.size);
}
fn main() { let _ = print; }
