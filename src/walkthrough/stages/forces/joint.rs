//! The equilibrium of one node, cut out of the structure.

use std::rc::Rc;

use crate::explain::{Item, Quantity};
use crate::model::Dof;
use crate::page::{Band, Cell, Grid, Heading, Page, Pane, Role};
use crate::text::{of_element, say};
use crate::walkthrough::sketch::Sketch;
use crate::walkthrough::{Scene, cells};

pub(super) fn joint<'a>(scene: Scene<'a>, node: usize) -> Page<'a> {
    let facts = scene.facts;
    let (lang, analysis) = (facts.lang, facts.analysis);
    let elements = analysis.mesh.elements_at(node);
    let has = |quantity: fn(usize) -> Quantity| analysis.mesh.dofs.at(node).any(|i| facts.shown(quantity(i)) != 0.0);
    type ByDof = fn(usize) -> Quantity;
    let outer: Vec<(&str, ByDof)> = [("row-load", Quantity::W as fn(usize) -> Quantity), ("row-support", Quantity::R)]
        .into_iter()
        .filter(|&(_, quantity)| has(quantity))
        .collect();
    let (outer, rows) = (Rc::new(outer.clone()), outer.len() + elements.len() + 1);
    let column = |(dof, i): (Dof, usize)| {
        let outer = outer.clone();
        let cell = move |row: usize| match (outer.get(row), elements.get(row.wrapping_sub(outer.len()))) {
            (Some((_, quantity)), _) => cells::cell(facts, quantity(i)).role(Role::Load),
            (_, Some(&e)) => {
                analysis.mesh.element_dofs(e).iter().position(|&own| own == i).map_or_else(Cell::default, |a| {
                    let force = Quantity::Of(e, Item::GlobalForce(a));
                    let form = cells::form(facts, &-crate::explain::Expr::Of(force));
                    Cell {
                        content: crate::page::Content::Number(-facts.shown(force)),
                        form,
                        ..cells::cell(facts, force)
                    }
                })
            }
            _ => cells::cell(facts, Quantity::JointBalance(i)).role(Role::Lit),
        };
        Band::column(dof.letters(facts.model.space).resultant, cell).unit(facts.units(dof.action_dimension()))
    };
    let bands = Band::factored_alike(analysis.mesh.dofs.of_node(node).map(column).collect(), rows, facts.numbers);
    let heading = move |row: usize| match (outer.get(row), elements.get(row.wrapping_sub(outer.len()))) {
        (Some((key, _)), _) => Heading::new(say!(lang, key)),
        (_, Some(&e)) => Heading::new(say!(
            lang,
            "row-from-element",
            element = facts.element_id(e),
            symbol = of_element("−G", facts.element_id(e))
        )),
        _ => Heading { role: Role::Lit, ..Heading::new(say!(lang, "row-sum")) },
    };
    let table = Pane::grid(say!(lang, "pane-joint", node = facts.node_id(node)), Grid::new(rows, heading, bands));
    let figure = Sketch::new(scene).joint(node).titled(say!(lang, "pane-cut-out", node = facts.node_id(node)));
    Page::new(
        say!(lang, "title-joint", node = facts.node_id(node)),
        vec![figure.helpful(), table],
        say!(
            lang,
            "forces-joint",
            node = facts.node_id(node),
            line = facts.model.space.dimensions() == 1,
            bars = facts.model.space.dimensions() > 1
                && elements.iter().any(|&e| facts.model.elements[e].kind.only_stretches())
        ),
    )
}
