//! What a step gains on a screen: a drawing that holds still through its stage, and things to look up beside it where
//! there is room.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::sketch::{Sketch, line};
use super::stages::{discretisation, problem};
use super::{Scene, Step, View, glossary, lines, matrices, survey, tables};
use crate::explain::families::stage_of;
use crate::explain::print::outline;
use crate::explain::{Facts, Item, Quantity};
use crate::lesson::Stage;
use crate::model::Space;
use crate::page::{Balance, Block, Figure, Motion, Need, Page, Pane, Role, Text};
use crate::text::say;

/// A larger model's labels are few, and move its drawing little.
const MOST_FRAMED: usize = 30;
const MOST_LINES: usize = 16;

/// A K of more characters across than this leaves little of a small screen.
const WIDE: usize = 50;

fn balance(facts: &Facts, stage: Stage) -> Balance {
    match stage {
        Stage::Problem | Stage::Discretisation => Balance::Drawing,
        Stage::Reactions | Stage::Forces => Balance::Even,
        _ if facts.mesh.dofs.len() <= 8 && facts.mesh.dofs.len() * (matrices::stiffness_width(facts) + 1) > WIDE => {
            Balance::Matrices
        }
        Stage::Elements | Stage::Aggregation | Stage::Boundary | Stage::Solution => Balance::Tables,
    }
}

/// All that a stage ever draws on the model, for its drawings to be fitted by.
fn frame(scene: Scene, stage: Stage) -> Figure {
    let (model, sketch) = (scene.facts.model, Sketch::new(Scene { spotlight: None, ..scene }).structure());
    match stage {
        Stage::Problem => sketch.supports().loads().settlements().stiffnesses().node_numbers().dimensions().figure,
        Stage::Discretisation => sketch.supports().node_numbers().dofs(|_| Some(Role::Plain)).figure,
        Stage::Elements | Stage::Aggregation | Stage::Boundary | Stage::Solution => {
            let mut sketch = sketch.supports().node_numbers();
            let labelled = sketch.figure.labels.len();
            sketch = sketch.loads();
            // Across a flat drawing the loads' labels need rows of their own. Elsewhere labels find room among the
            // members, and only the arrows need it kept.
            if model.nodes.iter().any(|node| node.at.yz() != model.nodes[0].at.yz()) {
                sketch = sketch.dofs(|i| (!survey::is_known(scene.facts, i)).then_some(Role::Plain));
                sketch.figure.labels.truncate(labelled);
                sketch = sketch.settlements();
            }
            // A node that is cut out of a line has an arrow to either side.
            for node in (0..model.nodes.len()).filter(|_| model.space == Space::Line) {
                for side in [-1.0, 1.0] {
                    line::arrow_beside(&mut sketch, node, (side, side), String::new(), Role::Plain);
                }
            }
            sketch.figure
        }
        Stage::Reactions | Stage::Forces => {
            let members = (0..model.elements.len().min(8)).filter(|&e| model.elements[e].kind.is_member());
            let mut figure = sketch.loads().reactions().node_numbers().figure;
            figure.labels.retain(|label| label.toward.x == 0.0 || label.text.len() <= 2);
            for e in members {
                let ends = Sketch::new(scene).only(e).loads_on(e).at_ends(e, Item::EndForce, Role::Result).figure;
                figure.shapes.extend(ends.shapes);
                figure.labels.extend(ends.labels.into_iter().filter(|label| label.toward.x == 0.0));
            }
            figure
        }
    }
}

fn first_figure<'p>(page: &'p mut Page) -> Option<&'p mut Figure> {
    page.panes.iter_mut().find_map(|pane| if let Block::Figure(figure) = &mut pane.block { Some(figure) } else { None })
}

/// A moving drawing is fitted by its extreme positions.
fn extremes(scene: Scene, step: Step, motion: Motion) -> Option<Figure> {
    let at = |amplitude| {
        let mut page = step.page(Scene { view: View { amplitude: Some(amplitude), ..scene.view }, ..scene });
        first_figure(&mut page).map(std::mem::take)
    };
    let mut figure = at(1.0)?;
    if motion == Motion::Sway {
        figure.shapes.extend(at(-1.0)?.shapes);
    }
    Some(figure)
}

/// The last frame that was made, with the stage and the turn of the model that it is for.
pub(crate) type LastFrame = RefCell<Option<((Stage, (i32, i32)), Arc<Figure>)>>;

