enum Light { Red, Amber(u8), Green { blinks: bool } }
enum Void {}

fn missing(light: Light, flag: bool, byte: u8, all: &[bool], text: &str, result: &Result<u8, Void>) {
    match light { Light::Red => {} }
  //^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error: missing Light::Amber(_) | Light::Green { .. }
    match &light { Light::Red | Light::Amber(_) | Light::Green { blinks: true } => {} }
  //^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error: missing &Light::Green { blinks: false }
    match Some(flag) { Some(_) if flag => {} None => {} }
  //^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error: missing Some(_)
    match (flag, flag) { (true, _) | (_, true) => {} }
  //^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error: missing (false, false)
    match byte { 0 | 2..=9 => {} }
  //^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error: missing 1 | 10..=u8::MAX
    match all { [] | [true, ..] => {} }
  //^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error: missing &[false, ..]
    match text { "a" => {} }
  //^^^^^^^^^^^^^^^^^^^^^^^^ error: missing &_
    match result { Ok(_) => {} }
  //^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error: missing &Err(_)
    match flag {}
  //^^^^^^^^^^^^^ error: missing false | true
}

const HALF: u8 = 128;

fn complete(byte: u8, letter: char, all: &[u8], pair: [bool; 2], result: Result<u8, Void>, void: Void) {
    match byte { 0..HALF => {} HALF..=u8::MAX => {} }
    match letter { '\0'..='\u{d7ff}' | '\u{e000}'.. => {} }
    match all { [] | [_] | [_, .., _] => {} }
    match pair { [true, ..] | [false, _] => {} }
    match result { Ok(_) => {} }
    match void {}
}
