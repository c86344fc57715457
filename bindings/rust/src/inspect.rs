//! Reading a model back, testing a point against it, and shortening its numbers.

use std::ptr::{null, null_mut};

use crate::handle::{int64, owned_text};
use crate::{sys, BigRational, Context, Kind, Model, Number, Numbers, Result, Sense};

/// A variable of a model. `None` is no bound.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Variable<R = BigRational> {
    pub name: String,
    pub kind: Kind,
    pub lower: Option<R>,
    pub upper: Option<R>,
}

/// A row of a model, with one coefficient for each variable.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Row<R = BigRational> {
    pub name: String,
    pub coefficients: Vec<R>,
    pub lower: Option<R>,
    pub upper: Option<R>,
}

/// An objective of a model, with one coefficient for each variable.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Objective<R = BigRational> {
    pub sense: Sense,
    pub coefficients: Vec<R>,
    pub constant: R,
}

impl<N: Numbers> Context<N> {
    /// One variable of the model.
    pub fn variable(&self, model: &Model, index: usize) -> Result<Variable<N::Rational>> {
        let (mut name, mut kind, mut lower, mut upper) = (null(), 0, null(), null());
        self.raw.call(|c| unsafe {
            sys::dioph_model_get_variable(c, model.0.get(), int64(index), &mut name, &mut kind, &mut lower, &mut upper)
        })?;
        Ok(Variable {
            name: unsafe { owned_text(name) },
            kind: if kind == sys::DIOPH_INTEGER { Kind::Integer } else { Kind::Continuous },
            lower: self.raw.borrowed::<N>(lower)?,
            upper: self.raw.borrowed::<N>(upper)?,
        })
    }

    /// One row of the model.
    pub fn row(&self, model: &Model, index: usize) -> Result<Row<N::Rational>> {
        let (mut name, values, mut lower, mut upper) = (null(), self.raw.zeros(0)?, null(), null());
        self.raw.call(|c| unsafe {
            sys::dioph_model_get_row(c, model.0.get(), int64(index), &mut name, values.get(), &mut lower, &mut upper)
        })?;
        Ok(Row {
            name: unsafe { owned_text(name) },
            coefficients: self.raw.rationals::<N>(values.get())?,
            lower: self.raw.borrowed::<N>(lower)?,
            upper: self.raw.borrowed::<N>(upper)?,
        })
    }

    /// The model's objectives, in order.
    pub fn objectives(&self, model: &Model) -> Result<Vec<Objective<N::Rational>>> {
        let objective = |index| {
            let (mut sense, values, mut constant) = (0, self.raw.zeros(0)?, null());
            self.raw.call(|c| unsafe {
                sys::dioph_model_get_objective(c, model.0.get(), index, &mut sense, values.get(), &mut constant)
            })?;
            Ok(Objective {
                sense: if sense == sys::DIOPH_MINIMIZE { Sense::Minimize } else { Sense::Maximize },
                coefficients: self.raw.rationals::<N>(values.get())?,
                constant: self.raw.borrowed::<N>(constant)?.expect("an objective has a constant"),
            })
        };
        (0..unsafe { sys::dioph_model_objective_count(model.0.get()) }).map(objective).collect()
    }

    /// Tests a point exactly. The [`notes`](Self::notes) name the first thing that it breaks.
    pub fn is_feasible(&mut self, model: &Model, point: impl IntoIterator<Item = impl Number>) -> Result<bool> {
        let (point, mut feasible) = (self.raw.vector(point)?, 0);
        self.compute(|c| unsafe { sys::dioph_model_check(c, model.0.get(), point.get(), &mut feasible, null_mut()) })?;
        Ok(feasible != 0)
    }

    /// A model with short numbers, and the same feasible set and optimal points.
    pub fn shrink(&mut self, model: &Model) -> Result<Model> {
        Model::make(|made| {
            self.compute(|c| unsafe { sys::dioph_model_shrink(c, model.0.get(), made, null_mut(), null_mut()) })
        })
    }
}
