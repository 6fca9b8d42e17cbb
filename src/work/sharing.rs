//! Shares work among the cores, in ways that give the same result to the last bit on any number of them.

use std::collections::HashMap;
use std::ops::Range;
use std::panic::resume_unwind;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::sync_channel;
use std::sync::{Mutex, OnceLock};
use std::thread;

const BATCH: usize = 512;

/// Beyond four, the parts that stay on one thread take nearly all the time.
pub(crate) fn cores() -> usize {
    static CORES: OnceLock<usize> = OnceLock::new();
    *CORES.get_or_init(|| thread::available_parallelism().map_or(1, usize::from).min(4))
}

/// Runs two tasks, side by side if they may use several cores. Each is told its share of those.
pub(crate) fn both<A, B: Send>(
    cores: usize,
    first: impl FnOnce(usize) -> A,
    second: impl FnOnce(usize) -> B + Send,
) -> (A, B) {
    if cores < 2 {
        return (first(1), second(1));
    }
    // The second task stays within reach, for this thread to run if the system refuses another.
    let waiting = Mutex::new(Some(second));
    let run = || waiting.lock().ok().and_then(|mut task| task.take()).map(|task| task(cores / 2));
    thread::scope(|scope| {
        let other = thread::Builder::new().spawn_scoped(scope, run);
        let own = first(cores.div_ceil(2));
        let theirs = other.map_or_else(|_| Ok(run()), |other| other.join());
        (own, theirs.unwrap_or_else(|panic| resume_unwind(panic)).unwrap_or_else(|| resume_unwind(Box::new(()))))
    })
}

/// Makes something of each batch of `0..count` on any core, and takes the batches on this thread in their order.
/// Progress is reported on the way.
pub(crate) fn in_order<T: Send>(count: usize, make: impl Fn(Range<usize>) -> T + Sync, mut take: impl FnMut(T)) {
    let (batches, next) = (count.div_ceil(BATCH), AtomicUsize::new(0));
    let make_next = &|| {
        let index = Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&index| index < batches)?;
        Some((index, make(index * BATCH..count.min((index + 1) * BATCH))))
    };
    thread::scope(|scope| {
        let (sender, made) = sync_channel(16);
        for sender in std::iter::repeat_n(sender, if batches < 4 { 0 } else { cores() - 1 }) {
            let help = move || std::iter::from_fn(make_next).try_for_each(|batch| sender.send(batch)).is_ok();
            _ = thread::Builder::new().spawn_scoped(scope, help);
        }
        let (mut ready, mut due) = (HashMap::new(), 0);
        while let Some((index, batch)) = made.try_recv().ok().or_else(make_next).or_else(|| made.recv().ok()) {
            ready.insert(index, batch);
            while let Some(batch) = ready.remove(&due) {
                take(batch);
                due += 1;
                super::advance(due, batches);
            }
        }
    });
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_index_comes_once_and_in_order() {
        for count in [0, 1, 512, 513, 100_000] {
            let mut seen: Vec<usize> = Vec::new();
            super::in_order(count, |batch| batch, |batch| seen.extend(batch));
            assert!(seen.into_iter().eq(0..count));
        }
    }

    #[test]
    fn two_tasks_share_the_cores() {
        assert_eq!(
            [1, 2, 3, 4].map(|cores| super::both(cores, |own| own, |own| own)),
            [(1, 1), (1, 1), (2, 1), (2, 2)]
        );
    }
}
