//# assist: replace_match_with_if_let replace_if_let_with_match invert_if move_guard_to_arm_body convert_match_to_let_else convert_let_else_to_match convert_to_guarded_return unwrap_block add_braces convert_for_loop_with_for_each convert_iter_for_each_to_for desugar_try_expr_match replace_unwrap_with_match wrap_return_type_in_result add_explicit_type add_return_type merge_match_arms flip_binexpr
//# edition: 2021 2024
use std::{cell::RefCell, collections::HashMap, fmt::Debug, future::Future, pin::pin, rc::Rc, task};
struct Node { value: u8, next: Option<Box<Node>> }
struct Lease<'a>(&'a str);
impl Drop for Lease<'_> { fn drop(&mut self) {} }
impl Debug for Lease<'_> { fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result { Ok(()) } }
fn show(value: impl Debug) { println!("{value:?}"); }
fn leased(text: &str) -> Result<usize, Lease<'_>> { Ok(text.len()) }
fn error_borrows_local() -> usize { let text = String::from("a"); leased(&text).unwrap() }
fn error_borrows_assigned() { let mut text = String::from("a"); text = leased(&text).unwrap().to_string(); show(text); }
fn walk(mut node: &mut Node) { for _ in 0..1 { node = node.next.as_mut().unwrap(); } node.value += 1; }
fn gather(rows: &mut [u8; 2], out: &mut Vec<u8>) { let mut seen = Vec::new(); for row in rows.iter_mut() { seen.push(row); } out.push(*seen[0]); }
fn keep_last() { let mut text = String::new(); let mut last = ""; for _ in 0..1 { text.push('a'); last = &text; } show(last); }
fn keep_all() { let (mut count, fixed) = (0, [1, 2]); let mut all = Vec::new(); for index in 0..2 { count += 1; all.push(&fixed[index]); } show((count, all)); }
fn through_deref(shared: Rc<RefCell<Vec<u8>>>) { for n in shared.borrow().iter() { show(n); } }
fn entry(map: &mut HashMap<u8, u8>) { match map.get_mut(&1) { Some(n) if *n > 1 => *n = 0, _ => { map.insert(1, 5); } } }
fn entry_chain(map: &mut HashMap<u8, u8>) { if let Some(n) = map.get(&2) { show(n); } else if map.insert(2, 1).is_none() { show(0); } }
fn by_ref(mut slot: Option<String>) { let Some(ref mut text) = slot else { return }; text.push('a'); show(slot); }
fn by_ref_match(mut slot: Option<String>) { let text = match slot { Some(ref mut it) => it, None => return }; text.push('a'); show(slot); }
fn reborrowed(slot: Option<&mut u8>) { let n = match slot { Some(it) => it, None => return }; *n += 1; }
fn coerced(slot: Option<&String>) { let text: &str = match slot { Some(it) => it, None => return }; show(text.len()); }
fn unsized_arms(on: bool) { let shown: &dyn Debug = match on { true => &1, false => &"a" }; show(shown); }
fn joined_arms(on: bool, list: &Vec<u8>) { let part = if on { &list[..] } else { &[1, 2] }; show(part); }
fn joined_functions(on: bool) { let call = if on { u8::min } else { u8::max }; show(call(1, 2)); }
fn joined_boxes(on: bool) { let boxed = if on { Box::new(1) as Box<dyn Debug> } else { Box::new("a") }; show(boxed); }
fn joined_nested(on: bool) { let boxed = if on { Some(Box::new(1) as Box<dyn Debug>) } else { None }; show(boxed); }
fn joined_derefs(on: bool, text: &String) { let part = if on { "a" } else { text }; show(part); }
fn joined_match(slot: Option<&String>) { let part = match slot { None => "a", Some(text) => text }; show(part); }
fn extended(on: bool) { let text = if on { &String::from("a") } else { &String::new() }; show(text); }
fn closure_types(on: bool) { let pick = |n: u8| if on { n } else { 0 }; let get = |list: &[u8]| list.len(); show((pick(1), get(&[1]))); }
fn closure_borrows(words: &[String]) { show(words.iter().map(|word| word.as_str()).max_by_key(|word| word.len())); }
fn closure_keys(mut pairs: Vec<(u8, &str)>) { pairs.sort_by_key(|pair| pair.1); pairs.retain(|(n, _)| *n > 0); show(pairs); }
fn generic<I: Iterator, const N: usize>(mut items: I, fixed: [u8; N], other: impl Debug) where I::Item: Debug {
    let (first, copy) = (items.next(), fixed);
    let moved = other;
    show((first, copy, moved));
}
fn object<'a>(text: &'a str) { let boxed = Box::new(text) as Box<dyn Debug + 'a>; let outer = &boxed; show(outer); }
fn late_start(on: bool) { let n; if on { n = 1; } else { n = 2; } show(n); }
fn partial(node: Node) -> u8 { let rest = match node.next { Some(it) => it, None => return node.value }; rest.value + node.value }
fn guard_takes(slot: Option<String>, on: bool) -> Option<String> { match slot { Some(text) if on => Some(text + "!"), other => other } }
fn guard_keeps(slot: Option<String>, on: bool) { match slot { Some(text) if on => show(text), _ => show(&slot) } }
async fn later(n: u8) -> u8 { if n > 1 { return 1; } n }
async fn waits(slot: Option<u8>) -> Option<u8> {
    for n in 0..2 { show(later(n).await); }
    let inner = async { Some(slot? + later(3).await) };
    inner.await
}
fn finish<T>(future: impl Future<Output = T>) -> T {
    let task::Poll::Ready(value) = pin!(future).poll(&mut task::Context::from_waker(task::Waker::noop())) else { panic!() };
    value
}
fn list() -> Node { Node { value: 1, next: Some(Box::new(Node { value: 2, next: None })) } }
fn main() {
    for on in [true, false] {
        let (text, mut map) = (String::from("b"), HashMap::from([(1, on as u8 * 2)]));
        entry(&mut map); entry_chain(&mut map); show((map[&1], map[&2])); by_ref(on.then(String::new)); by_ref_match(on.then(String::new));
        coerced(on.then_some(&text)); unsized_arms(on); joined_arms(on, &vec![3]); joined_functions(on); joined_boxes(on);
        joined_nested(on); joined_derefs(on, &text); joined_match(on.then_some(&text)); extended(on); closure_types(on); late_start(on);
        show(guard_takes(Some(String::new()), on)); guard_keeps(Some(String::new()), on); show(finish(waits(on.then_some(1))));
    }
    show(error_borrows_local()); error_borrows_assigned(); walk(&mut list()); gather(&mut [1, 2], &mut vec![]); keep_last(); keep_all();
    through_deref(Rc::new(RefCell::new(vec![1]))); reborrowed(Some(&mut 1)); closure_borrows(&[String::new()]); closure_keys(vec![(1, "a")]);
    generic(0..2, [1], "a"); object("a"); show(partial(list()));
}
