use std::ptr::null;

use crate::handle::{Handle, Raw};
use crate::{sys, Error, Number, Result};

/// What a class of problems needs kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum Preset {
    /// The order of all subset sums.
    SubsetSums = sys::DIOPH_KEEP_SUBSET_SUMS,
    /// The optimal cliques of any graph on the nodes.
    Cliques = sys::DIOPH_KEEP_CLIQUES,
    /// The optimal submodular flows on the arcs.
    Flows = sys::DIOPH_KEEP_FLOWS,
    /// Membership in any matroid polytope: see [`compress_point`](crate::Context::compress_point).
    Matroid = sys::DIOPH_KEEP_MATROID,
}

/// The integer vectors b for which the sign of weights · b must be kept.
pub struct Guarantee {
    pub(crate) handle: Handle<sys::dioph_guarantee>,
    gives_fractions: bool,
}

impl Guarantee {
    fn make(
        raw: &Raw,
        call: impl FnOnce(*mut sys::dioph_context, *mut *mut sys::dioph_guarantee) -> i32,
    ) -> Result<Self> {
        let handle = Handle::make(sys::dioph_guarantee_free, |made| raw.call(|c| call(c, made)))?;
        Ok(Self { handle, gives_fractions: false })
    }

    /// Every b with |b₁| + … + |bₙ| ≤ radius.
    pub fn l1(radius: impl Number) -> Result<Self> {
        let raw = Raw::new();
        let radius = raw.scalar(Some(radius))?;
        Self::make(&raw, |c, made| unsafe { sys::dioph_guarantee_new_l1(c, radius.pointer, made) })
    }

    /// Every b with |bᵢ| ≤ boundsᵢ.
    pub fn boxed(bounds: impl IntoIterator<Item = impl Number>) -> Result<Self> {
        let raw = Raw::new();
        let bounds = raw.vector(bounds)?;
        Self::make(&raw, |c, made| unsafe { sys::dioph_guarantee_new_box(c, bounds.get(), made) })
    }

    /// The optimal points and dual bases of any LP whose integer entries are at most `delta` in size.
    pub fn lp(delta: impl Number) -> Result<Self> {
        let raw = Raw::new();
        let delta = raw.scalar(Some(delta))?;
        Self::make(&raw, |c, made| unsafe {
            sys::dioph_guarantee_new_preset(c, sys::DIOPH_KEEP_LP, delta.pointer, made)
        })
    }

    /// What the class needs for however many weights there are.
    pub fn preset(preset: Preset) -> Result<Self> {
        let made = Self::make(&Raw::new(), |c, made| unsafe {
            sys::dioph_guarantee_new_preset(c, preset as i32, null(), made)
        })?;
        Ok(Self { gives_fractions: preset == Preset::Matroid, ..made })
    }

    pub(crate) fn for_integers(&self) -> Result<*const sys::dioph_guarantee> {
        if self.gives_fractions {
            return Err(Error::argument("the matroid guarantee gives fractions: use compress_point"));
        }
        Ok(self.handle.get())
    }
}
