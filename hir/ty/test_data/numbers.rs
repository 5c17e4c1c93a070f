fn takes(_: u16) {}

fn defaults() {
    let a = 1;
    //  ^ i32
    let b = 1.5 * 2.0;
    //  ^ f64
    let c = 3;
    //  ^ u16
    takes(c + 1);
    let d = 1u8 << 2u64;
    //  ^ u8
    let e = 7 as u64;
    //      ^ u64
    let f = 300;
    //  ^ i32
    let _ = f as u8;
}

fn through_references(x: &u32, y: &f32) {
    let a = x + 1;
    //  ^ u32
    let b = 2 * x;
    //  ^ u32
    let c = -y;
    //  ^ f32
    let d = x == &1;
    //  ^ bool
    //            ^ u32
}

const ROWS: usize = 2 * 3;

fn width<const N: usize>(row: [u8; N]) -> [bool; N] {
    [true; N]
}

fn lengths() {
    let a = [0u8; ROWS + 1];
    //  ^ [u8; 7]
    let b = width([1, 2]);
    //  ^ [bool; 2]
    let c = b"abc";
    //  ^ &[u8; 3]
    let i = 0;
    //  ^ usize
    let d = a[i];
    //  ^ u8
    let e = &a[1..];
    //  ^ &[u8]
}

enum Slot { First = 2, Second, Count }

fn computed_lengths() {
    let a = [0u8; Slot::Count as usize];
    //  ^ [u8; 4]
    let b = [0u8; std::mem::size_of::<u64>()];
    //  ^ [u8; 8]
}
