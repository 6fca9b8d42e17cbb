//! Where a command's output goes.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::Stop;
use crate::text::msg;

pub(super) type Sink = BufWriter<Box<dyn Write>>;

/// Runs `write` on the file, or on standard output if there is none.
pub(super) fn write_to(path: Option<&Path>, write: impl FnOnce(&mut Sink) -> io::Result<()>) -> Result<(), Stop> {
    let finish = |target: Box<dyn Write>| {
        let mut sink = BufWriter::with_capacity(1 << 16, target);
        write(&mut sink).and_then(|()| sink.flush())
    };
    match path.filter(|path| path.as_os_str() != "-") {
        None => Ok(finish(Box::new(io::stdout().lock()))?),
        Some(path) => File::create(path).and_then(|file| finish(Box::new(file))).map_err(|error| {
            Stop::Input(msg!("file-unwritable", path = path.display().to_string(), reason = error.to_string()))
        }),
    }
}
