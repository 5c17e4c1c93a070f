enum Shape {
    Dot,
    Circle(f32),
    Rectangle { width: u8, height: u16 },
}

impl Shape {
    fn modes(&mut self, pair: &(u8, String), all: &[char], fixed: [u8; 4]) {
        match self {
            Self::Dot => {}
            Self::Circle(radius) => {}
            //           ^^^^^^ &mut f32
            Shape::Rectangle { width, .. } => {}
            //                 ^^^^^ &mut u8
        }
        let (a, b) = pair;
        //   ^ &u8
        //      ^ &String
        let &(c, ref d) = pair;
        //    ^ u8
        //           ^ &String
        if let [first, rest @ ..] = all {}
        //      ^^^^^ &char
        //             ^^^^ &[char]
        let [_, tail @ ..] = fixed;
        //      ^^^^ [u8; 3]
        let (.., last) = (1, 'a', true);
        //       ^^^^ bool
        let Some(n @ 1..=9) = Some(c) else { return };
        //       ^ u8
    }
}

fn assignments() {
    let (a, b);
    //   ^ u8
    //      ^ char
    (a, _, b) = (1u8, 2, 'c');
}
