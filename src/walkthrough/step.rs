//! The steps of a walkthrough, which are those of its stages in turn, and the way from a step to its page.

use super::stages::{aggregation, boundary, discretisation, elements, forces, problem, reactions, solution};
use super::studies::deeper;
use super::{AnalysedLesson, Fold, Opened, Scene, framing, lettering, notes};
use crate::lesson::Stage;
use crate::lesson::course::Chapter;
use crate::page::{Page, Role, Text};
use crate::text::say;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Step {
    Problem(problem::Step),
    Discretisation(discretisation::Step),
    Elements(elements::Step),
    Aggregation(aggregation::Step),
    Boundary(boundary::Step),
    Solution(solution::Step),
    Reactions(reactions::Step),
    Forces(forces::Step),
    /// The lesson's own question, as a stage begins.
    Predict(Stage),
    /// What the learner can now do, and what to take next. It belongs to the stage of the step before it.
    Recap(Stage),
    /// A page of the lesson's study, which stands in place of all the others.
    Study(usize),
}

impl Step {
    pub fn stage(self) -> Stage {
        match self {
            Step::Problem(_) | Step::Study(_) => Stage::Problem,
            Step::Predict(stage) | Step::Recap(stage) => stage,
            Step::Discretisation(_) => Stage::Discretisation,
            Step::Elements(_) => Stage::Elements,
            Step::Aggregation(_) => Stage::Aggregation,
            Step::Boundary(_) => Stage::Boundary,
            Step::Solution(_) => Stage::Solution,
            Step::Reactions(_) => Stage::Reactions,
            Step::Forces(_) => Stage::Forces,
        }
    }

    /// The element that it is about.
    pub fn element(self) -> Option<usize> {
        match self {
            Step::Elements(step) => Some(step.element()),
            Step::Aggregation(aggregation::Step::Add(e))
            | Step::Forces(
                forces::Step::EndForces(e)
                | forces::Step::Stresses(e)
                | forces::Step::AlongRod(e)
                | forces::Step::Alike(e),
            ) => Some(e),
            _ => None,
        }
    }

    /// What this step stands in for, if it is a fold.
    pub fn fold(self) -> Option<Fold> {
        match self {
            Step::Elements(elements::Step::Alike(e)) | Step::Forces(forces::Step::Alike(e)) => Some(Fold::Element(e)),
            Step::Elements(elements::Step::GaussSum { e, is_folded: true }) => Some(Fold::Points(e)),
            Step::Aggregation(aggregation::Step::Symmetric { is_folded: true }) => Some(Fold::Symmetry),
            _ => None,
        }
    }

    pub fn page(self, scene: Scene) -> Page {
        match self {
            Step::Problem(step) => problem::page(scene, step),
            Step::Discretisation(step) => discretisation::page(scene, step),
            Step::Elements(step) => elements::page(scene, step),
            Step::Aggregation(step) => aggregation::page(scene, step),
            Step::Boundary(step) => boundary::page(scene, step),
            Step::Solution(step) => solution::page(scene, step),
            Step::Reactions(step) => reactions::page(scene, step),
            Step::Forces(step) => forces::page(scene, step),
            Step::Predict(stage) => framing::prediction(scene, stage),
            Step::Recap(_) => framing::recap(scene),
            Step::Study(index) => match scene.study {
                Some(study) => study.page(scene, index),
                None => forces::page(scene, forces::Step::Summary),
            },
        }
    }
}

pub(crate) fn steps(analysed: &AnalysedLesson, opened: &Opened) -> Vec<Step> {
    if let Some(study) = &analysed.study {
        return (0..study.page_count()).map(Step::Study).chain([Step::Recap(Stage::Problem)]).collect();
    }
    let (lesson, analysis, shown) = (&analysed.lesson, &analysed.analysis, analysed.shown_elements(&opened.elements()));
    let mut steps: Vec<Step> = problem::steps(lesson).into_iter().map(Step::Problem).collect();
    steps.extend(discretisation::steps(analysis.mesh.model.space).into_iter().map(Step::Discretisation));
    steps.extend(elements::steps(&analysis.mesh, &shown, opened).into_iter().map(Step::Elements));
    steps.extend(aggregation::steps(analysis, &shown, opened).into_iter().map(Step::Aggregation));
    steps.extend(boundary::steps(&analysis.boundary).into_iter().map(Step::Boundary));
    steps.extend(solution::steps(analysis).into_iter().map(Step::Solution));
    if analysis.outcome.is_ok() {
        steps.extend(reactions::steps(analysis).into_iter().map(Step::Reactions));
        steps.extend(forces::steps(analysis, &shown, opened).into_iter().map(Step::Forces));
        steps.push(Step::Recap(Stage::Forces));
    }
    // A question is about the values for which it was written. None comes before the structure has been shown.
    for &stage in lesson.predictions.keys().filter(|_| !lesson.is_changed) {
        let place = steps.partition_point(|step| step.stage() < stage).max(1);
        if place < steps.len() {
            steps.insert(place, Step::Predict(stage));
        }
    }
    steps
}

/// The page of one of the steps. The first has the lesson's goal, the first of each stage carries its note, and the last
/// of each points to a study.
pub(crate) fn page_among<'a>(scene: Scene<'a>, steps: &[Step], index: usize) -> Page<'a> {
    let (facts, step) = (scene.facts, steps[index]);
    let mut page = step.page(scene);
    if index == 0 {
        page.prose.splice(..0, notes::doubts(facts));
        page.prose.extend(lettering::opening(facts));
        page.panes.insert(1.min(page.panes.len()), framing::goal(scene));
    }
    let tells = |other: &Step| other.stage() == step.stage() && !matches!(other, Step::Predict(_) | Step::Recap(_));
    if steps.iter().position(tells) == Some(index) {
        page.prose.extend(notes::note(facts, step.stage()));
    }
    if scene.study.is_none() && facts.lesson.place.0 != Chapter::Opening && steps.iter().rposition(tells) == Some(index)
    {
        // A mechanism's last page asks for the study of supports, not of solvers.
        let stage = if facts.analysis.outcome.is_err() { step.stage().min(Stage::Boundary) } else { step.stage() };
        page.link = page.link.or(deeper(stage, facts.mesh).map(String::from));
    }
    if let Some(name) = page.link.as_deref().filter(|_| !matches!(step, Step::Recap(_))) {
        page.prose
            .push(Text::new(say!(facts.lang, "go-deeper", name = name, printed = scene.view.is_printed), Role::Muted));
    }
    lettering::relettered(facts, page)
}
