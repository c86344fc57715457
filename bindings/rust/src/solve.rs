//! Solving, counting and listing.

use std::ops::ControlFlow;
use std::os::raw::c_void;
use std::ptr::null_mut;

use crate::callback::Callback;
use crate::handle::{Handle, Raw};
use crate::{sys, BigInt, BigRational, Context, Model, Numbers, Result};

/// How a search ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Also: feasible with no objective, and a finished count above 0.
    Optimal,
    /// There is no point.
    Infeasible,
    /// Also: infinitely many solutions.
    Unbounded,
    /// Stopped before the answer was proved.
    Limit,
}

/// What a search found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution<I = BigInt, R = BigRational> {
    /// How it ended.
    pub outcome: Outcome,
    /// The optimum, or at a limit the best point so far.
    pub point: Option<Vec<R>>,
    /// The point's value in each objective.
    pub objectives: Vec<R>,
    /// The proved optima, and at a limit then a proved bound on the next objective.
    pub bounds: Vec<R>,
    /// Unbounded: point + k · ray is feasible for k = 1, 2, …
    pub ray: Option<Vec<R>>,
    /// The number of solutions, or at a limit the number so far.
    pub count: Option<I>,
}

type Found<N> = Result<Solution<<N as Numbers>::Integer, <N as Numbers>::Rational>>;

/// Gives `run` the C callback and user pointer that pass each point to `visit`.
fn with_visitor<N: Numbers, T>(
    mut visit: impl FnMut(Vec<N::Rational>) -> ControlFlow<()>,
    run: impl FnOnce(sys::dioph_solution_callback, *mut c_void) -> Result<T>,
) -> Result<T> {
    let (raw, mut failure) = (Raw::new(), None);
    let mut body = |point| match raw.rationals::<N>(point) {
        Ok(point) => visit(point),
        Err(error) => {
            failure = Some(error);
            ControlFlow::Break(())
        }
    };
    let mut callback = Callback::new(&mut body);
    let result = run(Some(Callback::enter), callback.user());
    callback.finish();
    failure.map_or(result, Err)
}

impl<N: Numbers> Context<N> {
    fn found(&mut self, call: impl FnOnce(*mut sys::dioph_context, *mut *mut sys::dioph_result) -> i32) -> Found<N> {
        let handle = Handle::make(sys::dioph_result_free, |made| self.compute(|c| call(c, made)))?;
        let (raw, result) = (&self.raw, handle.get());
        let optional =
            |vector: *const sys::dioph_vector| (!vector.is_null()).then(|| raw.rationals::<N>(vector)).transpose();
        Ok(Solution {
            outcome: match unsafe { sys::dioph_result_outcome(result) } {
                sys::DIOPH_OUTCOME_OPTIMAL => Outcome::Optimal,
                sys::DIOPH_OUTCOME_INFEASIBLE => Outcome::Infeasible,
                sys::DIOPH_OUTCOME_UNBOUNDED => Outcome::Unbounded,
                _ => Outcome::Limit,
            },
            point: optional(unsafe { sys::dioph_result_point(result) })?,
            objectives: raw.rationals::<N>(unsafe { sys::dioph_result_objectives(result) })?,
            bounds: raw.rationals::<N>(unsafe { sys::dioph_result_bounds(result) })?,
            ray: optional(unsafe { sys::dioph_result_ray(result) })?,
            count: raw.integers::<N>(unsafe { sys::dioph_result_count(result) })?.pop(),
        })
    }

    /// Optimises the objectives in order. With none, finds any point. A limit is an [`Outcome`], not an error.
    pub fn solve(&mut self, model: &Model) -> Result<Solution<N::Integer, N::Rational>> {
        self.found(|c, made| unsafe { sys::dioph_solve(c, model.0.get(), made) })
    }

    /// The lexicographically least optimal point.
    pub fn lexmin(&mut self, model: &Model) -> Result<Solution<N::Integer, N::Rational>> {
        self.found(|c, made| unsafe { sys::dioph_lexmin(c, model.0.get(), made) })
    }

    /// Counts the feasible assignments of the integer variables.
    pub fn count(&mut self, model: &Model) -> Result<Solution<N::Integer, N::Rational>> {
        self.found(|c, made| unsafe { sys::dioph_enumerate(c, model.0.get(), None, null_mut(), made) })
    }

    /// Passes a point for each of those assignments to `visit`, in no fixed order, until it breaks.
    pub fn enumerate(
        &mut self,
        model: &Model,
        visit: impl FnMut(Vec<N::Rational>) -> ControlFlow<()>,
    ) -> Result<Solution<N::Integer, N::Rational>> {
        with_visitor::<N, _>(visit, |callback, user| {
            self.found(|c, made| unsafe { sys::dioph_enumerate(c, model.0.get(), callback, user, made) })
        })
    }
}
