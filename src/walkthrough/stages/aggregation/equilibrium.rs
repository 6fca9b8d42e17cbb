//! Before any aggregation: a node is cut out, its equilibrium is written in the displacements, and that is a row of K.

use crate::explain::families::system::springs;
use crate::explain::print::{bare_value, measured, value_of};
use crate::explain::{Expr, Facts, Item, Quantity};
use crate::fem::Analysis;
use crate::math::{Math, math};
use crate::model::Space;
use crate::page::{Band, Cell, Content, Formula, Grid, Page, Pane, Pen, Role};
use crate::text::say;
use crate::walkthrough::sketch::{Sketch, heat, line};
use crate::walkthrough::{Scene, cells, headings, matrices};

/// On a line with no more DOFs than this, every node is cut out in turn.
const ALL_CUT: usize = 3;
const MOST_TERMS: usize = 4;
const MOST_ELEMENTS: usize = 4;

/// The DOFs whose equations are written. The most telling is a free one to which several elements add.
pub(super) fn cut_dofs(analysis: &Analysis) -> Vec<usize> {
    let (mesh, count) = (&analysis.mesh, analysis.mesh.dofs.len());
    let interest = |&i: &usize| {
        let is_stiff = |&(e, a, _): &(usize, usize, usize)| mesh.element(e).stiffness()[(a, a)] != 0.0;
        let adding = mesh.contributions(i, i).iter().take(3).filter(|part| is_stiff(part)).count();
        (
            adding.min(2),
            analysis.boundary.known(i).is_none(),
            !mesh.dofs.owner(i).1.is_rotation(),
            analysis.system.nodal_loads[i] != 0.0,
        )
    };
    let best = (0..count.min(40)).rev().max_by_key(interest).unwrap_or(0);
    let others = (0..count).filter(|&i| i != best && mesh.model.space == Space::Line && count <= ALL_CUT);
    [best].into_iter().chain(others).collect()
}

/// `−300·d₁ + 300·d₂`, from each column's factor.
fn in_displacements(facts: &Facts, terms: Vec<(Math, usize)>) -> Vec<Math> {
    let rest = (terms.len() > MOST_TERMS + 1).then(|| Math::words("⋯"));
    let shown = terms.into_iter().take(MOST_TERMS + usize::from(rest.is_none()));
    shown.map(|(factor, j)| math!("{}·{}", factor, facts.math(Quantity::D(j)))).chain(rest).collect()
}

fn sum(terms: Vec<Math>) -> Math {
    if terms.is_empty() { Math::whole(0) } else { Math::tidy_sum(terms) }
}

/// The force that the node exerts on one element. On a line that is simply the end force.
fn force(facts: &Facts, e: usize, row: usize) -> Math {
    facts.math(Quantity::Of(e, if facts.is_plain(e) { Item::EndForce(row) } else { Item::GlobalForce(row) }))
}

/// The load on the node, and at a support the reaction.
fn outer(facts: &Facts, i: usize, load: Math) -> Math {
    let is_held = facts.boundary.known(i).is_some() || facts.boundary.is_turned(i);
    if is_held { math!("{} + {}", load, facts.math(Quantity::R(i))) } else { load }
}

fn drawing<'a>(scene: Scene<'a>, i: usize) -> Pane<'a> {
    let (facts, node) = (scene.facts, scene.facts.mesh.dofs.owner(i).0);
    let mut sketch = Sketch::new(scene).lighting_nodes([node]).structure_by(Pen::Dotted, |_| Role::Muted).stubs(node);
    if facts.model.is_thermal() {
        heat::at_node(&mut sketch, node, true, outer(facts, i, facts.math(Quantity::W(i))).to_string(), Role::Load);
    } else if facts.model.space == Space::Line {
        let pulls: Vec<String> =
            facts.mesh.contributions(i, i).into_iter().map(|(e, a, _)| force(facts, e, a).to_string()).collect();
        line::arrow_beside(&mut sketch, node, (-1.0, -1.0), pulls.join(" + "), Role::Result);
        line::arrow_beside(
            &mut sketch,
            node,
            (1.0, 1.0),
            outer(facts, i, facts.math(Quantity::W(i))).to_string(),
            Role::Load,
        );
    } else {
        // The arrow of the DOF stands for the load along it.
        sketch = sketch.dofs(|own| (own == i).then_some(Role::Load));
        for label in sketch.figure.labels.iter_mut().filter(|label| label.role == Role::Load) {
            label.text = label.text.replace(&(i + 1).to_string(), &facts.symbol(Quantity::W(i)));
        }
    }
    sketch.numbers().titled(say!(facts.lang, "pane-cut-out", node = facts.node_id(node))).helpful()
}

