//! Where a command's output goes.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::Stop;
use crate::text::msg;
use crate::typeset::{Charset, spelt};

pub(super) type Sink = BufWriter<Box<dyn Write>>;

/// Spells each whole line in the character set that is in force.
struct Speller<W> {
    target: W,
    line: Vec<u8>,
}

impl<W: Write> Write for Speller<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            self.line.extend(piece);
            if piece.ends_with(b"\n") {
                self.target.write_all(spelt(&String::from_utf8_lossy(&std::mem::take(&mut self.line))).as_bytes())?;
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.target.write_all(spelt(&String::from_utf8_lossy(&std::mem::take(&mut self.line))).as_bytes())?;
        self.target.flush()
    }
}

/// Runs `write` on the file, or on standard output if there is none.
pub(super) fn write_to(
    path: Option<&Path>,
    charset: Charset,
    write: impl FnOnce(&mut Sink) -> io::Result<()>,
) -> Result<(), Stop> {
    let finish = |target: Box<dyn Write>| {
        let target = if charset == Charset::Ascii {
            Box::new(Speller { target: BufWriter::new(target), line: Vec::new() })
        } else {
            target
        };
        let mut sink = BufWriter::with_capacity(1 << 16, target);
        charset.apply(|| write(&mut sink).and_then(|()| sink.flush()))
    };
    match path.filter(|path| path.as_os_str() != "-") {
        None => Ok(finish(Box::new(io::stdout().lock()))?),
        Some(path) => File::create(path).and_then(|file| finish(Box::new(file))).map_err(|error| {
            Stop::Input(msg!("file-unwritable", path = path.display().to_string(), reason = error.to_string()))
        }),
    }
}
