//! Enums that list their own variants.

/// Declares an enum with a constant `ALL`, so that a new variant cannot be left out of it.
/// Variants that carry something follow in `and { … }`, and are not listed.
macro_rules! listed {
    ($(#[$about:meta])* $visibility:vis enum $name:ident { $($(#[$each:meta])* $variant:ident,)* } $(and { $($unlisted:tt)* })?) => {
        $(#[$about])*
        $visibility enum $name { $($(#[$each])* $variant,)* $($($unlisted)*)? }

        impl $name {
            /// Every variant, in the order of their declaration.
            pub(crate) const ALL: [Self; [$($name::$variant),*].len()] = [$(Self::$variant),*];
        }
    };
}
pub(crate) use listed;
