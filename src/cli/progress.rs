//! A line on standard error that says how a long computation is getting on.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::thread;

use super::commands::{Call, charset};
use crate::typeset::{gauge, spelt};
use crate::work::{Monitor, PATIENCE};

/// The line must not wrap, or the next one could not replace it.
const WIDTH: usize = 59;

impl Call<'_> {
    /// `work` must print nothing. The line is shown only on a terminal, and is gone afterwards.
    pub fn with_progress<T>(&self, work: impl FnOnce() -> T) -> T {
        if !io::stderr().is_terminal() {
            return work();
        }
        let (monitor, charset, lang) = (&Monitor::new(), charset(self.matches, true), self.lang);
        thread::scope(|scope| {
            let (_working, ended) = channel::<()>();
            scope.spawn(move || {
                let mut is_shown = false;
                while ended.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                    let line = charset.apply(|| spelt(&gauge(monitor.report(), lang).plain()).into_owned());
                    is_shown |= write!(io::stderr(), "\r{line:WIDTH$.WIDTH$}").is_ok();
                }
                if is_shown {
                    _ = write!(io::stderr(), "\r{:WIDTH$}\r", "");
                }
            });
            monitor.watch(work)
        })
    }
}
