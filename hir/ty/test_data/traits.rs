trait Convert<T> {
    fn convert(self) -> T;
}

impl Convert<char> for u8 {
    fn convert(self) -> char { 'a' }
}

impl<T: Convert<U>, U> Convert<Option<U>> for Option<T> {
    fn convert(self) -> Option<U> { None }
}

fn only_one_impl_fits() {
    let a = Some(1u8).convert();
    //  ^ Option<char>
}

fn goals_wait() {
    let source = Default::default();
    let result = Convert::convert(source);
    //  ^^^^^^ char
    let _: u8 = source;
}

trait Store {
    type Key: Into<u64>;
    type View<'a, T> where Self: 'a;
    fn key(&self) -> Self::Key;
    fn view<T>(&self, value: T) -> Self::View<'_, T>;
}

trait ByteStore: Store<Key = u8> {}

struct Memory;

impl Store for Memory {
    type Key = u32;
    type View<'a, T> = (&'a str, T);
    fn key(&self) -> Self::Key { 0 }
    //                           ^ u32
    fn view<T>(&self, value: T) -> Self::View<'_, T> { ("", value) }
}

fn associated<S: Store, B: ByteStore>(store: S, bytes: B) {
    let a = store.key().into();
    //  ^ u64
    let b = bytes.key();
    //  ^ u8
    let c = Memory.view(true);
    //  ^ (&str, bool)
}

fn nested_bounds<I>(mut rows: I, mut object: Box<dyn Iterator<Item = u8> + Send>)
where
    I: Iterator<Item: Iterator<Item = char>>,
{
    let a = rows.next().unwrap().next();
    //  ^ Option<char>
    let b = object.next();
    //  ^ Option<u8>
    let c = &*object;
    //  ^ &(dyn Iterator<Item = u8> + Send)
}
