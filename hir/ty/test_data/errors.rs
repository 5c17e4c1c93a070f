mod inner {
    pub struct Secret {
        hidden: u8,
        pub open: u8,
    }

    impl Secret {
        const LIMIT: u8 = 1;
        fn peek(&self) {}
    }
}

struct Point {
    x: i32,
    y: i32,
}

fn add(a: u8, b: u8) -> u8 { a }

fn members(point: Point, secret: inner::Secret) {
    let _ = point.z;
    //      ^^^^^^^ error: unresolvedField on Point
    let _ = point.length();
    //      ^^^^^^^^^^^^^^ error: unresolvedMethod on Point
    let _ = Point::new();
    //      ^^^^^^^^^^ error: unresolvedAssociatedItem
    let _ = secret.hidden;
    //      ^^^^^^^^^^^^^ error: private
    let _ = secret.peek();
    //      ^^^^^^^^^^^^^ error: private
    let _ = inner::Secret::LIMIT;
    //      ^^^^^^^^^^^^^^^^^^^^ error: private
    let _ = Point { x: 1 };
    //      ^^^^^^^^^^^^^^ error: missing y
    let _ = Point { x: 1, z: 2 };
    //      ^^^^^^^^^^^^^^^^^^^^ error: noSuchField
    let Point { x } = point;
    //  ^^^^^^^^^^^ error: missing y
    let _ = add(1);
    //      ^^^^^^ error: argumentCount
    let _ = point();
    //      ^^^^^^^ error: notCallable
}

fn mismatches(flag: bool, owned: String) -> u8 {
    let _: u8 = "a";
    //          ^^^ error: expected u8, found &str
    let _: &str = owned;
    //            ^^^^^ error: expected &str, found String
    let _: Option<u8> = Some('a');
    //                       ^^^ error: expected u8, found char
    let _ = if flag { 1u8 } else { flag };
    //                             ^^^^ error: expected u8, found bool
    let _ = 1u8 + 1u16;
    //            ^^^^ error: expected u8, found u16
    if let Some(_) = flag {}
    //     ^^^^^^^ error: expected bool, found Option<{unknown}>
    if flag { return; }
    //        ^^^^^^ error: expected u8, found ()
    0
}

fn no_tail() -> u8 { 1; }
//                 ^^^^^^ error: expected u8, found ()

fn literals() {
    let _: u8 = 256;
    //          ^^^ error: literalOutOfRange
    let _: i8 = -128;
    let _: i8 = -129;
    //          ^^^^ error: literalOutOfRange
    let _ = 3_000_000_000;
    //      ^^^^^^^^^^^^^ error: literalOutOfRange
    let _ = 1e39f32;
    //      ^^^^^^^ error: literalOutOfRange
}

static mut COUNT: u8 = 0;
unsafe fn danger() { COUNT += 1; }
union Bits { number: u8, flag: bool }

fn unsafety(pointer: *const u8, mut bits: Bits) {
    let _ = danger();
    //      ^^^^^^^^ error: missingUnsafe
    let _ = *pointer + COUNT;
    //      ^^^^^^^^ error: missingUnsafe
    //                 ^^^^^ error: missingUnsafe
    let _ = &raw const COUNT;
    bits.number = bits.number;
    //            ^^^^^^^^^^^ error: missingUnsafe
    unsafe { (|| danger())() }
}

fn numbers() {
    let n = 1;
    let _ = n.absent();
    //      ^^^^^^^^^^ error: unresolvedMethod on i32
    let _: u32 = -1;
    //           ^^ error: literalOutOfRange
}
