//! Ownership of C handles.
//!
//! The `unsafe` calls of this crate rest on the same three facts. Each pointer comes from a live `Handle` or a live
//! slice. A handle that C changes is local or borrowed mutably. What C lends is copied before its owner can change.

use std::ffi::{CStr, CString};
use std::os::raw::c_char;
use std::ptr::{null_mut, NonNull};

use crate::{sys, Error, Result};

pub(crate) struct Handle<T> {
    pointer: NonNull<T>,
    free: unsafe extern "C" fn(*mut T),
}

// SAFETY: no handle is tied to a thread, and any number of threads may read one that none is changing. A context is
// the exception to the second point: `Raw` is not Sync, and a `Canceller` only cancels.
unsafe impl<T> Send for Handle<T> {}
unsafe impl<T> Sync for Handle<T> {}

impl<T> Handle<T> {
    pub(crate) fn own(pointer: *mut T, free: unsafe extern "C" fn(*mut T)) -> Option<Self> {
        NonNull::new(pointer).map(|pointer| Self { pointer, free })
    }

    /// Owns what `make` leaves in a `T **` output.
    pub(crate) fn make(
        free: unsafe extern "C" fn(*mut T),
        make: impl FnOnce(*mut *mut T) -> Result<()>,
    ) -> Result<Self> {
        // Owned even while a panic from a callback passes through `make`.
        struct Slot<T>(*mut T, unsafe extern "C" fn(*mut T));
        impl<T> Drop for Slot<T> {
            fn drop(&mut self) {
                drop(Handle::own(self.0, self.1));
            }
        }
        let mut slot = Slot(null_mut(), free);
        make(&mut slot.0)?;
        Ok(Self::own(std::mem::replace(&mut slot.0, null_mut()), free).expect("a successful call sets its output"))
    }

    pub(crate) fn get(&self) -> *mut T {
        self.pointer.as_ptr()
    }
}

impl<T> Drop for Handle<T> {
    fn drop(&mut self) {
        unsafe { (self.free)(self.get()) }
    }
}

/// A C context, for one thread at a time.
pub(crate) struct Raw {
    pub(crate) handle: std::sync::Arc<Handle<sys::dioph_context>>,
    not_sync: std::marker::PhantomData<std::cell::Cell<()>>,
}

impl Raw {
    /// Panics if a kilobyte cannot be allocated, as `Box::new` would abort.
    pub(crate) fn new() -> Self {
        let mut pointer = null_mut();
        unsafe { sys::dioph_context_new(&mut pointer) };
        let handle = Handle::own(pointer, sys::dioph_context_free).expect("out of memory");
        Self { handle: handle.into(), not_sync: Default::default() }
    }

    pub(crate) fn check(&self, status: i32) -> Result<()> {
        match status {
            sys::DIOPH_OK | sys::DIOPH_WEAKER => Ok(()),
            _ => Err(Error::new(status, unsafe { owned_text(sys::dioph_context_message(self.handle.get())) })),
        }
    }

    /// For a call that does little work.
    pub(crate) fn call(&self, call: impl FnOnce(*mut sys::dioph_context) -> i32) -> Result<()> {
        self.check(call(self.handle.get()))
    }
}

pub(crate) unsafe fn owned_text(text: *const c_char) -> String {
    CStr::from_ptr(text).to_string_lossy().into_owned()
}

pub(crate) fn c_string(text: impl Into<Vec<u8>>) -> Result<CString> {
    CString::new(text).map_err(|_| Error::argument("text holds a zero byte"))
}

/// An index or a size. One that does not fit becomes one that the library refuses.
pub(crate) fn int64(value: impl TryInto<i64>) -> i64 {
    value.try_into().unwrap_or(i64::MAX)
}
