use std::collections::HashMap;

fn chains(words: Vec<String>) {
    let lengths: Vec<_> = words.iter().map(|s| s.len()).collect();
    //  ^^^^^^^ Vec<usize>
    //                                      ^ &String
    let total = lengths.iter().filter(|n| **n > 1).sum::<usize>();
    //  ^^^^^ usize
    //                                 ^ &&usize
    let first = words.first().map(String::as_str);
    //  ^^^^^ Option<&str>
    let folded = lengths.iter().fold(0u64, |sum, n| sum + *n as u64);
    //  ^^^^^^ u64
    //                                      ^^^ u64
    for (index, word) in words.iter().enumerate() {}
    //   ^^^^^ usize
    //          ^^^^ &String
    for word in words {}
    //  ^^^^ String
    for n in 0..10 {}
    //  ^ i32
}

fn later_uses_settle_earlier_types() {
    let mut counts = HashMap::new();
    //      ^^^^^^ HashMap<&str, u8>
    *counts.entry("a").or_insert(0) += 1u8;
    let mut list = Vec::new();
    //      ^^^^ Vec<char>
    list.push('a');
    let nested = vec![vec![1], vec![]];
    //  ^^^^^^ Vec<Vec<i32>>
}

fn evens(limit: u32) -> impl Iterator<Item = u32> {
    (0..limit).filter(|n| n % 2 == 0)
}

fn opaque() {
    let all = evens(4);
    //  ^^^ impl Iterator<Item = u32>
    let last = all.last();
    //  ^^^^ Option<u32>
}

fn generic<I: IntoIterator>(items: I, names: impl Iterator<Item = char>) {
    let mut iterator = items.into_iter();
    //      ^^^^^^^^ <I as IntoIterator>::IntoIter
    let item = iterator.next();
    //  ^^^^ Option<<I as IntoIterator>::Item>
    let same = names;
    //  ^^^^ impl Iterator<Item = char>
}

fn bounded<I: Iterator>(mut items: I)
where
    I::Item: Clone,
{
    let item = items.next();
    //  ^^^^ Option<impl Clone>
}

fn index_is_coerced(sizes: HashMap<String, u8>, names: &[String]) {
    for name in &names.iter().collect::<Vec<_>>() {
        let size = sizes[*name];
        //  ^^^^ u8
    }
}

#[derive(PartialEq, Eq, Hash)]
struct Key;

fn key_is_coerced(sizes: HashMap<Key, u8>, keys: &[Key]) {
    for key in &keys.iter().collect::<Vec<_>>() {
    //  ^^^ &&Key
        let size = sizes[key];
        //  ^^^^ u8
    }
}

fn bounded_by_itself<I: Iterator>(mut items: I)
where
    I::Item: IntoIterator<Item = u8> + PartialEq<Vec<I::Item>>,
{
    let item = items.next();
    //  ^^^^ Option<impl IntoIterator + PartialEq<Vec<<I as Iterator>::Item>>>
}
