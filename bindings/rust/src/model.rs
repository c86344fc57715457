//! Building and changing a model.

use std::ffi::CString;
use std::ops::{RangeFrom, RangeFull, RangeInclusive, RangeToInclusive};
use std::ptr::{null, null_mut};

use crate::handle::{c_string, int64, Handle, Raw};
use crate::vector::{Scalar, Vector};
use crate::{sys, Number, Result};

/// The values that a variable takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
#[allow(missing_docs)]
pub enum Kind {
    Integer = sys::DIOPH_INTEGER,
    Continuous = sys::DIOPH_CONTINUOUS,
}

/// The direction of an objective.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
#[allow(missing_docs)]
pub enum Sense {
    Minimize = sys::DIOPH_MINIMIZE,
    Maximize = sys::DIOPH_MAXIMIZE,
}

/// The bounds of a variable or the sides of a row: `a..=b`, `a..`, `..=b`, `..` or a pair of options.
pub trait Bounds {
    /// The type of the ends.
    type End: Number;
    /// The lower and the upper end.
    fn ends(self) -> (Option<Self::End>, Option<Self::End>);
}

macro_rules! bounds {
    ($range:ty, |$value:ident| $ends:expr) => {
        impl<T: Number> Bounds for $range {
            type End = T;
            fn ends(self) -> (Option<T>, Option<T>) {
                let $value = self;
                $ends
            }
        }
    };
}

bounds!((Option<T>, Option<T>), |pair| pair);
bounds!(RangeFrom<T>, |range| (Some(range.start), None));
bounds!(RangeToInclusive<T>, |range| (None, Some(range.end)));
bounds!(RangeInclusive<T>, |range| {
    let (lower, upper) = range.into_inner();
    (Some(lower), Some(upper))
});

impl Bounds for RangeFull {
    type End = i64;
    fn ends(self) -> (Option<i64>, Option<i64>) {
        (None, None)
    }
}

fn scalars(raw: &Raw, bounds: impl Bounds) -> Result<(Scalar, Scalar)> {
    let (lower, upper) = bounds.ends();
    Ok((raw.scalar(lower)?, raw.scalar(upper)?))
}

fn sparse(raw: &Raw, terms: impl IntoIterator<Item = (usize, impl Number)>) -> Result<(Vec<i64>, Vector)> {
    let (columns, values): (Vec<_>, Vec<_>) = terms.into_iter().map(|(column, value)| (int64(column), value)).unzip();
    Ok((columns, raw.vector(values)?))
}

fn pointer_to(name: &CString) -> *const std::os::raw::c_char {
    if name.as_bytes().is_empty() {
        null()
    } else {
        name.as_ptr()
    }
}

/// A mixed-integer program with exact rational data. An empty name asks for a made-up one.
pub struct Model(pub(crate) Handle<sys::dioph_model>);

impl Default for Model {
    fn default() -> Self {
        Self::make(|made| Raw::new().call(|c| unsafe { sys::dioph_model_new(c, made) })).expect("out of memory")
    }
}

impl Clone for Model {
    fn clone(&self) -> Self {
        Self::make(|made| Raw::new().call(|c| unsafe { sys::dioph_model_copy(c, self.0.get(), made) }))
            .expect("out of memory")
    }
}

impl std::fmt::Debug for Model {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter
            .debug_struct("Model")
            .field("variables", &self.variable_count())
            .field("rows", &self.row_count())
            .finish()
    }
}

impl Model {
    pub(crate) fn make(make: impl FnOnce(*mut *mut sys::dioph_model) -> Result<()>) -> Result<Self> {
        Handle::make(sys::dioph_model_free, make).map(Self)
    }

    /// A model with no variables.
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of variables.
    pub fn variable_count(&self) -> usize {
        unsafe { sys::dioph_model_variable_count(self.0.get()) as usize }
    }

    /// The number of rows.
    pub fn row_count(&self) -> usize {
        unsafe { sys::dioph_model_row_count(self.0.get()) as usize }
    }

    /// Returns the variable's index.
    pub fn add_variable(&mut self, name: &str, kind: Kind, bounds: impl Bounds) -> Result<usize> {
        let (raw, name) = (Raw::new(), c_string(name)?);
        let (lower, upper) = scalars(&raw, bounds)?;
        raw.call(|c| unsafe {
            sys::dioph_model_add_variable(
                c,
                self.0.get(),
                pointer_to(&name),
                kind as i32,
                lower.pointer,
                upper.pointer,
                null_mut(),
            )
        })?;
        Ok(self.variable_count() - 1)
    }

    /// Replaces a variable's kind and bounds.
    pub fn set_variable(&mut self, variable: usize, kind: Kind, bounds: impl Bounds) -> Result<()> {
        let raw = Raw::new();
        let (lower, upper) = scalars(&raw, bounds)?;
        raw.call(|c| unsafe {
            sys::dioph_model_set_variable(c, self.0.get(), int64(variable), kind as i32, lower.pointer, upper.pointer)
        })
    }

    /// Adds a row from pairs of a variable and its coefficient, and returns its index. Repeats are summed.
    pub fn add_row(
        &mut self,
        name: &str,
        terms: impl IntoIterator<Item = (usize, impl Number)>,
        sides: impl Bounds,
    ) -> Result<usize> {
        let (raw, name) = (Raw::new(), c_string(name)?);
        let ((columns, values), (lower, upper)) = (sparse(&raw, terms)?, scalars(&raw, sides)?);
        raw.call(|c| unsafe {
            let (model, name, columns) = (self.0.get(), pointer_to(&name), columns.as_ptr());
            sys::dioph_model_add_row(c, model, name, columns, values.get(), lower.pointer, upper.pointer, null_mut())
        })?;
        Ok(self.row_count() - 1)
    }

    /// Replaces a row's sides.
    pub fn set_sides(&mut self, row: usize, sides: impl Bounds) -> Result<()> {
        let raw = Raw::new();
        let (lower, upper) = scalars(&raw, sides)?;
        raw.call(|c| unsafe { sys::dioph_model_set_sides(c, self.0.get(), int64(row), lower.pointer, upper.pointer) })
    }

    /// Replaces one coefficient.
    pub fn set_coefficient(&mut self, row: usize, variable: usize, value: impl Number) -> Result<()> {
        let raw = Raw::new();
        let value = raw.scalar(Some(value))?;
        raw.call(|c| unsafe {
            sys::dioph_model_set_coefficient(c, self.0.get(), int64(row), int64(variable), value.pointer)
        })
    }

    /// Later rows move down by one.
    pub fn remove_row(&mut self, row: usize) -> Result<()> {
        Raw::new().call(|c| unsafe { sys::dioph_model_remove_row(c, self.0.get(), int64(row)) })
    }

    /// Each objective only breaks the ties of those added before it.
    pub fn add_objective(
        &mut self,
        sense: Sense,
        terms: impl IntoIterator<Item = (usize, impl Number)>,
        constant: impl Number,
    ) -> Result<()> {
        let raw = Raw::new();
        let ((columns, values), constant) = (sparse(&raw, terms)?, raw.scalar(Some(constant))?);
        raw.call(|c| unsafe {
            sys::dioph_model_add_objective(
                c,
                self.0.get(),
                sense as i32,
                columns.as_ptr(),
                values.get(),
                constant.pointer,
            )
        })
    }

    /// Leaves the model with no objective.
    pub fn clear_objectives(&mut self) -> Result<()> {
        Raw::new().call(|c| unsafe { sys::dioph_model_clear_objectives(c, self.0.get()) })
    }
}
