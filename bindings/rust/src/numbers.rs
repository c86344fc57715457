//! The number types that go in and come out. Long integers travel in hexadecimal, so a second GMP does no harm.

use num_bigint::{BigInt, Sign};
use num_rational::{BigRational, Ratio};

pub(crate) mod private {
    pub enum Exact {
        Small(i64),
        Double(f64),
        Text(String),
    }

    pub trait Sealed {
        fn exact(&self) -> Exact;
    }
}
use private::{Exact, Sealed};

/// An input, taken exactly: a primitive number, a big integer or rational, or text such as "0.1" and "22/7".
pub trait Number: Sealed {}
impl<T: Sealed + ?Sized> Number for T {}

impl<T: Sealed + ?Sized> Sealed for &T {
    fn exact(&self) -> Exact {
        (**self).exact()
    }
}

macro_rules! numbers {
    ($($kind:ty),+ => |$value:ident| $exact:expr) => {
        $(impl Sealed for $kind {
            fn exact(&self) -> Exact {
                let $value = self;
                $exact
            }
        })+
    };
}

numbers!(i8, i16, i32, u8, u16, u32 => |value| Exact::Small((*value).into()));
numbers!(i64 => |value| Exact::Small(*value));
numbers!(f64 => |value| Exact::Double(*value));
numbers!(f32 => |value| Exact::Double((*value).into()));
numbers!(str, String, u64, i128, u128, isize, usize => |value| Exact::Text(value.to_string()));
numbers!(Ratio<i32>, Ratio<i64> => |value| fraction(&(*value.numer()).into(), &(*value.denom()).into()));
numbers!(BigInt => |value| Exact::Text(format!("{value:#x}")));
numbers!(BigRational => |value| fraction(value.numer(), value.denom()));

/// `Ratio::new_raw` allows a negative denominator, and the library's text does not.
fn fraction(numerator: &BigInt, denominator: &BigInt) -> Exact {
    let sign = if numerator.sign() * denominator.sign() == Sign::Minus { "-" } else { "" };
    Exact::Text(format!("{sign}{:#x}/{:#x}", numerator.magnitude(), denominator.magnitude()))
}

/// The types of a [`Context`](crate::Context)'s results.
pub trait Numbers {
    /// An integer of any length.
    type Integer;
    /// A fraction of two of them.
    type Rational;
    /// From hexadecimal digits, perhaps after a minus sign.
    fn integer(digits: &str) -> Self::Integer;
    /// From coprime parts, the second of them positive.
    fn rational(numerator: Self::Integer, denominator: Self::Integer) -> Self::Rational;
}

/// Results as [`BigInt`] and [`BigRational`].
pub enum Num {}

impl Numbers for Num {
    type Integer = BigInt;
    type Rational = BigRational;

    fn integer(digits: &str) -> BigInt {
        BigInt::parse_bytes(digits.as_bytes(), 16).expect("hexadecimal digits")
    }

    fn rational(numerator: BigInt, denominator: BigInt) -> BigRational {
        BigRational::new_raw(numerator, denominator)
    }
}

/// Results as `rug::Integer` and `rug::Rational`.
#[cfg(feature = "rug")]
pub enum Rug {}

#[cfg(feature = "rug")]
impl Numbers for Rug {
    type Integer = rug::Integer;
    type Rational = rug::Rational;

    fn integer(digits: &str) -> rug::Integer {
        rug::Integer::from_str_radix(digits, 16).expect("hexadecimal digits")
    }

    fn rational(numerator: rug::Integer, denominator: rug::Integer) -> rug::Rational {
        (numerator, denominator).into()
    }
}

#[cfg(feature = "rug")]
numbers!(rug::Integer => |value| Exact::Text(format!("{value:#x}")));
#[cfg(feature = "rug")]
numbers!(rug::Rational => |value| Exact::Text(format!("{:#x}/{:#x}", value.numer(), value.denom())));
