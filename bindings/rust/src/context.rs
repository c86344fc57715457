use std::marker::PhantomData;
use std::ops::ControlFlow;
use std::ptr::null_mut;
use std::sync::Arc;
use std::time::Duration;

use crate::callback::Callback;
use crate::handle::{int64, owned_text, Handle, Raw};
use crate::{sys, Num, Numbers, Result};

/// How the solver searches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum Algorithm {
    /// Whichever suits the model.
    Auto = sys::DIOPH_METHOD_AUTO,
    /// Kannan's algorithm.
    Kannan = sys::DIOPH_METHOD_KANNAN,
    /// Lenstra's algorithm.
    Lenstra = sys::DIOPH_METHOD_LENSTRA,
}

/// What a comma between digits means in a list of numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
#[allow(missing_docs)]
pub enum Comma {
    Detect = sys::DIOPH_COMMA_DETECT,
    Separator = sys::DIOPH_COMMA_SEPARATOR,
    Decimal = sys::DIOPH_COMMA_DECIMAL,
    Thousands = sys::DIOPH_COMMA_THOUSANDS,
}

/// An option: the time limit, or one of the `DIOPH_OPTION_` constants that `dioph.h` describes. A limit of 0 is none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Setting {
    TimeLimit(Option<Duration>),
    Algorithm(Algorithm),
    Threads(usize),
    WorkLimit(u64),
    NodeLimit(u64),
    SolutionLimit(u64),
    ForceShortening(bool),
    LiteralInfinity(bool),
    Comma(Comma),
    MaxDigits(u64),
    MaxExponent(u64),
    MaxVariables(u64),
    MaxRows(u64),
    MaxLineBytes(u64),
    MaxInputBytes(u64),
    MaxObjectBytes(u64),
}

/// The counters, and the rounded estimates for display, that `dioph.h` describes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Stats {
    pub nodes: u64,
    pub peak_bits: u64,
    pub shortened: u64,
    pub reduction_steps: u64,
    pub pivots: u64,
    pub work: u64,
    pub seconds: Option<f64>,
    pub share_done: Option<f64>,
    pub objective: Option<f64>,
    pub bound: Option<f64>,
}

fn stats_of(context: *const sys::dioph_context) -> Stats {
    let count = |which| unsafe { sys::dioph_context_counter(context, which) } as u64;
    let estimate = |which| Some(unsafe { sys::dioph_context_estimate(context, which) }).filter(|x| !x.is_nan());
    Stats {
        nodes: count(sys::DIOPH_COUNTER_NODES),
        peak_bits: count(sys::DIOPH_COUNTER_PEAK_BITS),
        shortened: count(sys::DIOPH_COUNTER_SHORTENED),
        reduction_steps: count(sys::DIOPH_COUNTER_REDUCTION_STEPS),
        pivots: count(sys::DIOPH_COUNTER_PIVOTS),
        work: count(sys::DIOPH_COUNTER_WORK),
        seconds: estimate(sys::DIOPH_ESTIMATE_SECONDS),
        share_done: estimate(sys::DIOPH_ESTIMATE_SHARE_DONE),
        objective: estimate(sys::DIOPH_ESTIMATE_OBJECTIVE),
        bound: estimate(sys::DIOPH_ESTIMATE_BOUND),
    }
}

/// Stops a context's computations from any thread.
#[derive(Clone)]
pub struct Canceller(Arc<Handle<sys::dioph_context>>);

impl Canceller {
    /// Stops the running computation, and every later one until [`Context::clear_cancel`].
    pub fn cancel(&self) {
        unsafe { sys::dioph_context_cancel(self.0.get()) }
    }
}

type Progress = Box<dyn FnMut(&Stats) -> ControlFlow<()> + Send>;

/// Options, limits and the progress callback. `N` chooses the number types of results.
///
/// A context can move to another thread, but cannot be shared:
///
/// ```compile_fail
/// fn shared<T: Sync>() {}
/// shared::<dioph::Context>();
/// ```
pub struct Context<N: Numbers = Num> {
    pub(crate) raw: Raw,
    progress: Option<Progress>,
    numbers: PhantomData<fn() -> N>,
}

impl Context {
    /// A context with no limits. For other number types use `Context::<N>::default()`.
    pub fn new() -> Self {
        Self::default()
    }
}