pub(super) fn cut_out(scene: Scene, i: usize) -> Page {
    let (facts, (node, dof)) = (scene.facts, scene.facts.mesh.dofs.owner(i));
    let parts = facts.mesh.contributions(i, i);
    let of_element = |&(e, a, _): &(usize, usize, usize)| {
        let entries =
            facts.mesh.element_dofs(e).into_iter().enumerate().map(|(b, j)| (Quantity::Of(e, Item::K(a, b)), j));
        let live =
            entries.filter(|&(entry, _)| facts.shown(entry) != 0.0).map(|(entry, j)| (bare_value(facts, entry), j));
        let (mut terms, z) = (in_displacements(facts, live.collect()), facts.shown(Quantity::Of(e, Item::Z(a))));
        terms.extend((z != 0.0).then(|| value_of(facts, &-Expr::Of(Quantity::Of(e, Item::Z(a))))));
        Formula::from(math!("{} = {}", force(facts, e, a), sum(terms)))
    };
    let mut inner: Vec<Math> = parts.iter().take(MOST_ELEMENTS).map(|&(e, a, _)| force(facts, e, a)).collect();
    inner.extend((parts.len() > MOST_ELEMENTS).then(|| Math::words("⋯")));
    let spring = facts.system.spring(i);
    inner.extend(in_displacements(
        facts,
        Vec::from_iter((spring != 0.0).then(|| (value_of(facts, &springs(facts, i)), i))),
    ));
    let balance = math!(
        "{} = {} = {}",
        sum(inner),
        outer(facts, i, facts.math(Quantity::W(i))),
        outer(facts, i, measured(facts, Quantity::W(i)))
    );
    let panes = vec![
        drawing(scene, i),
        Pane::formulas(say!(facts.lang, "pane-balance", dof = dof.name()), vec![Formula::new(balance, Role::Title)]),
        Pane::formulas(
            say!(facts.lang, "pane-element-forces"),
            parts.iter().take(MOST_ELEMENTS).map(of_element).collect(),
        ),
    ];
    let is_loaded = parts.iter().any(|&(e, a, _)| facts.shown(Quantity::Of(e, Item::Z(a))) != 0.0);
    let (is_first, is_held) =
        (cut_dofs(facts.analysis)[0] == i, facts.boundary.known(i).is_some() || facts.boundary.is_turned(i));
    let (e, row, _) = parts.first().copied().unwrap_or_default();
    let prose = say!(
        facts.lang,
        "aggregation-cut",
        example = force(facts, e, row).to_string(),
        row = row + 1,
        element = facts.element_id(e),
        node = facts.node_id(node),
        first = is_first,
        loaded = is_loaded,
        held = is_held,
        sprung = spring != 0.0,
        letter = if parts.iter().all(|&(e, ..)| facts.is_plain(e)) { "F" } else { "G" }
    );
    Page::new(say!(facts.lang, "title-cut", node = facts.node_id(node)), panes, prose)
}

/// The equation with the factors of each displacement gathered, and still to be added.
fn collected(facts: &Facts, i: usize) -> Math {
    let factor = |j: usize| {
        let entries = facts.mesh.contributions(i, j).into_iter().map(|(e, a, b)| Quantity::Of(e, Item::K(a, b)));
        let entries = entries.filter(|&entry| facts.shown(entry) != 0.0).map(Expr::Of);
        let parts = entries.chain((i == j && facts.system.spring(i) != 0.0).then(|| springs(facts, i)));
        match parts.map(|part| value_of(facts, &part)).collect::<Vec<_>>() {
            none if none.is_empty() => None,
            mut one if one.len() == 1 => Some((one.remove(0), j)),
            several => Some((Math::tidy_sum(several).bracketed(), j)),
        }
    };
    let terms = in_displacements(facts, facts.mesh.coupled(i).into_iter().filter_map(factor).collect());
    math!("{} = {}", sum(terms), outer(facts, i, bare_value(facts, Quantity::F(i))))
}

pub(super) fn rows(scene: Scene) -> Page {
    let (facts, mut cut) = (scene.facts, cut_dofs(scene.facts.analysis));
    let (figure, first) = (drawing(scene, cut[0]), cut[0]);
    cut.sort_unstable();
    let equations =
        Pane::formulas(say!(facts.lang, "pane-collected"), cut.iter().map(|&i| collected(facts, i).into()).collect());
    let (rows, count) = (cut.len(), facts.mesh.dofs.len());
    let columns: Vec<usize> = if count <= 10 { (0..count).collect() } else { facts.mesh.coupled(first) };
    let (written, heading, side) = (cut.clone(), cut.clone(), cut.clone());
    let (width, own) = (columns.len(), columns.clone());
    let entry = move |row: usize, column: usize| {
        let (i, j) = (written[row], own[column]);
        let cell: Cell = matrices::system_cell(facts, Quantity::K(i, j), (i, j));
        let is_sum = facts.mesh.contributions(i, j).len() > 1 && cell.content != Content::Number(0.0);
        cell.role_if(is_sum, Role::Lit)
    };
    let k =
        matrices::like_k(facts, Band::matrix(width, move |column| headings::bare_dof_heading(columns[column]), entry));
    let f = Band::column("f", move |row| cells::cell(facts, Quantity::F(side[row]))).ruled();
    let grid = Grid::new(rows, move |row| headings::bare_dof_heading(heading[row]), vec![k, f]);
    let prose = say!(facts.lang, "aggregation-rows", all = rows == count, row = first + 1);
    Page::new(say!(facts.lang, "title-rows"), vec![figure, equations, Pane::grid("K d = f".into(), grid)], prose)
}
