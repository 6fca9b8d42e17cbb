//! The results as JSON, one node or element to a line.

use std::io::{self, Write};
use std::ops::Range;

use serde::{Serialize, Serializer};

use crate::fem::{Analysis, Condition, Field};
use crate::model::Space;
use crate::work;

/// An object whose keys keep their order.
struct Named(Vec<(&'static str, Option<f64>)>);

impl Serialize for Named {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().copied())
    }
}

#[derive(Serialize)]
struct Node {
    id: u32,
    displacement: Named,
    #[serde(skip_serializing_if = "Option::is_none")]
    reaction: Option<Named>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stress: Option<Vec<f64>>,
}

#[derive(Serialize)]
struct Extreme {
    x: f64,
    value: f64,
}

#[derive(Serialize)]
struct Extremes {
    min: Extreme,
    max: Extreme,
}

#[derive(Serialize, Default)]
struct Element {
    id: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    end_forces: Option<Vec<f64>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    axial: Option<[f64; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    moment: Option<Extremes>,
    #[serde(skip_serializing_if = "Option::is_none")]
    shear: Option<Extremes>,
    #[serde(skip_serializing_if = "Option::is_none")]
    deflection: Option<Extremes>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stress: Option<Vec<f64>>,
}

/// Adding zero turns −0 into 0.
fn plain(value: f64) -> f64 {
    value + 0.0
}

fn list(values: &[f64]) -> Vec<f64> {
    values.iter().copied().map(plain).collect()
}

fn node(analysis: &Analysis, node: usize) -> Node {
    let dofs = || analysis.dofs.of_node(node);
    let displacement =
        |i: usize| (analysis.boundary.conditions[i] != Condition::Idle).then(|| plain(analysis.displacement(i)));
    Node {
        id: analysis.model.nodes[node].id,
        displacement: Named(dofs().map(|(dof, i)| (dof.name(), displacement(i))).collect()),
        reaction: analysis
            .is_supported(node)
            .then(|| Named(dofs().map(|(dof, i)| (dof.force_name(), Some(plain(analysis.reaction(i))))).collect())),
        stress: analysis.stresses().at_node(node).map(list),
    }
}

fn element(analysis: &Analysis, e: usize) -> Element {
    let (id, kind) = (analysis.model.elements[e].id, analysis.model.elements[e].kind);
    if !kind.is_member() {
        return Element { id, stress: analysis.stresses().at_centre(e).map(list), ..Element::default() };
    }
    let (forces, diagrams) = analysis.forces_and_diagrams(e, 1);
    let extremes = |field| {
        let both = (kind.bends() && analysis.model.space == Space::Plane).then(|| diagrams.extremes(field))?;
        let [min, max] = both.map(|extreme| Extreme { x: extreme.x, value: plain(extreme.value) });
        Some(Extremes { min, max })
    };
    Element {
        id,
        end_forces: Some(list(forces.as_slice())),
        axial: kind.stretches().then(|| diagrams.ends(Field::Axial).map(plain)),
        moment: extremes(Field::Moment),
        shear: extremes(Field::Shear),
        deflection: extremes(Field::Deflection),
        stress: None,
    }
}

fn rows<T: Serialize>(out: &mut impl Write, count: usize, row: impl Fn(usize) -> T + Sync) -> io::Result<()> {
    let text = |batch: Range<usize>| {
        let mut text = Vec::with_capacity(256 * batch.len());
        for index in batch {
            text.extend(if index == 0 { &b"\n  "[..] } else { b",\n  " });
            serde_json::to_writer(&mut text, &row(index))?;
        }
        Ok::<_, io::Error>(text)
    };
    let mut written = Ok(());
    work::in_order(count, text, |text| {
        if written.is_ok() {
            written = text.and_then(|text| out.write_all(&text));
        }
    });
    written
}

pub(crate) fn write(analysis: &Analysis, out: &mut impl Write) -> io::Result<()> {
    out.write_all(b"{\"nodes\": [")?;
    rows(out, analysis.model.nodes.len(), |index| node(analysis, index))?;
    out.write_all(b"\n], \"elements\": [")?;
    rows(out, analysis.model.elements.len(), |index| element(analysis, index))?;
    out.write_all(b"\n]}\n")
}
