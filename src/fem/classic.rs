//! Cholesky's method and Gauss–Seidel's on a small dense system, written as they are taught.

use nalgebra::{DMatrix, DVector};

/// L in K = L Lᵀ, column by column.
pub(crate) fn cholesky(k: &DMatrix<f64>) -> DMatrix<f64> {
    let n = k.nrows();
    let mut l = DMatrix::zeros(n, n);
    for (i, j) in (0..n).flat_map(|j| (j..n).map(move |i| (i, j))) {
        let rest = k[(i, j)] - (0..j).map(|earlier| l[(i, earlier)] * l[(j, earlier)]).sum::<f64>();
        l[(i, j)] = if i == j { rest.sqrt() } else { rest / l[(j, j)] };
    }
    l
}

/// Solves a triangular system, from the row that has one unknown.
pub(crate) fn substitute(triangle: &DMatrix<f64>, side: &DVector<f64>, is_lower: bool) -> DVector<f64> {
    let mut x = DVector::zeros(side.len());
    for i in (0..side.len()).map(|step| if is_lower { step } else { side.len() - 1 - step }) {
        x[i] = (side[i] - triangle.row(i).tr_dot(&x)) / triangle[(i, i)];
    }
    x
}

/// The guess after 0, 1, 2… sweeps, starting from zero. A sweep solves each row for its own unknown in turn.
pub(crate) fn gauss_seidel<'a>(k: &'a DMatrix<f64>, f: &'a DVector<f64>) -> impl Iterator<Item = DVector<f64>> + 'a {
    std::iter::successors(Some(DVector::zeros(f.len())), |before| {
        let mut d = before.clone();
        (0..f.len()).for_each(|i| d[i] += (f[i] - k.row(i).tr_dot(&d)) / k[(i, i)]);
        Some(d)
    })
}
