//! From the syntax tree to a [`Lesson`]. Every part is read even after a problem, so that all are reported together.

mod convention;
mod curve;
mod doubts;
mod flaws;
mod habits;
mod heat;
mod hints;
mod loads;
mod mesh;
mod parameters;
mod patches;
mod places;
mod predictions;
mod reader;
mod sections;
mod study;
mod supports;
mod symbols;
mod varying;

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use self::reader::{Fields, Reader};
use super::course::Chapter;
use super::syntax::{Document, Form, Span, Value};
use super::{Lesson, Localised, Problem, Source, Stage, foreign, joints};
use crate::fem::Method;
use crate::model::check::Culprit;
use crate::model::{Book, Convention, Model, NodeId, Physics};
use crate::text::msg;
use crate::work::{self, Phase};

pub(crate) use self::patches::Remesh;

/// The newest version of the lesson format.
const FORMAT: u32 = 1;

pub(super) const FIELDS: [&str; 24] = [
    "format",
    "title",
    "summary",
    "goal",
    "source",
    "chapter",
    "order",
    "physics",
    "units",
    "symbols",
    "convention",
    "parameters",
    "variants",
    "sections",
    "nodes",
    "elements",
    "patches",
    "supports",
    "springs",
    "loads",
    "boundary",
    "notes",
    "predictions",
    "study",
];

/// The model as far as it has been read, with the place of each part in the text.
#[derive(Default)]
struct Draft {
    model: Model,
    element_spans: Vec<Span>,
    spans: HashMap<Culprit, Span>,
    section_names: HashMap<String, usize>,
    /// The section that holds each spring's stiffness, by the element's number.
    spring_sections: HashMap<u32, usize>,
    /// Parts that were listed but could not be read. What refers to them is passed over without a second complaint.
    broken_nodes: Vec<NodeId>,
    broken_elements: Vec<u32>,
    broken_sections: Vec<usize>,
    /// On a mesh of a study's choosing a point may have no node, and then means the nearest ones.
    is_remeshed: bool,
}

pub(super) fn lesson(source: &Source, remesh: Remesh) -> Result<Lesson, Vec<Problem>> {
    work::enter(Phase::Reading);
    let document =
        Document::parse(&source.text).map_err(|problem| vec![foreign::recognise(&source.text).unwrap_or(problem)])?;
    if document.root().form() != Form::Group
        && let Some(problem) = foreign::recognise(&source.text)
    {
        return Err(vec![problem]);
    }
    let mut reader = Reader::default();
    match read(&mut reader, document.root(), source, remesh) {
        Some(lesson) if reader.problems.is_empty() => Ok(lesson),
        _ => {
            reader.problems.sort_by_key(|problem| problem.span.as_ref().map(|span| span.start));
            reader.problems.dedup();
            Err(reader.problems)
        }
    }
}

/// Only the title of a lesson's text, or none if that is at fault.
pub(super) fn title(text: &str) -> Localised {
    let title = |document: Document| Reader::default().localised((Fields { whole: document.root() }).get("title"));
    Document::parse(text).map(title).unwrap_or_default()
}