impl<N: Numbers> Default for Context<N> {
    fn default() -> Self {
        Self { raw: Raw::new(), progress: None, numbers: PhantomData }
    }
}

impl<N: Numbers> Context<N> {
    /// Sets an option for later calls.
    pub fn set(&mut self, setting: Setting) -> Result<&mut Self> {
        let (option, value) = match setting {
            Setting::TimeLimit(limit) => {
                let seconds = limit.map_or(f64::INFINITY, |limit| limit.as_secs_f64());
                return self.raw.call(|c| unsafe { sys::dioph_context_set_time_limit(c, seconds) }).map(|()| self);
            }
            Setting::Algorithm(algorithm) => (sys::DIOPH_OPTION_METHOD, algorithm as i64),
            Setting::Threads(count) => (sys::DIOPH_OPTION_THREADS, int64(count)),
            Setting::WorkLimit(limit) => (sys::DIOPH_OPTION_WORK_LIMIT, int64(limit)),
            Setting::NodeLimit(limit) => (sys::DIOPH_OPTION_NODE_LIMIT, int64(limit)),
            Setting::SolutionLimit(limit) => (sys::DIOPH_OPTION_SOLUTION_LIMIT, int64(limit)),
            Setting::ForceShortening(on) => (sys::DIOPH_OPTION_FORCE_SHORTENING, on.into()),
            Setting::LiteralInfinity(on) => (sys::DIOPH_OPTION_LITERAL_INFINITY, on.into()),
            Setting::Comma(meaning) => (sys::DIOPH_OPTION_COMMA, meaning as i64),
            Setting::MaxDigits(most) => (sys::DIOPH_OPTION_MAX_DIGITS, int64(most)),
            Setting::MaxExponent(most) => (sys::DIOPH_OPTION_MAX_EXPONENT, int64(most)),
            Setting::MaxVariables(most) => (sys::DIOPH_OPTION_MAX_VARIABLES, int64(most)),
            Setting::MaxRows(most) => (sys::DIOPH_OPTION_MAX_ROWS, int64(most)),
            Setting::MaxLineBytes(most) => (sys::DIOPH_OPTION_MAX_LINE_BYTES, int64(most)),
            Setting::MaxInputBytes(most) => (sys::DIOPH_OPTION_MAX_INPUT_BYTES, int64(most)),
            Setting::MaxObjectBytes(most) => (sys::DIOPH_OPTION_MAX_OBJECT_BYTES, int64(most)),
        };
        self.raw.call(|c| unsafe { sys::dioph_context_set_option(c, option, value) }).map(|()| self)
    }

    /// Calls `progress` about twenty times a second during each computation, which `Break` stops.
    pub fn on_progress(&mut self, progress: impl FnMut(&Stats) -> ControlFlow<()> + Send + 'static) -> &mut Self {
        self.progress = Some(Box::new(progress));
        self
    }

    /// A way to stop this context from another thread.
    pub fn canceller(&self) -> Canceller {
        Canceller(self.raw.handle.clone())
    }

    /// Lets computations run again after a cancel.
    pub fn clear_cancel(&mut self) {
        unsafe { sys::dioph_context_clear_cancel(self.raw.handle.get()) }
    }

    /// The warnings and remarks of the last computation or reading, each ended by a newline.
    pub fn notes(&self) -> String {
        unsafe { owned_text(sys::dioph_context_notes(self.raw.handle.get())) }
    }

    /// Figures about the last computation.
    pub fn stats(&self) -> Stats {
        stats_of(self.raw.handle.get())
    }

    /// Runs a computation with the progress callback in place, and returns its status.
    pub(crate) fn status_of(&mut self, call: impl FnOnce(*mut sys::dioph_context) -> i32) -> i32 {
        let context = self.raw.handle.get();
        let Some(progress) = &mut self.progress else { return call(context) };
        let mut body = |running| progress(&stats_of(running));
        let mut callback = Callback::new(&mut body);
        unsafe { sys::dioph_context_set_progress(context, Some(Callback::enter), callback.user()) };
        let status = call(context);
        unsafe { sys::dioph_context_set_progress(context, None, null_mut()) };
        callback.finish();
        status
    }

    pub(crate) fn compute(&mut self, call: impl FnOnce(*mut sys::dioph_context) -> i32) -> Result<()> {
        let status = self.status_of(call);
        self.raw.check(status)
    }
}
