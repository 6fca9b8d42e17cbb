//! Shares a long loop among the cores.

use std::ops::Range;
use std::sync::mpsc::sync_channel;
use std::thread;

const BATCH: usize = 512;

/// One thread takes all the batches, and cannot keep up with more makers than this.
const MOST_THREADS: usize = 4;

/// Makes something of each batch of `0..count` on other threads, and takes the batches on this one in their order.
/// So sums come out the same to the last bit on any machine. Progress is reported on the way.
pub(crate) fn in_order<T: Send>(count: usize, make: impl Fn(Range<usize>) -> T + Sync, mut take: impl FnMut(T)) {
    let batches = count.div_ceil(BATCH);
    let batch = |index: usize| make(index * BATCH..count.min((index + 1) * BATCH));
    let cores = if batches < 4 { 1 } else { thread::available_parallelism().map_or(1, usize::from) };
    let threads = cores.min(MOST_THREADS);
    thread::scope(|scope| {
        let maker = |first: usize| {
            let (sender, receiver) = sync_channel(4);
            let work = move || (first..batches).step_by(threads).try_for_each(|index| sender.send(batch(index)));
            thread::Builder::new().spawn_scoped(scope, work).ok().map(|_| receiver)
        };
        // Where there is one core, or the system refuses a thread, the batches are made here.
        let makers: Vec<_> = (0..threads).map(|first| (threads > 1).then(|| maker(first)).flatten()).collect();
        for index in 0..batches {
            take(makers[index % threads].as_ref().and_then(|made| made.recv().ok()).unwrap_or_else(|| batch(index)));
            super::advance(index + 1, batches);
        }
    });
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_index_comes_once_and_in_order() {
        for count in [0, 1, 512, 513, 10_000] {
            let mut seen: Vec<usize> = Vec::new();
            super::in_order(count, |batch| batch, |batch| seen.extend(batch));
            assert!(seen.into_iter().eq(0..count));
        }
    }
}
