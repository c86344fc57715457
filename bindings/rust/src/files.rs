//! Model files and lists of numbers.

use std::ffi::CString;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::ptr::null;

use crate::handle::{c_string, int64};
use crate::vector::Buffer;
use crate::{sys, Context, Model, Numbers, Result};

/// The format of a model file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum Format {
    /// From the name and the content; for reading only.
    Detect = sys::DIOPH_FORMAT_DETECT,
    /// The LP format.
    Lp = sys::DIOPH_FORMAT_LP,
    /// Free MPS; a reader also takes fixed MPS.
    Mps = sys::DIOPH_FORMAT_MPS,
    /// Fixed MPS.
    FixedMps = sys::DIOPH_FORMAT_FIXED_MPS,
}

fn c_path(path: &Path) -> Result<CString> {
    c_string(path.as_os_str().as_bytes())
}

impl<N: Numbers> Context<N> {
    /// The numbers in the content of a list file.
    pub fn read_numbers(&mut self, content: impl AsRef<[u8]>) -> Result<Vec<N::Rational>> {
        let (bytes, values) = (content.as_ref(), self.raw.zeros(0)?);
        self.compute(|c| unsafe {
            sys::dioph_vector_read(c, values.get(), bytes.as_ptr().cast(), int64(bytes.len()), null())
        })?;
        self.raw.rationals::<N>(values.get())
    }

    /// Reads the content of an LP or MPS file. Warnings go to the [`notes`](Self::notes).
    pub fn parse_model(&mut self, content: impl AsRef<[u8]>, format: Format) -> Result<Model> {
        let content = content.as_ref();
        let (bytes, size) = (content.as_ptr().cast(), int64(content.len()));
        Model::make(|made| {
            self.compute(|c| unsafe { sys::dioph_model_read(c, bytes, size, format as i32, null(), made) })
        })
    }

    /// Reads an LP or MPS file. Warnings go to the [`notes`](Self::notes).
    pub fn read_model(&mut self, path: impl AsRef<Path>, format: Format) -> Result<Model> {
        let path = c_path(path.as_ref())?;
        Model::make(|made| {
            self.compute(|c| unsafe { sys::dioph_model_read_file(c, path.as_ptr(), format as i32, made) })
        })
    }

    fn written(&mut self, model: &Model, format: Format) -> Result<Buffer> {
        let text = self.raw.buffer()?;
        self.compute(|c| unsafe { sys::dioph_model_write(c, model.0.get(), format as i32, text.get()) })?;
        Ok(text)
    }

    /// The content of an LP or MPS file.
    pub fn model_text(&mut self, model: &Model, format: Format) -> Result<String> {
        Ok(String::from_utf8_lossy(self.written(model, format)?.bytes()).into_owned())
    }

    /// A failed write leaves an existing file whole.
    pub fn write_model(&mut self, model: &Model, path: impl AsRef<Path>, format: Format) -> Result<()> {
        let (text, path) = (self.written(model, format)?, c_path(path.as_ref())?);
        self.raw.call(|c| unsafe { sys::dioph_buffer_write_file(c, text.get(), path.as_ptr()) })
    }
}
