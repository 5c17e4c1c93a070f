/** The one file of the playground. */

export const PATH = "/playground/main.rs";
export const URI = `file://${PATH}`;

export const EXAMPLE = `use std::collections::HashMap;

/// How often a word occurs.
struct Tally {
    word: String,
    count: usize,
}

fn tally(text: &str) -> Vec<Tally> {
    let mut counts = HashMap::new();
    for word in text.split_whitespace() {
        *counts.entry(word).or_insert(0) += 1;
    }
    counts
        .into_iter()
        .map(|(word, count)| Tally { word: word.to_string(), count })
        .collect()
}

fn main() {
    let pigments = "red ochre yellow ochre";
    for Tally { word, count } in tally(pigments) {
        println!("{word}: {count}");
    }
}
`;
