use std::fmt;

use crate::sys;

/// Why a call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A wrong length, index or constant, NaN, or a zero denominator.
    Argument,
    /// Text or bytes that are not what the call reads.
    Syntax,
    /// The value does not fit the type or the space given.
    Overflow,
    /// Past one of the size limits in [`Setting`](crate::Setting).
    TooLarge,
    /// An allocation failed.
    Memory,
    /// A file could not be read or written.
    File,
    /// A fault in the library.
    Internal,
    /// A limit, a cancel or the progress callback ended the call.
    Stopped,
}

/// A failure, with the library's message.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// The result of a call that can fail.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(status: i32, message: String) -> Self {
        let kind = match status {
            sys::DIOPH_ERROR_ARGUMENT => ErrorKind::Argument,
            sys::DIOPH_ERROR_SYNTAX => ErrorKind::Syntax,
            sys::DIOPH_ERROR_OVERFLOW => ErrorKind::Overflow,
            sys::DIOPH_ERROR_TOO_LARGE => ErrorKind::TooLarge,
            sys::DIOPH_ERROR_MEMORY => ErrorKind::Memory,
            sys::DIOPH_ERROR_FILE => ErrorKind::File,
            sys::DIOPH_STOPPED => ErrorKind::Stopped,
            _ => ErrorKind::Internal,
        };
        Self { kind, message }
    }

    pub(crate) fn argument(message: &str) -> Self {
        Self { kind: ErrorKind::Argument, message: message.into() }
    }

    /// The class of the failure.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
