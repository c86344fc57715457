//! Approximation, decomposition, compression and verification.

use std::ptr::null;

use crate::handle::int64;
use crate::vector::Vector;
use crate::{sys, Context, Guarantee, Num, Number, Numbers, Preset, Result};

/// Which of the paper's two approximation algorithms to run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum Variant {
    /// q ≤ 2^(n²+n) Nⁿ, in steps that do not grow with the input's length.
    Revised = sys::DIOPH_APPROXIMATE_REVISED,
    /// q ≤ 2^(n²) Nⁿ.
    Plain = sys::DIOPH_APPROXIMATE_PLAIN,
}

/// How to compress.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum Method {
    /// Never longer than the weights scaled to coprime integers.
    Compact = sys::DIOPH_COMPRESS_COMPACT,
    /// Theorem 3.3 of Frank and Tardos.
    Paper = sys::DIOPH_COMPRESS_PAPER,
    /// The least possible largest entry, for few weights.
    Shortest = sys::DIOPH_COMPRESS_SHORTEST,
}

/// The relation of a constraint to its side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
#[allow(missing_docs)]
pub enum Relation {
    LessEqual = sys::DIOPH_LESS_EQUAL,
    GreaterEqual = sys::DIOPH_GREATER_EQUAL,
    Equal = sys::DIOPH_EQUAL,
}

/// One term of a decomposition.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term<I = <Num as Numbers>::Integer, R = <Num as Numbers>::Rational> {
    /// The positive factor λ.
    pub factor: R,
    /// The short vector v.
    pub vector: Vec<I>,
}

/// Weights within a bit budget, and how much they keep.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Budgeted<I = <Num as Numbers>::Integer> {
    /// The short weights.
    pub weights: Vec<I>,
    /// The certified ℓ₁ radius, or `None` if every sign is kept.
    pub radius: Option<I>,
    /// Whether they keep the guarantee that was asked for.
    pub guarantee_kept: bool,
}

/// The answer of [`Context::verify`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub enum Verdict<I = <Num as Numbers>::Integer> {
    /// The signs agree on every vector of the guarantee.
    Agree,
    /// They differ on this one.
    Differ(Vec<I>),
}

impl<N: Numbers> Context<N> {
    /// Integers q ≥ 1 and p with |q αᵢ − pᵢ| < 1 / accuracy.
    pub fn approximate(
        &mut self,
        alpha: impl IntoIterator<Item = impl Number>,
        accuracy: impl Number,
        variant: Variant,
    ) -> Result<(N::Integer, Vec<N::Integer>)> {
        let (alpha, accuracy) = (self.raw.vector(alpha)?, self.raw.scalar(Some(accuracy))?);
        let (q, p) = (self.raw.zeros(0)?, self.raw.zeros(0)?);
        self.compute(|c| unsafe {
            sys::dioph_approximate(c, alpha.get(), accuracy.pointer, variant as i32, q.get(), p.get())
        })?;
        Ok((self.raw.integer::<N>(&q)?, self.raw.integers::<N>(p.get())?))
    }

    /// The weights as a sum of short integer vectors with quickly falling factors.
    pub fn decompose(
        &mut self,
        weights: impl IntoIterator<Item = impl Number>,
        accuracy: impl Number,
    ) -> Result<Vec<Term<N::Integer, N::Rational>>> {
        let (weights, accuracy) = (self.raw.vector(weights)?, self.raw.scalar(Some(accuracy))?);
        let (factors, vectors) = (self.raw.zeros(0)?, self.raw.zeros(0)?);
        self.compute(|c| unsafe {
            sys::dioph_decompose(c, weights.get(), accuracy.pointer, factors.get(), vectors.get())
        })?;
        let n = unsafe { sys::dioph_vector_size(weights.get()) } as usize;
        let mut entries = self.raw.integers::<N>(vectors.get())?.into_iter();
        let term = |factor| Term { factor, vector: entries.by_ref().take(n).collect() };
        Ok(self.raw.rationals::<N>(factors.get())?.into_iter().map(term).collect())
    }

    fn compress_into(&mut self, weights: &Vector, keep: *const sys::dioph_guarantee, method: Method) -> Result<Vector> {
        let short = self.raw.zeros(0)?;
        self.compute(|c| unsafe { sys::dioph_compress(c, weights.get(), keep, method as i32, short.get()) })?;
        Ok(short)
    }

