//! Carries out a job on a thread of its own.

use std::io;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

use super::job::{Job, Outcome, Purpose};
use crate::work::{Monitor, Report};

/// Dropping it cancels the job.
pub(super) struct Worker {
    pub purpose: Purpose,
    monitor: Arc<Monitor>,
    outcome: Receiver<Outcome>,
    ready: Option<Outcome>,
}

impl Worker {
    pub fn start(Job { purpose, work }: Job) -> io::Result<Self> {
        let (monitor, (sender, outcome)) = (Monitor::new(), channel());
        let watching = monitor.clone();
        std::thread::Builder::new().stack_size(8 << 20).spawn(move || _ = sender.send(watching.watch(work)))?;
        Ok(Self { purpose, monitor, outcome, ready: None })
    }

    /// Waits at most this long for the outcome, which stays here to be taken. A job that panicked is an error.
    pub fn wait(&mut self, patience: Duration) -> io::Result<Option<&Outcome>> {
        if self.ready.is_none() {
            self.ready = match self.outcome.recv_timeout(patience) {
                Err(RecvTimeoutError::Disconnected) => return Err(io::ErrorKind::Interrupted.into()),
                waited => waited.ok(),
            };
        }
        Ok(self.ready.as_ref())
    }

    pub fn take(&mut self) -> Option<Outcome> {
        self.ready.take()
    }

    pub fn report(&self) -> Report {
        self.monitor.report()
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.monitor.cancel();
    }
}
