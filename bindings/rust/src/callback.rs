//! Closures as C callbacks. A panic stops the computation, and goes on once C has returned.

use std::any::Any;
use std::ops::ControlFlow;
use std::os::raw::c_void;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};

pub(crate) struct Callback<'a, T> {
    body: &'a mut dyn FnMut(*const T) -> ControlFlow<()>,
    panic: Option<Box<dyn Any + Send>>,
}

impl<'a, T> Callback<'a, T> {
    pub(crate) fn new(body: &'a mut dyn FnMut(*const T) -> ControlFlow<()>) -> Self {
        Self { body, panic: None }
    }

    pub(crate) fn user(&mut self) -> *mut c_void {
        (self as *mut Self).cast()
    }

    /// `user` must come from `user()` on a callback that has not moved since.
    pub(crate) unsafe extern "C" fn enter(user: *mut c_void, argument: *const T) -> i32 {
        let this = &mut *user.cast::<Self>();
        if this.panic.is_some() {
            return 1;
        }
        match catch_unwind(AssertUnwindSafe(|| (this.body)(argument))) {
            Ok(flow) => flow.is_break().into(),
            Err(panic) => {
                this.panic = Some(panic);
                1
            }
        }
    }

    pub(crate) fn finish(self) {
        if let Some(panic) = self.panic {
            resume_unwind(panic);
        }
    }
}
