//# assist: add_missing_match_arms
//# title: (Fill match arms|Add (\d+ )?missing match arm)
//# expect: applies
//# trap: a new arm that binds a field moves it out from behind a reference, and the last arm lacks its comma
//# before: broken
mod post { pub enum Mail { Letter { text: String }, Parcel(String, u8), r#Box, Card } }
fn weight(mail: &post::Mail) -> u8 {
    match $0*mail {
        post::Mail::Card => 1 // light
    }
}
fn main() { println!("{}", weight(&post::Mail::Card)); }