pub(crate) fn hold_still(scene: Scene, step: Step, page: &mut Page, last: &LastFrame) {
    let is_staged = scene.study.is_none();
    // The table of the stages is wide, so the drawing takes the place there that it will have among the matrices.
    let stage = if step == Step::Problem(problem::Step::Road) { Stage::Elements } else { step.stage() };
    if is_staged && page.balance != Balance::Picture {
        page.balance = balance(scene.facts, stage);
    }
    if !is_staged && page.panes.len() == 1 {
        page.balance = Balance::Picture;
    }
    let is_framed = is_staged && page.balance != Balance::Picture && scene.facts.model.nodes.len() <= MOST_FRAMED;
    let motion = page.motion.filter(|&motion| motion == Motion::Sway || scene.view.amplitude.is_some());
    let Some(figure) = first_figure(page).filter(|_| !scene.is_skeleton) else { return };
    if let Some(motion) = motion {
        figure.frame = extremes(scene, step, motion).map(Arc::new);
    } else if is_framed && figure.is_of_model {
        let (wanted, mut last) = ((stage, scene.view.turn), last.borrow_mut());
        last.take_if(|(made_for, _)| *made_for != wanted);
        figure.frame = Some(last.get_or_insert_with(|| (wanted, frame(scene, stage).into())).1.clone());
    }
}

/// The tables from which a stage takes its numbers.
fn sources<'a>(facts: &'a Facts<'a>, stage: Stage) -> Vec<Pane<'a>> {
    let loads =
        || (!facts.model.loads.is_empty()).then(|| problem::load_table(facts, (0..facts.model.loads.len()).collect()));
    let supports = || (!facts.model.supports.is_empty()).then(|| problem::support_table(facts));
    let (nodes, topology) = (|| Some(tables::coordinates(facts)), || Some(discretisation::topology_table(facts)));
    let (sections, dofs) =
        (|| problem::material_tables(facts).into_iter().next(), || Some(discretisation::element_dof_table(facts)));
    let displacements = || Some(tables::displacement_table(facts));
    let panes = match stage {
        Stage::Problem => vec![nodes(), sections(), supports(), loads()],
        Stage::Discretisation => vec![nodes(), supports(), Some(problem::counts(facts))],
        Stage::Elements => vec![sections(), nodes(), topology(), loads()],
        Stage::Aggregation => vec![dofs()],
        Stage::Boundary | Stage::Solution => vec![supports(), Some(discretisation::node_dof_table(facts))],
        Stage::Reactions => vec![displacements(), loads()],
        Stage::Forces => vec![displacements(), dofs()],
    };
    panes.into_iter().flatten().collect()
}

/// The working of a page's numbers that it does not work out itself: the lit ones first, then those that they are
/// made from, and each formula once.
fn more_working<'a>(facts: &'a Facts<'a>, page: &Page) -> Option<Pane<'a>> {
    let mut cells = Vec::new();
    let mut worked = Vec::new();
    for pane in &page.panes {
        match &pane.block {
            Block::Formulas(lines) => worked.extend(lines.iter().filter_map(|line| line.quantity)),
            Block::Grid(grid) if pane.need < Need::Extra => {
                let places = (0..grid.columns().min(12))
                    .rev()
                    .flat_map(|column| (0..grid.rows.min(12)).map(move |row| (row, column)));
                let mut own: Vec<_> = places
                    .map(|(row, column)| grid.cell(row, column))
                    .filter(|cell| cell.scalable() != Some(0.0))
                    .collect();
                own.retain(|cell| cell.content != crate::page::Content::Untouched && cell.role != Role::Hidden);
                own.sort_by_key(|cell| cell.quantity);
                cells.extend(
                    own.into_iter().map(|cell| (pane.need, cell.role < Role::Lit, cell.quantity, cell.scalable())),
                );
            }
            _ => {}
        }
    }
    cells.sort_by_key(|&(need, is_unlit, ..)| (need, is_unlit));
    // A sum that is still being built up is not yet the value that its working would give.
    let is_whole =
        |&(quantity, shown): &(Quantity, Option<f64>)| shown.is_none_or(|shown| shown == facts.shown(quantity));
    let own = cells.into_iter().filter_map(|(_, _, quantity, shown)| Some((quantity?, shown))).filter(is_whole);
    let mut pending: VecDeque<Quantity> =
        own.map(|(quantity, _)| quantity).chain(worked.iter().copied()).take(3 * MOST_LINES).collect();
    let (mut seen, mut formulas, mut quantities) = (FxHashSet::default(), FxHashSet::default(), Vec::new());
    while let Some(quantity) =
        pending.pop_front().filter(|_| quantities.len() < MOST_LINES && seen.len() < 6 * MOST_LINES)
    {
        let is_new = seen.insert(quantity.min(quantity.mirrored()));
        let Some(outline) = is_new.then(|| outline(facts, quantity)).flatten() else { continue };
        let operands = outline.operands.iter().copied();
        pending.extend(operands.filter(|&operand| stage_of(operand) >= Stage::Elements && facts.shown(operand) != 0.0));
        let is_telling = !outline.is_copy && (1..=8).contains(&outline.operands.len());
        if is_telling && !worked.contains(&quantity) && formulas.insert(outline.in_symbols.clone()) {
            quantities.push(quantity);
        }
    }
    (!quantities.is_empty())
        .then(|| Pane { title: say!(facts.lang, "pane-more-working"), ..lines::working(facts, quantities) })
}

