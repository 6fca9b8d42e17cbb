//! Forward and back substitution through the fronts.
//!
//! Reading L from memory is what takes the time, so two right-hand sides go through together.

use faer::MatMut;

use super::frontal::{Front, Frontal};
use crate::work;

type Pair = [f64; 2];

/// A front with the entries of the vector that belong to it and to all fronts under it.
struct Branch<'a> {
    front: &'a Front,
    vector: &'a mut [Pair],
}

fn minus(from: Pair, factor: f64, pair: Pair) -> Pair {
    [from[0] - factor * pair[0], from[1] - factor * pair[1]]
}

impl<'a> Branch<'a> {
    /// The branches under it, and what is the front's own.
    fn split(self) -> (Option<[Self; 2]>, &'a [f64], &'a mut [Pair]) {
        let under = self.vector.len() - self.front.own.len();
        let (below, own) = self.vector.split_at_mut(under);
        let halves = self.front.halves.as_deref().map(|[a, b]| {
            let (first, second) = below.split_at_mut(under - (self.front.own.start - a.own.end));
            [Self { front: a, vector: first }, Self { front: b, vector: second }]
        });
        (halves, &self.front.columns, own)
    }

    /// Solves L y = f. Returns the whole front's vector, whose lower part is the load passed on to the border.
    fn forward(self, cores: usize) -> Vec<Pair> {
        let (front, (halves, columns, own)) = (self.front, self.split());
        let mut whole = vec![[0.0; 2]; front.size()];
        whole[..own.len()].copy_from_slice(own);
        if let Some([a, b]) = halves {
            let fronts = [a.front, b.front];
            let passed: [_; 2] = work::both(cores, |cores| a.forward(cores), |cores| b.forward(cores)).into();
            for (half, passed) in fronts.into_iter().zip(passed) {
                for (&i, &load) in half.places.iter().zip(&passed[half.own.len()..]) {
                    whole[i as usize] = minus(whole[i as usize], -1.0, load);
                }
            }
        }
        for (j, column) in columns.chunks(front.size().max(1)).enumerate() {
            let found = whole[j].map(|value| value / column[j]);
            whole[j + 1..].iter_mut().zip(&column[j + 1..]).for_each(|(row, &l)| *row = minus(*row, l, found));
            own[j] = found;
        }
        whole
    }

    /// Solves Lᵀ d = y, given the solution on the next front up.
    fn backward(self, above: &[Pair], cores: usize) {
        let (front, (halves, columns, own)) = (self.front, self.split());
        let mut whole: Vec<Pair> = own.iter().copied().chain(front.places.iter().map(|&i| above[i as usize])).collect();
        for (j, column) in columns.chunks(front.size().max(1)).enumerate().rev() {
            // Four running sums, so that an addition need not wait for the one before it.
            let ((entries, last_entries), (known, last_known)) =
                (column[j + 1..].as_chunks::<4>(), whole[j + 1..].as_chunks::<4>());
            let mut sums = [[0.0; 2]; 4];
            for (l, d) in entries.iter().zip(known) {
                (0..4).for_each(|k| sums[k] = minus(sums[k], l[k], d[k]));
            }
            let rest = last_entries.iter().zip(last_known).fold(whole[j], |sum, (&l, &d)| minus(sum, l, d));
            whole[j] = sums.into_iter().fold(rest, |sum, part| minus(sum, -1.0, part)).map(|value| value / column[j]);
        }
        own.copy_from_slice(&whole[..own.len()]);
        if let Some([a, b]) = halves {
            work::both(cores, |cores| a.backward(&whole, cores), |cores| b.backward(&whole, cores));
        }
    }
}

impl Frontal {
    pub(super) fn solve(&self, mut sides: MatMut<f64>) {
        for first in (0..sides.ncols()).step_by(2) {
            let both = [first, (first + 1).min(sides.ncols() - 1)];
            let mut vector: Vec<Pair> =
                self.order.iter().map(|&i| both.map(|side| sides[(i as usize, side)])).collect();
            Branch { front: &self.whole, vector: &mut vector }.forward(work::cores());
            Branch { front: &self.whole, vector: &mut vector }.backward(&[], work::cores());
            for (&i, pair) in self.order.iter().zip(vector) {
                (sides[(i as usize, both[0])], sides[(i as usize, both[1])]) = pair.into();
            }
        }
    }
}
