//! A column of an element's stiffness as a picture: one unit displacement, and the forces that hold it.

use crate::explain::print::magnitude;
use crate::explain::{Facts, Item, Quantity};
use crate::fem::element::{Member, Term};
use crate::math::math;
use crate::model::kind::Deformation;
use crate::model::{Dof, Point};
use crate::page::{Dial, Figure, Formula, Graphic, Page, Pane, Pen, Role, Spot, Vector};
use crate::text::say;
use crate::walkthrough::sketch::Sketch;
use crate::walkthrough::{Scene, drawings, headings, matrices, origins};

/// The unit displacement is drawn as this share of the element's size.
const MOVED: f64 = 0.2;

pub(super) fn page(scene: Scene, e: usize) -> Page {
    let (facts, kind) = (scene.facts, scene.facts.model.elements[e].kind);
    let count = if kind.is_member() { facts.mesh.member(e).size() } else { kind.size() };
    let column = scene.view.dials[0].unwrap_or(0).min(count - 1);
    let title = say!(facts.lang, "pane-column", column = column + 1);
    let (panes, prose) = if kind.is_member() {
        let member = facts.mesh.member(e);
        let mut panes = vec![drawings::locator(scene, e).helpful(), Pane::figure(title, of_member(&member, column))];
        panes.push(forces(facts, e, column));
        let (end, dof) = member.local_dof(column);
        let key = match member.mode(column).0.deformation {
            Deformation::Stretching if facts.model.is_rigid(e) => "column-rigid",
            Deformation::Stretching if kind.is_spring() => "column-spring",
            Deformation::Stretching => "column-bar",
            Deformation::Bending => "column-beam",
            Deformation::Twisting => "column-shaft",
        };
        (panes, say!(facts.lang, key, column = column + 1, first = end == 0, turns = dof.is_rotation()))
    } else {
        let lit =
            matrices::element_matrix(facts, e).with_cells(move |(_, own), cell| cell.role_if(own == column, Role::Lit));
        let (node, dof) = facts.mesh.dofs.owner(facts.mesh.element_dofs(e)[column]);
        let prose =
            say!(facts.lang, "column-continuum", column = column + 1, node = facts.node_id(node), dof = dof.name());
        (vec![Pane::figure(title, of_continuum(scene, e, column)), lit.spare()], prose)
    };
    let page = Page::new(headings::element_title(facts, "topic-columns", e), panes, prose);
    let page = if kind.is_member() { page } else { page.pictorial() };
    let label = say!(facts.lang, "dial-element-column", column = column + 1, count = count);
    page.with_dial(Dial { position: column, count, is_listed: count <= 4 }, label)
}

/// Why the forces are what they are.
fn forces<'a>(facts: &Facts, e: usize, column: usize) -> Pane<'a> {
    let (member, pending) = (facts.mesh.member(e), facts.model.elements[e].hinge.ends().len());
    let lines = match member.mode(column).0.deformation {
        Deformation::Stretching if facts.model.elements[e].kind.is_spring() => vec![math!("F = k·ΔL = k·1")],
        Deformation::Stretching if facts.model.is_rigid(e) => vec![math!("ΔL = 0")],
        Deformation::Stretching => vec![math!("ε = ΔL/L = 1/L"), math!("F = σ·A = E·ε·A = EA/L")],
        Deformation::Twisting => vec![math!("M = GJ·φ/L = GJ/L")],
        Deformation::Bending => {
            let origin = origins::pane(facts, Quantity::Of(e, Item::LocalK { pending, i: column, j: column }));
            return origin.unwrap_or_else(|| Pane::formulas(String::new(), Vec::new())).helpful();
        }
    };
    Pane::formulas(say!(facts.lang, "pane-holding"), lines.into_iter().map(Formula::from).collect()).helpful()
}