/// The eight stages, with this one lit.
fn road<'a>(facts: &Facts, current: Stage) -> Pane<'a> {
    let line = |stage: Stage| {
        let text = format!(
            "{} {:12}{}",
            stage.number(),
            say!(facts.lang, stage.words().tab),
            say!(facts.lang, stage.words().purpose)
        );
        Text::new(text, if stage == current { Role::Title } else { Role::Muted })
    };
    Pane::new(say!(facts.lang, "pane-where"), Block::Prose(Stage::ALL.map(line).into()))
}

/// Adds what the step refers to: the table of the step before, the data, more of the working, and the terms.
pub(crate) fn fill_room<'a>(scene: Scene<'a>, steps: &[Step], index: usize, page: &mut Page<'a>) {
    let (facts, stage) = (scene.facts, steps[index].stage());
    let mut extras = Vec::new();
    // The answer to a question must not stand beside it, so it gets only the data.
    if page.quiz.is_some() && scene.view.answer.is_none() {
        let data =
            scene.study.is_none().then(|| [road(facts, stage)].into_iter().chain(sources(facts, Stage::Problem)));
        return page.panes.extend(data.into_iter().flatten().map(|pane| Pane { need: Need::Extra, ..pane }));
    }
    if scene.study.is_none() {
        extras.extend((steps[index] != Step::Problem(problem::Step::Road)).then(|| road(facts, stage)));
        let before = index.checked_sub(1).filter(|_| {
            stage >= Stage::Elements && steps[index].element().is_none_or(|e| steps[index - 1].element() == Some(e))
        });
        let before =
            before.map(|before| steps[before].page(Scene { is_skeleton: true, spotlight: None, ..scene }).panes);
        let is_main = |pane: &Pane| pane.need == Need::Essential && matches!(pane.block, Block::Grid(_));
        let before = before.into_iter().flatten().rfind(is_main).filter(|_| {
            stage != Stage::Aggregation && page.panes.iter().all(|pane| pane.title != say!(facts.lang, "pane-before"))
        });
        let recalled =
            |pane: Pane<'a>| Pane { title: say!(facts.lang, "pane-recalled", title = pane.title.as_str()), ..pane };
        let is_new = |pane: &Pane| page.panes.iter().all(|own| own.title != pane.title);
        extras.extend(before.filter(is_new).map(recalled));
        extras.extend(sources(facts, stage).into_iter().filter(is_new));
        extras.extend(more_working(facts, page));
    }
    let entry = |index: usize| {
        let (symbol, _, term, gloss) = glossary::entry(index, facts.lang.topic);
        Text::definition([&say!(facts.lang, term), symbol].join(" ").trim(), &say!(facts.lang, gloss))
    };
    let mut terms = glossary::used_by(page, facts.lang);
    terms.reverse();
    let of_stage =
        glossary::of_stage(stage, facts.mesh).into_iter().filter(|term| scene.study.is_none() && !terms.contains(term));
    let terms: Vec<Text> = terms.iter().copied().chain(of_stage).map(entry).collect();
    extras.extend((!terms.is_empty()).then(|| Pane::new(say!(facts.lang, "pane-terms"), Block::Prose(terms))));
    page.panes.extend(extras.into_iter().map(|pane| Pane { need: Need::Extra, ..pane }));
}
