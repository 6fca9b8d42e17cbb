//! `supports` and `springs`.

use std::collections::BTreeMap;

use super::reader::{Fields, Reader};
use super::{Draft, hints};
use crate::lesson::Datum;
use crate::lesson::syntax::{Span, Value};
use crate::model::{Dof, Part, Spring, Support};
use crate::text::{Dimension, msg};

/// Several entries for one node are joined, as long as they agree.
pub(super) fn read_supports(reader: &mut Reader, draft: &mut Draft, list: Option<Value>) {
    let mut supports = BTreeMap::<usize, (Support, Span)>::new();
    for value in reader.list(list) {
        let Some(fields) = hints::dof_fields(reader, value, &Dof::NAMES, &[&["node", "at", "along"], &["angle"]])
        else {
            continue;
        };
        let worded = |name| fields.get(name).and_then(|value| Some((value, hints::support_word(value, name)?)));
        let worded: Vec<_> = Dof::NAMES.into_iter().filter_map(worded).collect();
        if !worded.is_empty() {
            worded.into_iter().for_each(|(value, hint)| reader.complain(value, hint));
            continue;
        }
        let given = given_dofs(reader, draft, fields, &Dof::NAMES, Dof::dimension);
        let angle = fields.get("angle").and_then(|value| Some((degrees(reader, value)?, value)));
        for node in draft.nodes_meant(reader, fields) {
            let id = draft.model.nodes[node].id;
            let (support, _) =
                supports.entry(node).or_insert((Support { node, held: [None; 6], angle: 0.0 }, value.span()));
            if given.iter().any(|(dof, ..)| !dof.is_rotation()) {
                let turn = angle.map_or(0.0, |(degrees, _)| degrees);
                if (support.holds(Dof::Ux) || support.holds(Dof::Uy)) && support.angle != turn {
                    reader.complain(value, msg!("read-two-angles", node = id));
                }
                support.angle = turn;
                reader.places.extend(angle.map(|(_, value)| (Datum::Angle { node }, value.span())));
            }
            for &(dof, held, value) in &given {
                match support.held[dof as usize].replace(held) {
                    None => reader.places.push((Datum::Held { node, dof }, value.span())),
                    Some(first) if first == held => {}
                    Some(first) => reader.complain(
                        value,
                        msg!("read-conflict", dof = dof.name(), node = id, first = first, second = held),
                    ),
                }
            }
        }
    }
    for (support, span) in supports.into_values() {
        draft.spans.insert(Part::Support(draft.model.supports.len()), span);
        draft.model.supports.push(support);
    }
}

fn degrees(reader: &mut Reader, value: Value) -> Option<f64> {
    let is_radians = reader.amount(value)?.is_radians();
    let angle = reader.number(value, "angle", Dimension::ANGLE)?;
    Some(if is_radians { (angle.to_degrees() * 1e11).round() / 1e11 } else { angle })
}

pub(super) fn read_springs(reader: &mut Reader, draft: &mut Draft, list: Option<Value>) {
    for value in reader.list(list) {
        let Some(fields) = hints::dof_fields(reader, value, &Dof::NAMES, &[&["node", "at", "along"], &[]]) else {
            continue;
        };
        let given = given_dofs(reader, draft, fields, &Dof::NAMES, |dof| dof.force_dimension() / dof.dimension());
        for node in draft.nodes_meant(reader, fields) {
            for &(dof, stiffness, value) in &given {
                if stiffness < 0.0 {
                    reader.complain(value, msg!("read-negative-spring"));
                }
                let index = draft.model.springs.len();
                reader.places.push((Datum::Spring(index), value.span()));
                draft.spans.insert(Part::Spring(index), value.span());
                draft.model.springs.push(Spring { node, dof, stiffness });
            }
        }
    }
}

/// The fields that are named after a DOF, of which there must be at least one.
pub(super) fn given_dofs<'a>(
    reader: &mut Reader,
    draft: &Draft,
    fields: Fields<'a>,
    names: &[&str; 6],
    dimension: fn(Dof) -> Dimension,
) -> Vec<(Dof, f64, Value<'a>)> {
    if names.iter().all(|name| fields.get(name).is_none()) {
        reader.complain(fields.whole, msg!("read-nothing-given", allowed = names.join(", ")));
    }
    let mut read = |dof: Dof| {
        let value = fields.get(names[dof as usize])?;
        let number = reader.number(value, names[dof as usize], dimension(dof))?;
        match hints::out_of_plane(draft.model.space, dof, names).filter(|_| number != 0.0) {
            Some(hint) => reader.note(value.span(), hint),
            None => Some((dof, number, value)),
        }
    };
    Dof::ALL.into_iter().filter_map(&mut read).collect()
}
