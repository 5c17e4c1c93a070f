use std::fmt::Debug;
use std::rc::Rc;

fn text(_: &str) {}
fn bytes(_: &[u8]) {}
fn one(n: u8) -> u8 { n }
fn two(n: u8) -> u8 { n }

trait Base {}
trait Derived: Base {}

fn references(owned: String, shared: Rc<String>, mut list: Vec<u8>, derived: &dyn Derived) {
    text(&owned);
    text(&&shared);
    bytes(&mut list);
    bytes(&[1, 2]);
    //      ^ u8
    let pointer: *const u8 = &list[0];
    let base: &dyn Base = derived;
    let boxed: Box<dyn Debug> = Box::new(1u8);
    //                          ^^^^^^^^^^^^^ Box<u8>
    let wrapped: Option<Box<dyn Debug>> = Some(Box::new('a'));
    let rows: Vec<&[u8]> = vec![b"a", b"bc"];
}

fn branches(flag: bool, owned: &String) -> u8 {
    let a = if flag { one } else { two };
    //  ^ fn(u8) -> u8
    let b = if flag { owned } else { "literal" };
    //  ^ &str
    let c = match flag { true => 'a', false => return 0 };
    //  ^ char
    let d = loop { if flag { break 1; } };
    //  ^ u8
    let e = 'found: { if flag { break 'found 1i8; } 2 };
    //  ^ i8
    let f = one;
    //  ^ fn one(u8) -> u8
    if flag { return d; }
    panic!();
}
