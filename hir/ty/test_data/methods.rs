use std::ops::{Add, Deref, DerefMut, Index};

#[derive(Clone)]
struct Inner {
    size: u8,
}
struct Outer(Inner);

impl Inner {
    fn name(&self) -> u8 { 0 }
    fn grow(&mut self) {}
    fn boxed(self: Box<Self>) {}
}

impl Deref for Outer {
    type Target = Inner;
    fn deref(&self) -> &Inner { &self.0 }
}

impl DerefMut for Outer {
    fn deref_mut(&mut self) -> &mut Inner { &mut self.0 }
}

trait Named {
    fn name(self) -> char where Self: Sized { 'a' }
    fn title(&self) {}
}

impl Named for Inner {
    fn title(&self) {}
}

fn order(mut outer: Outer, inner: Inner, boxed: Box<Inner>, object: &dyn Named) {
    let a = outer.size;
    //  ^ u8
    (&inner).name();
  //^^^^^^^^^^^^^^^ calls Inner::name
    inner.title();
  //^^^^^^^^^^^^^ calls <Inner as Named>::title
    object.title();
  //^^^^^^^^^^^^^^ calls Named::title
    outer.clone();
  //^^^^^^^^^^^^^ Inner
    (*outer).grow();
   //^^^^^^ calls <Outer as DerefMut>::deref_mut
    boxed.boxed();
  //^^^^^^^^^^^^^ calls Inner::boxed
    inner.name();
  //^^^^^^^^^^^^ calls Named::name
}

struct Wrapper<T>(T);

impl Wrapper<u8> {
    fn get(&self) -> u8 { self.0 }
}

impl Wrapper<char> {
    const ZERO: Self = Self('0');
    fn get(&self) -> char { self.0 }
}

impl Add<char> for Wrapper<u8> {
    type Output = bool;
    fn add(self, _: char) -> bool { true }
}

impl<T> Index<&str> for Wrapper<T> {
    type Output = T;
    fn index(&self, _: &str) -> &T { &self.0 }
}

fn by_arguments(key: String) {
    let a = Wrapper::ZERO.get();
    //  ^ char
    let b = Wrapper(1u8) + 'a';
    //  ^ bool
    //      ^^^^^^^^^^^^^^^^^^ calls <Wrapper<u8> as Add>::add
    let c = Wrapper(1f32)[&key];
    //  ^ f32
    let d = <Inner as Named>::title;
    //      ^^^^^^^^^^^^^^^^^^^^^^^ calls <Inner as Named>::title
}