fn read(reader: &mut Reader, root: Value, source: &Source, remesh: Remesh) -> Option<Lesson> {
    // A newer format may have fields that this version does not know, so the version is judged first.
    if let Some(value) = (Fields { whole: root }).get("format") {
        let format = reader.id(value)?;
        if format > FORMAT {
            return reader.note(value.span(), msg!("read-newer-format", format = format, newest = FORMAT));
        }
    }
    if !root.name().is_empty() {
        reader.kind(root, &["Lesson"])?;
    }
    let (fields, all_known) = reader.lenient_fields(root, &[&FIELDS])?;
    let physics = fields
        .get("physics")
        .map_or(Some(Physics::Elasticity), |value| reader.pick(value, &Physics::ALL, Physics::name))?;
    if let Some(load) = heat::unannounced(fields) {
        return reader.note(load.name_span(), msg!("read-needs-heat", name = load.name()));
    }
    reader.units.is_thermal = physics == Physics::Heat;
    parameters::units(reader, fields.get("units"));
    let symbols = symbols::read(reader, fields.get("symbols"));
    let variants = parameters::parameters(reader, fields, &symbols, &source.reading);

    let patches = reader.list(fields.get("patches"));
    let required = if patches.is_empty() { &["nodes", "elements"][..] } else { &["sections"] };
    if required.iter().any(|name| fields.get(name).is_none()) {
        if all_known {
            let lacks_all = fields.get("elements").is_none() && patches.is_empty();
            let names = ["sections"].iter().filter(|_| lacks_all).chain(required);
            names.for_each(|name| _ = reader.required(fields, name));
        }
        return None;
    }
    let mut draft = Draft { is_remeshed: remesh.divisions.is_some(), ..Draft::default() };
    draft.model.physics = physics;
    sections::read(reader, &mut draft, fields.get("sections"));
    mesh::read(reader, &mut draft, fields, !patches.is_empty())?;
    patches::read(reader, &mut draft, &patches, remesh)?;
    supports::read(reader, &mut draft, fields.get("supports"), fields.get("springs"));
    loads::read(reader, &mut draft, fields.get("loads"));
    varying::settle(reader, &mut draft);
    heat::check(reader, &draft, fields);
    flaws::report(reader, &draft);
    let convention = fields.get("convention").and_then(|value| convention::read(reader, &draft.model, value));
    draft.model.convention = source.reading.book.map(Book::convention).or(convention).unwrap_or_default();
    draft.model.convention.letters =
        draft.model.convention.letters.or(draft.model.is_thermal().then_some(Convention::THERMAL));

    let study = fields.get("study").and_then(|value| Some((study::read(reader, &draft, value)?, value.span())));
    let chapter = fields.get("chapter").and_then(|value| reader.pick(value, &Chapter::ALL, Chapter::name));
    let order = fields.get("order").and_then(|value| reader.id(value));
    let method = fields.get("boundary").and_then(|value| reader.pick(value, &Method::ALL, Method::name));
    let [title, summary, goal, credit] =
        ["title", "summary", "goal", "source"].map(|name| reader.localised(fields.get(name)));
    let notes = notes(reader, fields.get("notes"));
    let predictions = predictions::read(reader, fields.get("predictions"));
    if !reader.problems.is_empty() {
        return None;
    }
    let joints = joints::doubts(&draft.model);
    let misread_support = doubts::misread_support(&draft, reader.units).filter(|_| !draft.model.is_thermal());
    let mut remarks: Vec<Problem> = source.stray_bytes().into_iter().collect();
    remarks.append(&mut reader.doubts);
    remarks.extend(doubts::unjoined(&draft.model, &joints).into_iter().chain(doubts::nearly_plumb(&draft)));
    Some(Lesson {
        source: source.clone(),
        title,
        summary,
        credit,
        goal,
        notes,
        predictions,
        place: (chapter.unwrap_or_default(), order.unwrap_or(u32::MAX)),
        units: reader.units,
        method: method.unwrap_or_default(),
        parameters: std::mem::take(&mut reader.parameters),
        variants,
        is_exact: source.reading.exact.unwrap_or(!symbols.is_empty()) && study.is_none(),
        symbols,
        has_patches: !patches.is_empty(),
        study,
        places: std::mem::take(&mut reader.places),
        remarks,
        joints,
        misread_support,
        is_changed: false,
        element_spans: draft.element_spans,
        model: Arc::new(draft.model),
    })
}

fn notes(reader: &mut Reader, map: Option<Value>) -> BTreeMap<Stage, Localised> {
    let mut notes = BTreeMap::new();
    for (key, value) in reader.pairs(map) {
        let Some(stage) = reader.pick(key, &Stage::ALL, Stage::name) else { continue };
        if notes.insert(stage, reader.localised(Some(value))).is_some_and(|first| first != Localised::default()) {
            reader.complain(key, msg!("read-field-twice", name = stage.name()));
        }
    }
    notes
}

impl Draft {
    /// The node with the number `value`, for a support, a spring or a load.
    fn node(&self, reader: &mut Reader, value: Value) -> Option<usize> {
        let id = reader.node_id(value).filter(|id| !self.broken_nodes.contains(id))?;
        self.model.node_index(id).or_else(|| reader.note(value.span(), msg!("read-no-node", node = id)))
    }

    fn element(&self, reader: &mut Reader, value: Value) -> Option<usize> {
        let id = reader.element_id(value).filter(|id| !self.broken_elements.contains(id))?;
        self.model.element_index(id).or_else(|| reader.note(value.span(), msg!("read-no-element", element = id)))
    }
}
