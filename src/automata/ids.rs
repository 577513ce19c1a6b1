//! Dense typed indices for states and symbols.

macro_rules! dense_index {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(u32);

        impl $name {
            pub const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            pub const fn index(self) -> usize {
                self.0 as usize
            }

            /// The first `count` indices, in order.
            pub fn all(
                count: usize,
            ) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
                (0..count as u32).map(Self)
            }
        }
    };
}

dense_index! {
    /// A state: the index of its row.
    StateId
}

dense_index! {
    /// A symbol: its index in an alphabet.
    Symbol
}

/// What a move reads: a symbol, or `None` for an ε-move.
pub type Label = Option<Symbol>;

pub type Word = Vec<Symbol>;
