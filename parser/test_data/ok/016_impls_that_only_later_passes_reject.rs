impl !Trait {}
impl !! {}
impl ! {}