    /// Short integers that give the same sign as the weights on every vector of the guarantee.
    pub fn compress(
        &mut self,
        weights: impl IntoIterator<Item = impl Number>,
        guarantee: &Guarantee,
        method: Method,
    ) -> Result<Vec<N::Integer>> {
        let short = self.compress_into(&self.raw.vector(weights)?, guarantee.for_integers()?, method)?;
        self.raw.integers::<N>(short.get())
    }

    /// The same, but a stop gives what was reached, which keeps the whole guarantee. The flag says if it finished.
    pub fn compress_until_stopped(
        &mut self,
        weights: impl IntoIterator<Item = impl Number>,
        guarantee: &Guarantee,
        method: Method,
    ) -> Result<(Vec<N::Integer>, bool)> {
        let (weights, keep, short) = (self.raw.vector(weights)?, guarantee.for_integers()?, self.raw.zeros(0)?);
        let status =
            self.status_of(|c| unsafe { sys::dioph_compress(c, weights.get(), keep, method as i32, short.get()) });
        if status != sys::DIOPH_STOPPED || unsafe { sys::dioph_vector_size(short.get()) } == 0 {
            self.raw.check(status)?;
        }
        Ok((self.raw.integers::<N>(short.get())?, status == sys::DIOPH_OK))
    }

    /// A point with one short denominator that lies in the same matroid polytopes.
    pub fn compress_point(
        &mut self,
        point: impl IntoIterator<Item = impl Number>,
        method: Method,
    ) -> Result<Vec<N::Rational>> {
        let matroid = Guarantee::preset(Preset::Matroid)?;
        let short = self.compress_into(&self.raw.vector(point)?, matroid.handle.get(), method)?;
        self.raw.rationals::<N>(short.get())
    }

    /// Integers below 2^max_bits in size.
    pub fn compress_to_bits(
        &mut self,
        weights: impl IntoIterator<Item = impl Number>,
        max_bits: u64,
        guarantee: Option<&Guarantee>,
    ) -> Result<Budgeted<N::Integer>> {
        let (weights, keep) = (self.raw.vector(weights)?, guarantee.map_or(Ok(null()), Guarantee::for_integers)?);
        let (short, radius) = (self.raw.zeros(0)?, self.raw.zeros(0)?);
        let status = self.status_of(|c| unsafe {
            sys::dioph_compress_to_bits(c, weights.get(), keep, int64(max_bits), short.get(), radius.get())
        });
        self.raw.check(status)?;
        let keeps_all = self.raw.integer::<Num>(&radius)? == (-1).into();
        Ok(Budgeted {
            weights: self.raw.integers::<N>(short.get())?,
            radius: if keeps_all { None } else { Some(self.raw.integer::<N>(&radius)?) },
            guarantee_kept: status == sys::DIOPH_OK,
        })
    }

    /// Short weights and side with the same integer solutions in lower ≤ x ≤ upper.
    pub fn compress_constraint(
        &mut self,
        weights: impl IntoIterator<Item = impl Number>,
        relation: Relation,
        side: impl Number,
        lower: impl IntoIterator<Item = impl Number>,
        upper: impl IntoIterator<Item = impl Number>,
    ) -> Result<(Vec<N::Integer>, N::Integer)> {
        let (weights, side) = (self.raw.vector(weights)?, self.raw.scalar(Some(side))?);
        let (lower, upper) = (self.raw.vector(lower)?, self.raw.vector(upper)?);
        let (short, new_side) = (self.raw.zeros(0)?, self.raw.zeros(0)?);
        self.compute(|c| unsafe {
            let (w, l, u) = (weights.get(), lower.get(), upper.get());
            sys::dioph_compress_constraint(c, w, relation as i32, side.pointer, l, u, short.get(), new_side.get())
        })?;
        Ok((self.raw.integers::<N>(short.get())?, self.raw.integer::<N>(&new_side)?))
    }

    /// Proves that two vectors give the same sign on every vector of the guarantee, or finds a witness.
    pub fn verify(
        &mut self,
        weights: impl IntoIterator<Item = impl Number>,
        other: impl IntoIterator<Item = impl Number>,
        guarantee: &Guarantee,
    ) -> Result<Verdict<N::Integer>> {
        let (weights, other, witness) = (self.raw.vector(weights)?, self.raw.vector(other)?, self.raw.zeros(0)?);
        let mut agree = 0;
        self.compute(|c| unsafe {
            sys::dioph_verify(c, weights.get(), other.get(), guarantee.handle.get(), &mut agree, witness.get())
        })?;
        Ok(if agree != 0 { Verdict::Agree } else { Verdict::Differ(self.raw.integers::<N>(witness.get())?) })
    }
}
