fn plain() {}
pub(crate) const unsafe extern "C" fn all<'a, T>(#[cfg(a)] (x, y): (u8, u8), ...) -> &'a T where T: 'a;
impl S {
    async fn by_reference(&'a mut self) {}
    default fn typed(mut self: Box<Self>) {}
}
