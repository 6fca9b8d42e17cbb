//! What repeats is said once: an element like one already shown takes a single step, until the learner opens it.

use std::collections::BTreeSet;

use crate::fem::Mesh;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fold {
    Element(usize),
    /// An element's Gauss points after the first.
    Points(usize),
    /// The proof that K is symmetric, which only a model of springs shows unasked.
    Symmetry,
}

#[derive(Debug, Clone)]
pub(crate) enum Opened {
    Only(BTreeSet<Fold>),
    Everything,
}

impl Default for Opened {
    fn default() -> Self {
        Opened::Only(BTreeSet::new())
    }
}

impl Opened {
    pub fn has(&self, fold: Fold) -> bool {
        match self {
            Opened::Only(folds) => folds.contains(&fold),
            Opened::Everything => true,
        }
    }

    pub fn open(&mut self, fold: Fold) {
        if let Opened::Only(folds) = self {
            folds.insert(fold);
        }
    }

    /// The elements that the learner has asked for by name.
    pub(super) fn elements(&self) -> BTreeSet<usize> {
        let Opened::Only(folds) = self else { return BTreeSet::new() };
        folds.iter().filter_map(|&fold| if let Fold::Element(e) = fold { Some(e) } else { None }).collect()
    }
}

pub(super) fn slopes(mesh: &Mesh, e: usize) -> bool {
    mesh.model.elements[e].kind.is_member() && mesh.member(e).axes.row(0).amax() < 1.0
}

/// Whether an element brings nothing that the earlier ones of its kind have not: no new hinge, slope, direction or load.
pub(super) fn is_familiar(mesh: &Mesh, shown: &BTreeSet<usize>, e: usize) -> bool {
    let (model, own) = (&mesh.model, &mesh.model.elements[e]);
    let earlier = || shown.range(..e).copied().filter(|&other| model.elements[other].kind == own.kind);
    let is_reversed = |e: usize| own.kind.lies_along_x() && model.ends(e)[1].x < model.ends(e)[0].x;
    let sorts = |e: usize| mesh.loads_on(e).iter().map(|&load| std::mem::discriminant(&model.loads[load]));
    earlier().any(|other| model.elements[other].hinge == own.hinge)
        && (!slopes(mesh, e) || earlier().any(|other| slopes(mesh, other)))
        && earlier().any(|other| is_reversed(other) == is_reversed(e))
        && sorts(e).all(|sort| earlier().flat_map(sorts).any(|known| known == sort))
        && (own.kind.is_slender() || earlier().any(|other| model.elements[other].section == own.section))
}
