//! The library's vectors and buffers, which callers never see.

use std::ptr::null;

use crate::handle::{c_string, int64, Handle, Raw};
use crate::numbers::private::Exact;
use crate::{sys, Number, Numbers, Result};

pub(crate) type Vector = Handle<sys::dioph_vector>;
pub(crate) type Buffer = Handle<sys::dioph_buffer>;

/// An `mpq_srcptr`, with the vector that it is borrowed from.
pub(crate) struct Scalar {
    pub(crate) pointer: sys::mpq_srcptr,
    _owner: Option<Vector>,
}

impl Buffer {
    pub(crate) fn bytes(&self) -> &[u8] {
        let (data, size) = unsafe { (sys::dioph_buffer_data(self.get()), sys::dioph_buffer_size(self.get())) };
        unsafe { std::slice::from_raw_parts(data.cast(), size as usize) }
    }
}

impl Raw {
    pub(crate) fn buffer(&self) -> Result<Buffer> {
        Handle::make(sys::dioph_buffer_free, |made| self.call(|c| unsafe { sys::dioph_buffer_new(c, made) }))
    }

    pub(crate) fn zeros(&self, size: usize) -> Result<Vector> {
        Handle::make(sys::dioph_vector_free, |made| {
            self.call(|c| unsafe { sys::dioph_vector_new(c, int64(size), made) })
        })
    }

    pub(crate) fn vector(&self, values: impl IntoIterator<Item = impl Number>) -> Result<Vector> {
        let values: Vec<_> = values.into_iter().collect();
        let vector = self.zeros(values.len())?;
        let v = vector.get();
        for (i, value) in (0..).zip(values) {
            match value.exact() {
                Exact::Small(value) => self.call(|c| unsafe { sys::dioph_vector_set_int64(c, v, i, value) })?,
                Exact::Double(value) => self.call(|c| unsafe { sys::dioph_vector_set_double(c, v, i, value) })?,
                Exact::Text(text) => {
                    let text = c_string(text)?;
                    self.call(|c| unsafe { sys::dioph_vector_set_text(c, v, i, text.as_ptr()) })?
                }
            }
        }
        Ok(vector)
    }

    /// NULL for `None`.
    pub(crate) fn scalar(&self, value: Option<impl Number>) -> Result<Scalar> {
        let mut pointer = null();
        let owner = value.map(|value| self.vector([value])).transpose()?;
        if let Some(owner) = &owner {
            self.call(|c| unsafe { sys::dioph_vector_get_mpq(c, owner.get(), 0, &mut pointer) })?;
        }
        Ok(Scalar { pointer, _owner: owner })
    }

    /// Passes the hexadecimal numerator and denominator of each entry to `convert`. NULL has no entries.
    fn entries<T>(&self, vector: *const sys::dioph_vector, convert: impl Fn(&str, &str) -> T) -> Result<Vec<T>> {
        let buffer = self.buffer()?;
        let entry = |i| {
            self.call(|c| unsafe { sys::dioph_vector_get_text(c, vector, i, 16, buffer.get()) })?;
            let text = String::from_utf8_lossy(buffer.bytes()).replace("0x", "");
            let (numerator, denominator) = text.split_once('/').unwrap_or((&text, "1"));
            Ok(convert(numerator, denominator))
        };
        (0..unsafe { sys::dioph_vector_size(vector) }).map(entry).collect()
    }

    pub(crate) fn integers<N: Numbers>(&self, vector: *const sys::dioph_vector) -> Result<Vec<N::Integer>> {
        self.entries(vector, |numerator, _| N::integer(numerator))
    }

    /// The only entry of a vector.
    pub(crate) fn integer<N: Numbers>(&self, vector: &Vector) -> Result<N::Integer> {
        Ok(self.integers::<N>(vector.get())?.remove(0))
    }

    pub(crate) fn rationals<N: Numbers>(&self, vector: *const sys::dioph_vector) -> Result<Vec<N::Rational>> {
        self.entries(vector, |numerator, denominator| N::rational(N::integer(numerator), N::integer(denominator)))
    }

    /// `None` for NULL.
    pub(crate) fn borrowed<N: Numbers>(&self, value: sys::mpq_srcptr) -> Result<Option<N::Rational>> {
        if value.is_null() {
            return Ok(None);
        }
        let vector = self.zeros(1)?;
        self.call(|c| unsafe { sys::dioph_vector_set_mpq(c, vector.get(), 0, value) })?;
        Ok(self.rationals::<N>(vector.get())?.pop())
    }
}