/// The member laid along the page, seen square to the plane in which it bends.
fn of_member(member: &Member, column: usize) -> Figure {
    let ((mode, row), mut figure) = (member.mode(column), Figure::default());
    let [a, b, c, d] = mode.functions[row];
    let shape = |t: f64| a + t * (b + t * (c + t * d));
    let gain = if member.local_dof(column).1.is_rotation() { 3.0 } else { 0.7 };
    let place = |t: f64| -> Spot {
        match mode.deformation {
            Deformation::Stretching => Spot { at: Vector::x() * (t + MOVED * shape(t)), offset: Vector::y() * -4.0 },
            Deformation::Bending => Vector::new(t, gain * MOVED * shape(t)).into(),
            Deformation::Twisting => (Vector::x() * t).into(),
        }
    };
    figure.pins.push(Vector::zeros());
    figure.stroke([Vector::zeros(), Vector::x()], Pen::Dotted, Role::Muted);
    match mode.deformation {
        Deformation::Bending => figure.stroke((0..=24).map(|k| place(f64::from(k) / 24.0)), Pen::Curve, Role::Lit),
        _ if mode.power == 0 => figure.add(Graphic::Zigzag { ends: [place(0.0), place(1.0)] }, Role::Lit),
        _ => figure.stroke([place(0.0), place(1.0)], Pen::Member, Role::Lit),
    }
    if mode.deformation == Deformation::Stretching {
        let end = Vector::x() * member.local_dof(column).0 as f64;
        figure.dimension([end, end + Vector::x() * MOVED], Vector::y() * 4.0, "1".into());
    }
    for (i, term) in (0..member.size()).filter_map(|i| Some((i, member.term(&[], i, column)?))) {
        let (end, dof) = member.local_dof(i);
        let (at, outwards) = (place(end as f64), Vector::x() * if end == 0 { -1.0 } else { 1.0 });
        // The arrow gives the sense, so its label is only the size.
        let size = origins::in_letters(Term { coefficient: term.coefficient.abs(), ..term });
        let (text, sense) = (size.to_string(), term.coefficient.signum());
        match dof {
            // Seen with z up, a turn about y is clockwise.
            Dof::Rx | Dof::Ry | Dof::Rz => {
                _ = figure.turn(at.at, (sense > 0.0) != (dof == Dof::Ry), (outwards, format!(" {text}")), Role::Result)
            }
            Dof::Ux => {
                let (near, far) = (at.moved(outwards * 2.0), at.moved(outwards * 10.0));
                let (tail, tip) = if sense == outwards.x { (near, far) } else { (far, near) };
                figure.add(Graphic::Arrow { tail, tip }, Role::Result);
                figure.label(far, outwards, text, Role::Result);
            }
            Dof::Uy | Dof::Uz | Dof::T => {
                let far = figure.force(at.at, Vector::y() * sense, (0.0, 2.0), sense < 0.0, Role::Result);
                figure.label(far, outwards, text, Role::Result);
            }
        }
    }
    figure
}

fn of_continuum(scene: Scene, e: usize, column: usize) -> Figure {
    let (facts, dofs) = (scene.facts, scene.facts.mesh.element_dofs(e));
    let (moved, dof) = facts.mesh.dofs.owner(dofs[column]);
    let size = facts.model.points(e).map(|at| (at - facts.model.centre(e)).norm()).fold(0.0, f64::max);
    let shift = |node: usize| Point::ith(dof.axis(), if node == moved { 1.5 * MOVED * size } else { 0.0 });
    let mut sketch = Sketch::new(scene).pushed(e, &shift);
    for (row, &i) in dofs.iter().enumerate() {
        let (force, (node, along)) = (Quantity::Of(e, Item::K(row, column)), facts.mesh.dofs.owner(i));
        let at = sketch.flat(facts.model.nodes[node].at + shift(node));
        let Some(direction) = sketch.flat(Point::ith(along.axis(), facts.shown(force))).try_normalize(0.0) else {
            continue;
        };
        let pulls = direction.dot(&(at - sketch.flat(facts.model.centre(e)))) >= 0.0;
        let far = sketch.figure.force(at, direction, (0.0, 4.0), pulls, Role::Result);
        let size = magnitude(facts, force.into(), "");
        sketch.figure.label(far, if pulls { direction } else { -direction }, size, Role::Result);
    }
    sketch.figure
}
