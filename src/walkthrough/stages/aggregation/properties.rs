//! Two things that every K is: symmetric, and singular until the supports come in.

use crate::explain::print::bare_value;
use crate::explain::{Facts, Quantity};
use crate::math::{Math, math};
use crate::model::{Load, Space};
use crate::page::{Cell, Page, Pane, Role};
use crate::text::say;
use crate::walkthrough::prose::sentences;
use crate::walkthrough::sketch::Sketch;
use crate::walkthrough::studies::kit;
use crate::walkthrough::{Scene, matrices};

fn whole<'a>(scene: Scene<'a>, is_lit: impl Fn(usize, usize) -> bool + 'a) -> Vec<Pane<'a>> {
    let role = move |i, j| if is_lit(i, j) { Role::Lit } else { Role::Plain };
    let k = matrices::grid_or_pattern(
        scene,
        "K".into(),
        matrices::stiffness_grid(scene.facts, role, |_| Role::Label),
        |_, _| Some(Role::Plain),
    );
    vec![Sketch::new(scene).structure().numbers().pane().spare(), k]
}

/// Two DOFs that act on each other, if any do.
fn coupled_pair(facts: &Facts) -> (usize, usize) {
    let mut pairs =
        (0..facts.mesh.dofs.len().min(40)).flat_map(|i| facts.mesh.coupled(i).into_iter().map(move |j| (i, j)));
    pairs.find(|&(i, j)| i < j && facts.shown(Quantity::K(i, j)) != 0.0).unwrap_or((0, 1))
}

/// The force and its work as DOF `first` moves by a unit, and then DOF `second`.
fn in_turn<'a>(scene: Scene<'a>, first: usize, second: usize) -> Pane<'a> {
    let facts = scene.facts;
    let k = |i, j| facts.math(Quantity::K(i, j));
    let (own, cross, other) = (k(first, first), k(second, first), k(second, second));
    let row = |moved: usize, force: Math, work: Math, entry: Quantity| {
        (facts.symbol(Quantity::D(moved)), vec![Cell::math(force).naming(entry), Cell::math(work).naming(entry)])
    };
    let rows = vec![
        row(first, math!("0 → {}", own.clone()), math!("{}/2", own), Quantity::K(first, first)),
        row(
            second,
            math!("{} → {} + {}", cross.clone(), cross.clone(), other.clone()),
            math!("{} + {}/2", cross, other),
            Quantity::K(second, first),
        ),
    ];
    let [first, second] = [first, second].map(|i| facts.symbol(Quantity::D(i)));
    let columns = vec![kit::head(scene, "head-holding-force"), kit::head(scene, "head-work")];
    let title = say!(facts.lang, "pane-in-turn", first = first, second = second);
    kit::table(title, say!(facts.lang, "head-moved"), columns, rows, None)
}

/// The reciprocal theorem, for one pair of entries.
pub(super) fn two_orders(scene: Scene) -> Page {
    let (facts, (i, j)) = (scene.facts, coupled_pair(scene.facts));
    let drawing = Sketch::new(scene).structure().dofs(|own| [i, j].contains(&own).then_some(Role::Result)).numbers();
    let [lower, upper] = [(j, i), (i, j)].map(|(row, column)| facts.symbol(Quantity::K(row, column)));
    Page::new(
        say!(facts.lang, "title-two-orders"),
        vec![drawing.pane().spare(), in_turn(scene, i, j), in_turn(scene, j, i)],
        say!(facts.lang, "aggregation-two-orders", lower = lower, upper = upper),
    )
}

pub(super) fn symmetric(scene: Scene, is_folded: bool) -> Page {
    let (facts, (i, j)) = (scene.facts, coupled_pair(scene.facts));
    let (band, size) = (facts.system.half_bandwidth(), facts.mesh.dofs.len());
    let prose = sentences([
        Some(say!(facts.lang, "aggregation-symmetric", i = i + 1, j = j + 1)),
        (band < size && size > 4).then(|| say!(facts.lang, "aggregation-band", band = band)),
        (is_folded && !scene.view.is_printed).then(|| say!(facts.lang, "aggregation-proof-folded")),
    ]);
    let page = Page::new(
        say!(facts.lang, "title-symmetric"),
        whole(scene, move |a, b| [(i, j), (j, i)].contains(&(a, b))),
        prose,
    );
    if facts.lesson.place.0 == crate::lesson::course::Chapter::Opening || facts.model.is_thermal() {
        page
    } else {
        page.pointing_to("virtual-work")
    }
}

/// The entries of row `i` that a shift of the whole along its direction multiplies.
fn shifted(facts: &Facts, i: usize) -> Vec<usize> {
    let is_alike =
        |&j: &usize| facts.mesh.dofs.owner(j).1 == facts.mesh.dofs.owner(i).1 && facts.shown(Quantity::K(i, j)) != 0.0;
    facts.mesh.coupled(i).into_iter().filter(is_alike).collect()
}

pub(super) fn singular(scene: Scene) -> Page {
    let facts = scene.facts;
    if !facts.model.springs.is_empty() || facts.model.loads.iter().any(Load::is_convection) {
        return Page::new(
            say!(facts.lang, "title-properties"),
            whole(scene, |i, j| i == j),
            say!(facts.lang, "aggregation-sprung"),
        );
    }
    let rows = (0..facts.mesh.dofs.len().min(40))
        .filter(|&i| !facts.mesh.dofs.owner(i).1.is_rotation() || facts.model.space == Space::Line);
    let row = rows.rev().max_by_key(|&i| shifted(facts, i).len().min(3)).unwrap_or(0);
    let columns = shifted(facts, row);
    let sum = Math::tidy_sum(columns.iter().map(|&j| bare_value(facts, Quantity::K(row, j))));
    let working =
        Pane::formulas(say!(facts.lang, "pane-row-sum", row = row + 1), vec![math!("{} = 0", sum).into()]).helpful();
    let prose = say!(
        facts.lang,
        "aggregation-singular",
        axis = ["x", "y", "z"][facts.mesh.dofs.owner(row).1.axis()],
        line = facts.model.space == Space::Line
    );
    let mut panes = whole(scene, move |i, j| i == row && columns.contains(&j));
    panes.push(working);
    Page::new(say!(facts.lang, "title-singular"), panes, prose)
}
