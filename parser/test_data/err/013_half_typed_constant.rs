const A: u8 =
const B: u8 = 1;
