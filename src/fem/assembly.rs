//! Aggregation: element matrices are added into the sparse K.

use nalgebra::DMatrix;

use super::dofs::{DofMap, Lists};
use super::sparse::Symmetric;
use crate::model::Model;

/// The nodes that share an element with this one, itself included, in ascending order.
pub(super) fn neighbours(model: &Model, meeting: &Lists, node: usize, found: &mut Vec<usize>) {
    found.clear();
    found.extend(meeting.get(node).iter().flat_map(|&element| &model.elements[element].nodes));
    found.sort_unstable();
    found.dedup();
}

/// Zeros in whole blocks, one for each pair of neighbouring nodes, so that turning a node's axes fills nothing new.
pub(super) fn pattern(model: &Model, dofs: &DofMap, meeting: &Lists) -> Symmetric {
    let mut matrix = Symmetric::with_capacity(10 * dofs.len());
    let mut near = Vec::new();
    for node in 0..model.nodes.len() {
        neighbours(model, meeting, node, &mut near);
        for column in dofs.range(node) {
            let earlier = near.iter().filter(|&&other| other < node).flat_map(|&other| dofs.range(other));
            let rows = earlier.chain(dofs.range(node).start..column + 1);
            matrix.push_column(rows.map(|row| (row, 0.0)));
        }
    }
    matrix
}

/// Adds entry (a, b) of an element's matrix to entry (`dofs[a]`, `dofs[b]`).
pub(super) fn scatter(matrix: &mut Symmetric, dofs: &[usize], element: &DMatrix<f64>) {
    for (b, &j) in dofs.iter().enumerate() {
        let range = matrix.starts[j] as usize..matrix.starts[j + 1] as usize;
        let (rows, values) = (&matrix.rows[range.clone()], &mut matrix.values[range]);
        let mut slot = 0;
        for (a, &i) in dofs.iter().enumerate().filter(|&(_, &i)| i <= j) {
            // The DOFs of one node follow one another, so most need no search.
            if rows.get(slot) != Some(&(i as u32)) {
                slot = rows.partition_point(|&row| row < i as u32);
            }
            values[slot] += element[(a, b)];
            slot += 1;
        }
    }
}
