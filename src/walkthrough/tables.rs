//! Cells, headings and tables that several stages use.

use crate::explain::{Facts, Item, Quantity};
use crate::lesson::Datum;
use crate::model::Dof;
use crate::page::{Band, Cell, Grid, Heading, Pane, Role};
use crate::text::{Dimension, of_element, say};
use crate::walkthrough::{cells, headings, survey};

pub(crate) fn coordinates<'a>(facts: &'a Facts<'a>) -> Pane<'a> {
    let axis = |axis| {
        Band::column(["x", "y", "z"][axis], move |node| cells::given(facts, Datum::Coordinate { node, axis }))
            .unit(facts.units(Dimension::LENGTH))
    };
    Pane::grid(
        say!(facts.lang, "pane-nodes"),
        headings::by_node(facts, (0..facts.model.space.dimensions()).map(axis).collect()),
    )
}

pub(crate) fn displacement_table<'a>(facts: &'a Facts<'a>) -> Pane<'a> {
    let rows = facts.model.nodes.len();
    let column = |dof: Dof| {
        let cell = move |node| {
            facts.mesh.dofs.index(node, dof).map_or_else(Cell::default, |i| cells::displacement_cell(facts, i))
        };
        Band::column(dof.name(), cell).unit(facts.units(dof.dimension()))
    };
    let columns = survey::dof_kinds(facts).into_iter().map(column).collect();
    Pane::grid(
        say!(facts.lang, "pane-displacements"),
        headings::by_node(facts, Band::factored_alike(columns, rows, facts.numbers)),
    )
}

pub(crate) fn reaction_table<'a>(facts: &'a Facts<'a>) -> Pane<'a> {
    let (nodes, reacting) = (survey::supported_nodes(facts), std::rc::Rc::new(survey::reacting_dofs(facts)));
    let column = |dof: Dof| {
        let (nodes, reacting) = (nodes.clone(), reacting.clone());
        let index =
            move |row: usize| facts.mesh.dofs.index(nodes[row], dof).filter(|i| reacting.binary_search(i).is_ok());
        let cell =
            move |row| index(row).map_or_else(Cell::default, |i| cells::cell(facts, Quantity::R(i)).role(Role::Result));
        Band::column(dof.letters(facts.model.space).reaction, cell).unit(facts.units(dof.action_dimension()))
    };
    let is_used = |dof: &Dof| reacting.iter().any(|&i| facts.mesh.dofs.owner(i).1 == *dof);
    let columns = survey::dof_kinds(facts).into_iter().filter(is_used).map(column).collect();
    let bands = Band::factored_alike(columns, nodes.len(), facts.numbers);
    let grid = Grid::new(nodes.len(), move |row| Heading::new(facts.node_id(nodes[row])), bands);
    Pane::grid(say!(facts.lang, "pane-reactions"), grid.corner(say!(facts.lang, "head-node")))
}

pub(crate) fn global_load_table<'a>(facts: &'a Facts<'a>, e: usize) -> Pane<'a> {
    let dofs = facts.mesh.element_dofs(e);
    let words = headings::dof_words(facts, move |i| facts.mesh.element_dofs(e)[i], crate::model::Dof::action_name);
    let bands = vec![
        words,
        cells::element_column(facts, of_element("z", facts.element_id(e)), e, dofs.len(), Item::Z, Role::Load),
    ];
    Pane::grid(say!(facts.lang, "pane-global"), Grid::new(dofs.len(), |i| Heading::new(i + 1), bands))
}

/// dᵉ, labelled with the DOFs that it is taken from.
pub(crate) fn gathered<'a>(facts: &'a Facts<'a>, e: usize) -> Pane<'a> {
    let dofs = facts.mesh.element_dofs(e);
    let column = cells::element_column(
        facts,
        of_element(if facts.model.is_thermal() { "T" } else { "d" }, facts.element_id(e)),
        e,
        dofs.len(),
        Item::D,
        Role::Plain,
    );
    Pane::grid(
        say!(facts.lang, "pane-gathered"),
        Grid::new(dofs.len(), move |i| headings::indexed(i, &facts.symbol(Quantity::D(dofs[i]))), vec![column]),
    )
}
